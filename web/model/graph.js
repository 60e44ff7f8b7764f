// Looking at a graph: its counts, its labels, and its two readings, directed and undirected.

import { each, gradual } from "./gradual.js";
import { memo } from "./memo.js";

/** @import {Arc, Edge, Graph, Label, LabelledEdge, Options} from "../types.js" */

/** @typedef {[u: number, v: number, count: number, said: any]} Said What is said of some edges: a label, or attributes. */

/** 0, 1, …, length − 1. @param {number} length */
export const range = (length) => Array.from({ length }, (_, i) => i);

/** @param {string[]} names @param {Edge[]} edges @returns {Graph} */
export function makeGraph(names, edges, directed = true) {
  const size = edges.reduce((sum, edge) => sum + edge[2], names.length);
  return { vertices: names.length, edges, directed, names, size };
}

/** A look-up of multiplicities. */
export const counter = gradual(function* (/** @type {Graph} */ { vertices, edges, directed }) {
  const rows = range(vertices).map(() => /** @type {Map<number, number>} */ (new Map()));
  yield* each(edges, ([u, v, count]) => rows[u].set(v, count));
  return (/** @type {number} */ u, /** @type {number} */ v) =>
    (directed || u <= v ? rows[u]?.get(v) : rows[v]?.get(u)) ?? 0;
}, 4);

export const plainArcs = memo(
  /** @param {Graph} graph @returns {Arc[]} */
  (graph) => graph.edges.map(([u, v, count]) => ({ u, v, count, kind: "plain" })),
  4,
);

/** @param {Arc[]} arcs @param {number} u @param {number} v @param {boolean} directed */
export const arcsBetween = (arcs, u, v, directed) =>
  arcs.filter((arc) => (arc.u === u && arc.v === v) || (!directed && arc.u === v && arc.v === u));

/** @param {Arc[]} arcs */
export const totalOf = (arcs) => arcs.reduce((sum, arc) => sum + arc.count, 0);

/** @param {Graph} graph @returns {LabelledEdge[]} */
export const labelledEdges = (graph) => graph.labelled_edges ?? graph.edges.map(([u, v, k]) => [u, v, k, null]);

/** @param {Graph} graph */
export const isLabelled = (graph) => Boolean(graph.labels || graph.labelled_edges);

/** A look-up of the multiplicity of one label. @param {LabelledEdge[]} edges */
function labelCounter(edges) {
  const counts = new Map(edges.map(([u, v, count, label]) => [`${u} ${v} ${label ?? ""}`, count]));
  return (/** @type {number} */ u, /** @type {number} */ v, /** @type {Label} */ label) =>
    counts.get(`${u} ${v} ${label ?? ""}`) ?? 0;
}

/** Whether each arc has an opposite with its label. */
export const isSymmetric = memo((/** @type {Graph} */ graph) => {
  if (!graph.directed) return true;
  const count = graph.labelled_edges ? labelCounter(graph.labelled_edges) : counter(graph);
  return (graph.labelled_edges ?? graph.edges).every(([u, v, k, label = null]) => count(v, u, label) === k);
}, 4);

/**
 * Whether most joined pairs are joined in the other graph too, as after a small edit.
 * @param {Graph} graph
 * @param {Graph} other
 */
export function resembles(graph, other) {
  const count = counter(other);
  return graph.edges.filter(([u, v]) => count(u, v)).length > 0.75 * Math.max(graph.edges.length, other.edges.length);
}

/** Trimmed, and with a number spelt as Python's `label_of` does. @param {string} text @returns {Label} */
export function labelOf(text) {
  const word = text.trim();
  const spelt = word.length <= 15 && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d)?$/i.test(word) && String(Number(word));
  return spelt && !spelt.includes("e") ? spelt : word || null;
}

/** The names of a graph's attributes. */
export const attributesOf = memo((/** @type {Graph} */ { attributes }) => {
  const edge = new Set();
  for (const record of attributes?.edges ?? []) for (const name in record[3]) edge.add(name);
  return { vertex: Object.keys(attributes?.vertices ?? {}), edge: /** @type {string[]} */ ([...edge]) };
}, 4);

/**
 * A bare graph with labels and attributes, in the form that Python gives: a part that says nothing is left out.
 * What is said of more edges than there are is cut short, and the edges that nothing is said of have no label.
 * @param {Graph} bare
 * @param {{labels?: Label[], labelled?: Said[], columns?: Record<string, Label[]>, records?: Said[]}} parts
 * @returns {Graph}
 */
export function described({ names, edges, directed }, { labels, labelled = [], columns = {}, records = [] }) {
  const graph = makeGraph(names, edges, directed);
  if (labels?.some(Boolean)) graph.labels = labels;
  const named = fitted(graph, labelled, (label) => label !== null);
  if (named.kept.length) graph.labelled_edges = merged([...named.rest, ...named.kept]);
  const vertices = Object.fromEntries(Object.entries(columns).filter(([, column]) => column.some(Boolean)));
  const { kept } = fitted(graph, records, (values) => Object.keys(values).length > 0);
  if (kept.length || Object.keys(vertices).length) graph.attributes = { vertices, edges: kept };
  return graph;
}

/** The parts that `described` takes. @param {Graph} graph */
export const partsOf = ({ labels, labelled_edges = [], attributes }) => ({
  labels,
  labelled: /** @type {Said[]} */ (labelled_edges),
  columns: attributes?.vertices ?? {},
  records: /** @type {Said[]} */ (attributes?.edges ?? []),
});

/** @param {Graph} graph @param {Said[]} list @param {(said: any) => boolean} matters */
function fitted({ vertices, edges, directed }, list, matters) {
  const room = new Map(list.length ? edges.map(([u, v, count]) => [u * vertices + v, count]) : []);
  /** @type {Said[]} */
  const kept = [];
  for (const entry of list) {
    const [u, v, count, said] = directed ? entry : upright(entry);
    const left = room.get(u * vertices + v);
    if (!left || !count || !matters(said)) continue;
    kept.push([u, v, Math.min(count, left), said]);
    room.set(u * vertices + v, Math.max(0, left - count));
  }
  /** @type {Said[]} */
  const rest = [];
  for (const [key, left] of room) if (left) rest.push([Math.floor(key / vertices), key % vertices, left, null]);
  return { kept, rest };
}

/** One entry for each label of a pair, in order. @param {Said[]} edges @returns {LabelledEdge[]} */
function merged(edges) {
  /** @param {Said} a @param {Said} b */
  const order = (a, b) =>
    a[0] - b[0] || a[1] - b[1] || Number((a[3] ?? "") > (b[3] ?? "")) - Number((a[3] ?? "") < (b[3] ?? ""));
  /** @type {LabelledEdge[]} */
  const all = [];
  for (const edge of edges.sort(order)) {
    const last = all.at(-1);
    if (last && !order(last, edge)) last[2] += edge[2];
    else all.push([...edge]);
  }
  return all;
}

/**
 * The graph with the labels that the options choose, and no attributes: what Python's `choose_labels` compares.
 * The same graph and choice give the same object.
 * @param {Graph} graph
 * @param {Options} options
 */
export const labelled = (graph, { vertex_label, edge_label }) =>
  vertex_label || edge_label || graph.attributes ? chosen(graph, vertex_label ?? null, edge_label ?? null) : graph;

const chosen = memo(
  /** @param {Graph} graph @param {string | null} vertex @param {string | null} edge */
  (graph, vertex, edge) => {
    const { columns, records, ...parts } = partsOf(graph);
    if (vertex && Object.hasOwn(columns, vertex)) parts.labels = columns[vertex];
    else if (vertex === "name") parts.labels = graph.names.map(labelOf);
    else if (vertex === "none") parts.labels = undefined;
    if (edge && attributesOf(graph).edge.includes(edge))
      parts.labelled = records.map(([u, v, k, values]) => [u, v, k, Object.hasOwn(values, edge) ? values[edge] : null]);
    else if (edge === "none") parts.labelled = [];
    return described(graph, parts);
  },
  4,
);

/** @template {Edge | Said} E @param {E} edge @returns {E} */
const reversed = ([u, v, ...rest]) => /** @type {E} */ ([v, u, ...rest]);

/** With u ≤ v. @template {Edge | Said} E @param {E} edge */
const upright = (edge) => (edge[0] <= edge[1] ? edge : reversed(edge));

/** Every arc turned round. @param {Graph} graph */
export function transposed(graph) {
  const { labelled, records, ...parts } = partsOf(graph);
  const bare = makeGraph(graph.names, graph.edges.map(reversed));
  return described(bare, { ...parts, labelled: labelled.map(reversed), records: records.map(reversed) });
}

/**
 * Each edge as an arc both ways; a loop stays one loop.
 * @param {Graph} graph
 * @param {Graph} back The same edges, with what is said of the arcs from later to earlier vertices.
 */
export function bothWays(graph, back = graph) {
  /** @template {Edge | Said} E @param {E[]} forth @param {E[]} other */
  const both = (forth, other = forth) => [...forth, ...other.filter(([u, v]) => u !== v).map(reversed)];
  const { labelled, records, ...parts } = partsOf(graph);
  const other = partsOf(back);
  const bare = makeGraph(graph.names, both(graph.edges));
  return described(bare, { ...parts, labelled: both(labelled, other.labelled), records: both(records, other.records) });
}

export const asDirected = memo((/** @type {Graph} */ graph) => (graph.directed ? graph : bothWays(graph)), 4);

/** Between two vertices, as many edges of each label as there are arcs in its fuller direction. */
export const asUndirected = memo((/** @type {Graph} */ graph) => {
  if (!graph.directed) return graph;
  const count = counter(graph);
  const ofLabel = graph.labelled_edges ? labelCounter(graph.labelled_edges) : count;
  /** @param {number} u @param {number} v @param {number} forth @param {number} back */
  const leads = (u, v, forth, back) => (u <= v ? forth >= back : forth > back);
  const fuller = labelledEdges(graph).filter(([u, v, k, label]) => leads(u, v, k, ofLabel(v, u, label)));
  const edges = merged(fuller.map(([u, v, k]) => upright(/** @type {Said} */ ([u, v, k, null]))));
  const parts = partsOf(graph);
  return described(
    makeGraph(
      graph.names,
      edges.map(([u, v, k]) => [u, v, k]),
      false,
    ),
    {
      ...parts,
      labelled: graph.labelled_edges ? fuller : [],
      records: parts.records.filter(([u, v]) => leads(u, v, count(u, v), count(v, u))),
    },
  );
}, 4);

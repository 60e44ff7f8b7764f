// Editing a graph. Every edit returns a new graph, with the labels and attributes of whatever is left.

import { bothWays, counter, described, makeGraph, partsOf, range, transposed } from "./graph.js";

/** @import {Said} from "./graph.js" */
/** @import {Edge, Graph, Label} from "../types.js" */

const MAX_COUNT = 1_000_000;

/**
 * Edit a symmetric graph as if it were undirected. Each direction keeps labels and attributes of its own.
 * @param {Graph} graph
 * @param {(graph: Graph) => Graph} edit
 */
export function editedBothWays(graph, edit) {
  const forth = edit(upperHalf(graph));
  const plain = !graph.labelled_edges && !graph.attributes?.edges.length;
  return bothWays(forth, plain ? forth : edit(upperHalf(transposed(graph))));
}

/** The arcs on and above the diagonal, as edges. @param {Graph} graph */
function upperHalf(graph) {
  const upper = (/** @type {Edge | Said} */ [u, v]) => u <= v;
  const { labelled, records, ...parts } = partsOf(graph);
  const bare = makeGraph(graph.names, graph.edges.filter(upper), false);
  return described(bare, { ...parts, labelled: labelled.filter(upper), records: records.filter(upper) });
}

/** @param {Graph} graph @param {number} u @param {number} v @param {number} count */
export const withCount = (graph, u, v, count) => withBlock(graph, u, v, [[count]]);

/**
 * A rectangle of the matrix, set anew. Where it gives an undirected edge twice, the later row decides.
 * Parallel edges that are all alike stay so when there are more of them.
 * @param {Graph} graph
 * @param {number} top
 * @param {number} left
 * @param {number[][]} block
 */
export function withBlock(graph, top, left, block) {
  const { vertices, names, edges, directed } = graph;
  /** @type {Map<number, Edge>} */
  const given = new Map();
  block.forEach((row, i) =>
    row.forEach((count, j) => {
      const [u, v] = directed || top + i <= left + j ? [top + i, left + j] : [left + j, top + i];
      given.set(u * vertices + v, [u, v, Math.min(count, MAX_COUNT)]);
    }),
  );
  const kept = edges.filter(([u, v]) => !given.has(u * vertices + v));
  const bare = makeGraph(names, kept.concat([...given.values()].filter((edge) => edge[2] > 0)), directed);
  /** @param {Said} entry @returns {Said} */
  const grown = ([u, v, count, said]) => [u, v, count === counter(graph)(u, v) ? MAX_COUNT : count, said];
  const parts = partsOf(graph);
  return described(bare, { ...parts, labelled: parts.labelled.map(grown), records: parts.records.map(grown) });
}

/** One more vertex, named by the next free letter if the names are letters, else by number. @param {Graph} graph */
export function withVertex(graph) {
  const { names, edges, directed } = graph;
  const lettered = names.length > 0 && names.every((name) => /^[a-z]$/.test(name));
  const numbers = range(names.length + 1).map((i) => String(names.length + 1 + i));
  const name = [...(lettered ? "abcdefghijklmnopqrstuvwxyz" : ""), ...numbers].find((free) => !names.includes(free));
  const bare = makeGraph([...names, String(name)], edges, directed);
  return described(bare, { ...partsOf(graph), ...columnsOf(graph, (column) => [...column, null]) });
}

/** Vertices that are merely numbered are numbered afresh. @param {Graph} graph @param {number} gone */
export function withoutVertex(graph, gone) {
  const { names, edges, directed } = graph;
  const shift = (/** @type {number} */ u) => (u > gone ? u - 1 : u);
  /** @template {Edge | Said} E @param {E[]} list */
  const shifted = (list) =>
    list
      .filter(([u, v]) => u !== gone && v !== gone)
      .map(([u, v, ...rest]) => /** @type {E} */ ([shift(u), shift(v), ...rest]));
  /** @template T @param {T[]} column */
  const others = (column) => column.filter((_, u) => u !== gone);
  const numbered = names.every((name, u) => name === String(u + 1));
  const { labelled, records } = partsOf(graph);
  return described(makeGraph(numbered ? names.slice(0, -1) : others(names), shifted(edges), directed), {
    ...columnsOf(graph, others),
    labelled: shifted(labelled),
    records: shifted(records),
  });
}

/** @param {Graph} graph @param {(column: Label[]) => Label[]} change */
function columnsOf({ labels, attributes }, change) {
  const columns = Object.entries(attributes?.vertices ?? {}).map(([name, column]) => [name, change(column)]);
  return { labels: labels && change(labels), columns: Object.fromEntries(columns) };
}

/** @param {Graph} graph @param {number} u @param {string} name @returns {Graph} */
export const withName = (graph, u, name) => ({ ...graph, names: graph.names.map((old, w) => (w === u ? name : old)) });

/**
 * @param {Graph} graph
 * @param {number} u
 * @param {Label} label
 * @param {string | null} attribute Where the label is kept; null for the graph's own labels.
 */
export function withVertexLabel(graph, u, label, attribute) {
  const parts = partsOf(graph);
  const old = attribute === null ? parts.labels : parts.columns[attribute];
  const column = graph.names.map((_, w) => (w === u ? label : (old?.[w] ?? null)));
  const changes = attribute === null ? { labels: column } : { columns: { ...parts.columns, [attribute]: column } };
  return described(graph, { ...parts, ...changes });
}

/** @param {Graph} graph @param {number} u @param {number} v */
const joins =
  (graph, u, v) =>
  (/** @type {Said} */ [a, b]) =>
    (a === u && b === v) || (!graph.directed && a === v && b === u);

/**
 * The edges from u to v in groups that are alike, each with its label, and its attributes if the label is one.
 * @param {Graph} graph
 * @param {number} u
 * @param {number} v
 * @param {string | null} attribute
 * @returns {{count: number, label: Label, values?: Record<string, string>}[]}
 */
export function edgeGroups(graph, u, v, attribute) {
  const { labelled, records } = partsOf(graph);
  const groups = (attribute === null ? labelled : records)
    .filter(joins(graph, u, v))
    .map(([, , count, said]) =>
      attribute === null ? { count, label: said } : { count, label: said[attribute] ?? null, values: said },
    );
  const rest = groups.reduce((left, { count }) => left - count, counter(graph)(u, v));
  return rest ? [...groups, { count: rest, label: null }] : groups;
}

/**
 * @param {Graph} graph
 * @param {number} u
 * @param {number} v
 * @param {ReturnType<typeof edgeGroups>} groups
 * @param {string | null} attribute
 */
export function withEdgeLabels(graph, u, v, groups, attribute) {
  const parts = partsOf(graph);
  const part = attribute === null ? "labelled" : "records";
  const given = groups.map(({ count, label, values }) => {
    if (attribute === null) return [u, v, count, label];
    return [u, v, count, Object.fromEntries(Object.entries({ ...values, [attribute]: label }).filter(([, x]) => x))];
  });
  const joined = joins(graph, u, v);
  return described(graph, { ...parts, [part]: [...parts[part].filter((entry) => !joined(entry)), ...given] });
}

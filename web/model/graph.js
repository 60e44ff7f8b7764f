// Looking at a graph and editing it. Every edit returns a new graph.

import { memo } from "./memo.js";

/** @import {Arc, Edge, Graph} from "../types.js" */

export const MAX_COUNT = 1_000_000;

/** 0, 1, …, length − 1. @param {number} length */
export const range = (length) => Array.from({ length }, (_, i) => i);

/** @param {string[]} names @param {Edge[]} edges @returns {Graph} */
export function makeGraph(names, edges, directed = true) {
  const size = edges.reduce((sum, edge) => sum + edge[2], names.length);
  return { vertices: names.length, edges, directed, names, size };
}

/** A look-up of multiplicities. */
export const counter = memo((/** @type {Graph} */ { vertices, edges, directed }) => {
  const rows = range(vertices).map(() => /** @type {Map<number, number>} */ (new Map()));
  for (const [u, v, count] of edges) rows[u].set(v, count);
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

export const isSymmetric = memo((/** @type {Graph} */ graph) => {
  const count = counter(graph);
  return graph.edges.every(([u, v, k]) => count(v, u) === k);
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

/** Each edge as an arc both ways; a loop stays one loop. */
export const asDirected = memo((/** @type {Graph} */ graph) => {
  if (graph.directed) return graph;
  return makeGraph(graph.names, [...graph.edges, ...graph.edges.filter(([u, v]) => u !== v).map(reversed)]);
}, 2);

/** Between two vertices, as many edges as there are arcs in the fuller direction. */
export const asUndirected = memo((/** @type {Graph} */ graph) => {
  if (!graph.directed) return graph;
  const count = counter(graph);
  const fuller = graph.edges.filter(([u, v, k]) => (u <= v ? k >= count(v, u) : k > count(v, u)));
  const edges = fuller.map((edge) => (edge[0] <= edge[1] ? edge : reversed(edge)));
  return makeGraph(graph.names, edges, false);
}, 2);

/** @param {Edge} edge @returns {Edge} */
const reversed = ([u, v, count]) => [v, u, count];

/** @param {Graph} graph @param {number} u @param {number} v @param {number} count */
export const withCount = (graph, u, v, count) => withBlock(graph, u, v, [[count]]);

/**
 * A rectangle of the matrix, set anew. Where it gives an undirected edge twice, the later row decides.
 * @param {Graph} graph
 * @param {number} top
 * @param {number} left
 * @param {number[][]} block
 */
export function withBlock({ vertices, names, edges, directed }, top, left, block) {
  /** @type {Map<number, Edge>} */
  const given = new Map();
  block.forEach((row, i) =>
    row.forEach((count, j) => {
      const [u, v] = directed || top + i <= left + j ? [top + i, left + j] : [left + j, top + i];
      given.set(u * vertices + v, [u, v, Math.min(count, MAX_COUNT)]);
    }),
  );
  const kept = edges.filter(([u, v]) => !given.has(u * vertices + v));
  return makeGraph(names, kept.concat([...given.values()].filter((edge) => edge[2] > 0)), directed);
}

/** One more vertex, named by the next free letter if the names are letters, else by number. @param {Graph} graph */
export function withVertex({ names, edges, directed }) {
  const lettered = names.length > 0 && names.every((name) => /^[a-z]$/.test(name));
  const numbers = range(names.length + 1).map((i) => String(names.length + 1 + i));
  const name = [...(lettered ? "abcdefghijklmnopqrstuvwxyz" : ""), ...numbers].find((free) => !names.includes(free));
  return makeGraph([...names, String(name)], edges, directed);
}

/** Vertices that are merely numbered are numbered afresh. @param {Graph} graph @param {number} gone */
export function withoutVertex({ names, edges, directed }, gone) {
  const shift = (/** @type {number} */ u) => (u > gone ? u - 1 : u);
  const numbered = names.every((name, u) => name === String(u + 1));
  return makeGraph(
    numbered ? names.slice(0, -1) : names.filter((_, u) => u !== gone),
    edges.filter(([u, v]) => u !== gone && v !== gone).map(([u, v, count]) => [shift(u), shift(v), count]),
    directed,
  );
}

/** @param {Graph} graph @param {number} u @param {string} name @returns {Graph} */
export const withName = (graph, u, name) => ({ ...graph, names: graph.names.map((old, w) => (w === u ? name : old)) });

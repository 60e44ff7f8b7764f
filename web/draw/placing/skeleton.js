// All that a layout needs of a graph: who is next to whom, and how far apart two vertices ought to be.

import { range } from "../../model/graph.js";

/** @import {Graph} from "../../types.js" */
/** @typedef {[number, number]} Pair */
/** @typedef {{n: number, pairs: Pair[], neighbours: number[][]}} Skeleton No directions, counts or loops. */

const LARGEST_RING = 8;

/** @param {number} n @param {Pair[]} pairs @returns {Skeleton} */
function skeleton(n, pairs) {
  const neighbours = range(n).map(() => /** @type {number[]} */ ([]));
  for (const [u, v] of pairs) {
    neighbours[u].push(v);
    neighbours[v].push(u);
  }
  return { n, pairs, neighbours };
}

/** @param {Pick<Graph, "vertices" | "edges">} graph */
export function skeletonOf({ vertices: n, edges }) {
  const keys = new Set(edges.filter(([u, v]) => u !== v).map(([u, v]) => Math.min(u, v) * n + Math.max(u, v)));
  return skeleton(
    n,
    [...keys].sort((a, b) => a - b).map((key) => [Math.floor(key / n), key % n]),
  );
}

/** The vertices that the sources reach, nearest first. @param {number[][]} neighbours @param {number[]} sources */
export function reached(neighbours, sources) {
  const seen = new Set(sources);
  for (const u of seen) for (const v of neighbours[u]) seen.add(v);
  return [...seen];
}

/** Each component, numbered afresh, with the vertices that it is made of. @param {Skeleton} whole */
export function components({ n, neighbours }) {
  const rank = new Int32Array(n).fill(-1);
  return range(n).flatMap((first) => {
    if (rank[first] >= 0) return [];
    const members = reached(neighbours, [first]);
    members.forEach((u, i) => (rank[u] = i));
    const pairs = members.flatMap((u) => neighbours[u].filter((v) => u < v).map((v) => [rank[u], rank[v]]));
    return [{ members, ...skeleton(members.length, /** @type {Pair[]} */ (pairs)) }];
  });
}

/** The length of the shortest path between every two vertices, row by row. @param {Skeleton} connected */
export function hops({ n, neighbours }) {
  const table = new Float32Array(n * n);
  const queue = new Int32Array(n);
  for (let source = 0; source < n; source++) {
    const row = table.subarray(source * n, source * n + n);
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail; head++) {
      const u = queue[head];
      for (const v of neighbours[u]) if (v !== source && !row[v]) row[(queue[tail++] = v)] = row[u] + 1;
    }
  }
  return table;
}

/** The shortest ring through each edge, where there is a small one. @param {Skeleton} graph */
export function ringsOf({ pairs, neighbours }) {
  return pairs.flatMap(([first, last]) => {
    const paths = new Map([[first, [first]]]);
    for (const [u, path] of paths) {
      if (u === last) return [path];
      if (path.length === LARGEST_RING) continue;
      for (const v of neighbours[u]) if (!paths.has(v) && (u !== first || v !== last)) paths.set(v, [...path, v]);
    }
    return [];
  });
}

/** Whether it is built like a molecule: small rings and chains, and no vertex of high degree. @param {Skeleton} graph */
export const isRingsAndChains = (graph) =>
  graph.pairs.length <= 1.3 * graph.n &&
  graph.neighbours.every((list) => list.length <= 4) &&
  ringsOf(graph).filter((ring) => ring.length === 5 || ring.length === 6).length > graph.pairs.length / 6;

/** The distances of a chemist's drawing: chains zigzag at 120°, and rings are regular. @param {Skeleton} connected */
export function zigzagDistances(connected) {
  const table = hops(connected).map((d) => Math.sqrt(0.75 * d * d + (d % 2) / 4));
  for (const ring of ringsOf(connected).sort((a, b) => b.length - a.length)) {
    const turn = Math.PI / ring.length;
    ring.forEach((u, i) =>
      ring.forEach((v, j) => (table[u * connected.n + v] = Math.sin(turn * Math.abs(i - j)) / Math.sin(turn))),
    );
  }
  return table;
}

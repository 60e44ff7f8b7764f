// A mapping, made ready to draw: which vertices go together, and which arcs the two graphs share.

import { colourOf } from "../draw/colours.js";
import { counter, makeGraph, range } from "./graph.js";
import { memo } from "./memo.js";
import { asSolved } from "./task.js";

/** @import {Arc, Graph, Mapping, Result, State, Task} from "../types.js" */

/**
 * @typedef {object} Layer One graph under a mapping.
 * @property {Graph} graph
 * @property {Arc[]} arcs Split into common and plain.
 * @property {(string | null)[]} colours
 * @property {string[]} ids
 * @property {number[]} order Matched vertices first, in G's order.
 */

/**
 * @typedef {object} Match
 * @property {Mapping} mapping
 * @property {Mapping} inverse
 * @property {Layer} g
 * @property {Layer} h
 * @property {Layer} both G laid over H: H's vertices, then those added to it, then G's unmapped ones.
 * @property {number[]} place Where each vertex of G is in `both`.
 */

/** The match that the answer on show makes, if there is one. @param {State} state */
export function currentMatch({ answer: { task, result, copy } }) {
  const mapping = copy?.mapping ?? result?.mappings[0];
  return task && result && mapping ? matchOf(task, result, mapping) : null;
}

/** @param {number} vertices @param {string} prefix */
export const idsOf = (vertices, prefix) => range(vertices).map((u) => prefix + u);

const matchOf = memo(
  /** @param {Task} task @param {Result} result @param {Mapping} mapping @returns {Match} */
  (task, result, mapping) => {
    const { g, h } = asSolved(task);
    const names = [...(result.question === "extend" && result.graph ? result.graph : h).names];
    const place = mapping.map((v, u) => v ?? names.push(g.names[u]) - 1);
    /** @type {Mapping} */
    const inverse = names.map(() => null);
    mapping.forEach((v, u) => v !== null && (inverse[v] = u));

    const ids = idsOf(names.length, "h");
    place.forEach((v, u) => (ids[v] = `g${u}`));
    const colours = inverse.map((u) => (u === null ? null : colourOf(u)));
    const order = [...mapping.filter((v) => v !== null), ...range(names.length).filter((v) => inverse[v] === null)];
    const gOrder = range(g.vertices).sort((u, w) => Number(mapping[u] === null) - Number(mapping[w] === null));

    const gArcs = split(g, h, mapping);
    const hArcs = split(h, g, inverse);
    /** @type {Arc[]} */
    const arcs = hArcs.map((arc) => (arc.kind === "common" ? arc : { ...arc, kind: "h" }));
    for (const { u, v, count, kind } of gArcs)
      if (kind === "plain") arcs.push({ u: place[u], v: place[v], count, kind: "g" });

    const inH = (/** @type {number} */ v) => v < h.vertices;
    return {
      mapping,
      inverse,
      place,
      g: { graph: g, arcs: gArcs, colours: place.map((v) => colours[v]), ids: place.map((v) => ids[v]), order: gOrder },
      h: { graph: h, arcs: hArcs, colours, ids, order: order.filter(inH) },
      both: { graph: makeGraph(names, [], h.directed), arcs, colours, ids, order },
    };
  },
);

/**
 * The arcs of `graph`, each parted into what `other` has too, and the rest.
 * @param {Graph} graph
 * @param {Graph} other
 * @param {Mapping} mapping
 */
export function split(graph, other, mapping) {
  const countInOther = counter(other);
  /** @type {Arc[]} */
  const arcs = [];
  for (const [u, v, count] of graph.edges) {
    const [x, y] = [mapping[u], mapping[v]];
    const shared = x === null || y === null ? 0 : Math.min(count, countInOther(x, y));
    if (shared) arcs.push({ u, v, count: shared, kind: "common" });
    if (shared < count) arcs.push({ u, v, count: count - shared, kind: "plain" });
  }
  return arcs;
}

// The answer's picture. Every question shows the same vertices in the same places, G laid over H;
// they differ in which arcs are picked out, and how.

import { completed, unlessTangled } from "../draw/layout.js";
import { makeGraph, range } from "./graph.js";
import { memo } from "./memo.js";

/** @import {Layer, Match} from "./match.js" */
/** @import {Arc, Edge, Edit, Kind, Point, Result} from "../types.js" */

/**
 * @typedef {object} Scene
 * @property {Arc[]} arcs
 * @property {Record<number, string>} marks
 * @property {Partial<Record<Kind, string>>} legend
 * @property {[number, number] | null} [active]
 */

// Two graphs that can each be drawn can be drawn together, but for an extension by very many copies.
const MOST_VERTICES = 80;
const MOST_EDGES = 400;

export const sceneOf = memo(
  /**
   * @param {Match} match
   * @param {Result} result
   * @param {boolean} overlay
   * @param {number | null} step
   * @returns {Scene}
   */
  (match, result, overlay, step) => {
    if (overlay || result.question === "supergraph") return overlaid(match);
    if (result.question === "distance") return editPath(match, result.edits, step);
    if (result.question === "extend") return extension(match, result.added);
    const wholeG = result.question === "common-edges";
    return {
      arcs: hostArcs(match),
      marks: marked(match, wholeG ? "g" : "absent", "faint"),
      legend: { common: result.question === "embed" ? "the copy of G" : "in common", faint: "the rest of H" },
    };
  },
);

/**
 * The larger graph's vertices are where its own drawing has them; but where the arcs that the answer brings
 * would tangle that drawing, and positions need not match, it is laid out afresh. Null for a matrix picture.
 */
export const scenePositions = memo(
  /**
   * @param {Match} match
   * @param {Result} result
   * @param {Point[] | null} g
   * @param {Point[] | null} h
   * @param {boolean} matched
   */
  ({ both, place }, { question, graph: grown }, g, h, matched) => {
    if (!g || !h || both.graph.vertices > MOST_VERTICES) return null;
    const known = g.length > h.length ? range(both.graph.vertices).map((v) => g[place.indexOf(v)]) : h;
    const edges = both.arcs.map(({ u, v, count }) => /** @type {Edge} */ ([u, v, count]));
    const graph = question === "extend" && grown ? grown : makeGraph(both.graph.names, edges);
    if (graph.edges.length > MOST_EDGES) return null;
    const points = completed(graph, known);
    const asItIs = matched || (g.length <= h.length && !["supergraph", "distance", "extend"].includes(question));
    return asItIs ? points : unlessTangled(graph, points);
  },
);

/** The graph that a result holds, in its own order of vertices. */
export const resultLayer = memo(
  /** @param {Result} result @param {Match} match @returns {Layer | null} */
  ({ question, graph, added }, { g, h, both, mapping }) => {
    if (!graph) return null;
    const order = range(graph.vertices);
    if (question === "supergraph") return { ...both, order };
    if (question === "extend") return { ...both, order, arcs: h.arcs.concat(addedArcs(added)) };
    const kept = question === "common-induced" ? range(mapping.length).filter((u) => mapping[u] !== null) : order;
    return { ...g, order: kept, arcs: g.arcs.filter(({ kind }) => kind === "common") };
  },
);

/** An edit's vertices in the picture: deletions name G's, additions H's. @param {Match} match @param {Edit} edit */
export function editedVertices({ place }, [action, u, v]) {
  return (v === undefined ? [u] : [u, v]).map((vertex) => (action.startsWith("delete") ? place[vertex] : vertex));
}

/**
 * A look for the vertices of G alone, and one for those of H alone.
 * @param {Match} match
 * @param {string} gOnly
 * @param {string} hOnly
 */
function marked({ inverse, h }, gOnly, hOnly) {
  return inverse.map((u, v) => (u !== null ? "" : v < h.graph.vertices ? hOnly : gOnly));
}

/** @param {Match} match @returns {Scene} */
function overlaid(match) {
  return {
    arcs: match.both.arcs,
    marks: marked(match, "g", "h"),
    legend: { common: "in both", g: "G only", h: "H only" },
  };
}

/** H's arcs, faint but for those that G shares. @param {Match} match @returns {Arc[]} */
const hostArcs = ({ h }) => h.arcs.map((arc) => (arc.kind === "common" ? arc : { ...arc, kind: "faint" }));

/** @param {Edge[]} added @returns {Arc[]} */
const addedArcs = (added) => added.map(([u, v, count]) => ({ u, v, count, kind: "added" }));

/** @param {Match} match @param {Edge[]} added @returns {Scene} */
function extension(match, added) {
  const { h, inverse } = match;
  return {
    arcs: hostArcs(match).concat(addedArcs(added)),
    marks: inverse.map((u, v) => (v >= h.graph.vertices ? "added" : u === null ? "faint" : "")),
    legend: { added: "added", common: "in H already", faint: "the rest of H" },
  };
}

/**
 * The graph after `step` edits, the last of them picked out; or, without a step, every edit at once.
 * @param {Match} match
 * @param {Edit[]} edits
 * @param {number | null} step
 * @returns {Scene}
 */
function editPath(match, edits, step) {
  /** @type {Scene} */
  const scene = {
    arcs: match.both.arcs.filter(({ kind }) => kind === "common"),
    marks: {},
    legend: { common: "kept", bad: "deleted", added: "added" },
  };
  edits.forEach((edit, i) => {
    const [u, v] = editedVertices(match, edit);
    const deletion = edit[0].startsWith("delete");
    const latest = i + 1 === step;
    const present = step === null || (deletion ? i >= step : i < step);
    const kind = present ? (deletion ? "bad" : "added") : latest ? "faint" : null;
    if (v === undefined) scene.marks[u] = kind ? `${kind}${latest ? " active" : ""}` : "absent";
    else if (kind) scene.arcs.push({ u, v, count: edit[3] ?? 1, kind });
    if (latest && v !== undefined) scene.active = [u, v];
  });
  return scene;
}

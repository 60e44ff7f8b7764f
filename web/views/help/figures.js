// The Help page's pictures. All six questions are asked of one pair, so that their answers can be compared:
// G is a triangle with a tail, and H a square with a tail. A test holds each figure against Python's answer.

import { makeGraph } from "../../model/graph.js";

/** @import {Edge, Kind} from "../../types.js" */

/** @param {string} names @param {string} pairs Such as "ab bc". */
export const edgesOf = (names, pairs) =>
  pairs.split(" ").map(([u, v]) => /** @type {Edge} */ ([...[names.indexOf(u), names.indexOf(v)].sort(), 1]));

/** @param {string} names @param {string} pairs @param {number[][]} places */
const drawn = (names, pairs, places) => ({
  graph: makeGraph([...names], edgesOf(names, pairs), false),
  positions: places.map(([x, y]) => ({ x, y })),
});

export const G = drawn("abcd", "ab ac bc cd", [
  [-1.3, -0.9],
  [-1.3, 0.9],
  [0.1, 0],
  [1.5, 0],
]);
export const H = drawn("12345", "12 23 34 14 35", [
  [-1.4, -0.9],
  [-1.4, 0.9],
  [0.2, 0.9],
  [0.2, -0.9],
  [1.5, 0],
]);

/**
 * @typedef {object} Figure
 * @property {string} text What the question is for, and what its options do.
 * @property {string} caption
 * @property {number} value
 * @property {string} images Of a, b, c and d; a dash leaves one out.
 * @property {Partial<Record<Kind, string>>} edges
 * @property {Partial<Record<Kind, string>>} legend
 * @property {Record<number, string>} [marks]
 */

/** @type {Record<string, Figure>} */
export const FIGURES = {
  "common-edges": {
    text:
      "Each vertex of G goes to a vertex of its own in H. An edge counts when H has one in the same place; " +
      "other edges do no harm.",
    caption: "3 of G’s 4 edges find a partner. H has no triangle, so the fourth cannot.",
    value: 3,
    images: "1235",
    edges: { common: "12 23 35", faint: "34 14" },
    legend: { common: "in common", faint: "the rest of H" },
    marks: { 3: "faint" },
  },
  "common-induced": {
    text:
      "Stricter: among the chosen vertices, every edge and every missing edge must agree. Connected asks for " +
      "one piece, and At least for a yes or no.",
    caption: "3 vertices: b, c, d are a path in both. All four would bring in the triangle.",
    value: 3,
    images: "-235",
    edges: { common: "23 35", faint: "12 34 14" },
    legend: { common: "in common", faint: "the rest of H" },
    marks: { 0: "faint", 3: "faint" },
  },
  supergraph: {
    text:
      "Lay G over H and keep everything. The more edges coincide, the fewer there are in all, so this is Common" +
      " edges seen from the other side.",
    caption: "4 + 5 − 3 = 6 edges.",
    value: 6,
    images: "1235",
    edges: { common: "12 23 35", g: "13", h: "34 14" },
    legend: { common: "in both", g: "G only", h: "H only" },
    marks: { 3: "h" },
  },
  distance: {
    text:
      "Delete what only G has, then add what only H has. Each of the four kinds of edit has its cost. With none" +
      " of them free, 0 means isomorphic.",
    caption: "4 edits: delete an edge, add a vertex, add two edges.",
    value: 4,
    images: "1235",
    edges: { common: "12 23 35", bad: "13", added: "34 14" },
    legend: { common: "kept", bad: "deleted", added: "added" },
    marks: { 3: "added" },
  },
  embed: {
    text:
      "Every edge of G must be there. Induced also forbids extra ones. Copies are distinct as mappings, as sets" +
      " of vertices, or as subgraphs.",
    caption: "No copy: wherever G goes, one of its edges is missing.",
    value: 0,
    images: "1235",
    edges: { common: "12 23 35", bad: "13", faint: "34 14" },
    legend: { common: "present", bad: "missing" },
    marks: { 3: "faint" },
  },
  extend: {
    text: "Copies may share what is added. Vertices are added only when the copies cannot exist without them.",
    caption: "Add 1 edge, and there is a copy.",
    value: 1,
    images: "1235",
    edges: { common: "12 23 35", added: "13", faint: "34 14" },
    legend: { common: "in H already", added: "added" },
    marks: { 3: "faint" },
  },
};

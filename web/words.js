// Numbers and names in running text.

import { GUESSES } from "./model/guesses.js";

/** @import {Graph} from "./types.js" */

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 6 });

/** @param {number} value */
export const number = (value) => NUMBER.format(value);

/** @param {number} count @param {string} one */
export const plural = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

/** @param {number} value */
export const seconds = (value) => (value < 0.01 ? "< 0.01 s" : `${value.toFixed(value < 1 ? 2 : 1)} s`);

/** @param {{directed: boolean}} graph */
export const edgeWord = (graph) => (graph.directed ? "arc" : "edge");

/** @param {Graph} graph @param {number} u @param {number} v */
export const edgeName = (graph, u, v) => `${graph.names[u]} ${graph.directed ? "→" : "–"} ${graph.names[v]}`;

/** Python's words, with the page's controls in place of the command's flags. @param {string} text */
export const onPage = (text) =>
  GUESSES.reduce((rest, { flag }) => rest.replace(flag, ""), text)
    .replace(/To match on one, choose it with --\w+-label/, "An attribute counts once it is chosen under “Match on”")
    .replace(/(?:with )?--(?:vertex|edge)-label/g, (flag) => `${flag.startsWith("with") ? "under " : ""}“Match on”`)
    .replace(/ \(--(?:swap|no-labels)[^)]*\)/, "");

/** @param {Graph} graph */
export function summary(graph) {
  const edges = plural(graph.size - graph.vertices, edgeWord(graph));
  return `${plural(graph.vertices, "vertex", "vertices")}, ${edges}, size ${number(graph.size)}`;
}

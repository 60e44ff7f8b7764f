// Making one side of the page, G or H, from a graph.

import { completed, isDrawable } from "../draw/layout.js";
import { makeGraph } from "../model/graph.js";

/** @import {Graph, Point, Reading, Side} from "../types.js" */

/** A drawing that someone is working on may grow well past what would be drawn unasked. */
const LEEWAY = 1.5;

/** @param {Graph} graph @param {(Point | null | undefined)[]} known */
export const positionsFor = (graph, known = []) =>
  isDrawable(graph, known.length ? LEEWAY : 1) ? completed(graph, known) : null;

/** A side whose text Python has yet to write. @param {Graph} graph @param {Point[]} [known] @returns {Side} */
export const sideOf = (graph, known) => ({
  text: "",
  graph,
  behind: "text",
  since: performance.now(),
  pasted: false,
  format: null,
  read: null,
  problem: null,
  positions: positionsFor(graph, known),
});

/** @param {Reading} reading @param {number} index @returns {Side} */
export const sideFrom = (reading, index) => ({
  ...sideOf(reading.graphs[index]),
  text: reading.texts[index],
  read: { format: reading.format, title: "", notes: [] },
  behind: null,
});

/** @param {Side} side @param {string} text White space, if anything. @returns {Side} */
export const blankSide = (side, text) => ({
  ...sideOf(makeGraph([], [], side.graph.directed)),
  text,
  behind: null,
  problem: { message: "Type or paste a graph, drop a file, or draw.", behind: "graph", blank: true },
  positions: [],
});

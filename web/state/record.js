// The work as JSON, for saving and for share links. docs/page.md describes the format. A record comes from
// outside, so its shape is checked here; what its texts and options mean is for Python to judge, as ever.

import { built, catalog } from "../built.js";
import { makeGraph } from "../model/graph.js";
import { DEFAULT_OPTIONS } from "../model/task.js";
import { sideOf } from "./side.js";

/** @import {Side, State} from "../types.js" */

export const VERSION = 1;
const DETAILS = ["mapping", "matrices", "search"];
const PREVIEW_SIZE = 500;

/** The record is from a later release. */
export class TooNew extends Error {}

/** @param {State} state @param {{previews: boolean}} how Previews let small graphs be drawn before Python is up. */
export function recordOf(state, { previews }) {
  const { question, options, source, editors, detail, overlay, matched } = state;
  const changed = Object.entries(options).filter(([name, value]) => String(value) !== String(DEFAULT_OPTIONS[name]));
  return {
    version: VERSION,
    g: sideRecord(state.g, previews),
    h: sideRecord(state.h, previews),
    question,
    options: Object.fromEntries(changed),
    source: source
      ? { title: source.title, edited: source.edited, notes: source.notes, settings: source.settings }
      : undefined,
    view: { editors, detail, overlay, matched },
  };
}

/** @param {Side} side @param {boolean} previews */
function sideRecord({ text, graph, behind, pasted, format, positions }, previews) {
  const { names, edges, directed } = graph;
  const unwritten = behind === "text";
  return {
    text: unwritten ? undefined : text,
    graph:
      unwritten || (previews && names.length + edges.length <= PREVIEW_SIZE) ? { names, edges, directed } : undefined,
    pasted: pasted || undefined,
    format: format ?? undefined,
    positions: positions?.map(({ x, y }) => [x, y].map((value) => Math.round(1000 * value) / 1000)),
  };
}

/** Throws if the record is damaged. @param {any} record @returns {Partial<State>} */
export function stateFrom(record) {
  if (record.version > VERSION) throw new TooNew();
  const { question, source, view = {} } = record;
  need(record.version === VERSION && catalog.questions.some(({ name }) => name === question));
  need(!source || (isText(source.title) && source.notes.every(isText)));
  const editor = (/** @type {string} */ which) => (view.editors?.[which] === "grid" ? "grid" : "text");
  return {
    g: sideFromRecord(record.g),
    h: sideFromRecord(record.h),
    question,
    options: { ...DEFAULT_OPTIONS, ...optionsFrom(record.options) },
    source: source
      ? {
          title: source.title,
          edited: source.edited === true,
          notes: source.notes,
          settings: optionsFrom(source.settings),
        }
      : null,
    editors: { g: editor("g"), h: editor("h") },
    detail: DETAILS.includes(view.detail) ? view.detail : DETAILS[0],
    overlay: view.overlay === true,
    matched: view.matched === true,
  };
}

/** @param {any} record @returns {Side} */
function sideFromRecord({ text, graph, pasted, format = null, positions = [] }) {
  need(text === undefined ? graph : isText(text));
  need(format === null || built.formats.read.some(({ name }) => name === format));
  need(
    positions.every(
      (/** @type {number[]} */ pair) => pair.length === 2 && pair.every((x) => Number.isFinite(x) && Math.abs(x) < 100),
    ),
  );
  const points = positions.map((/** @type {number[]} */ [x, y]) => ({ x, y }));
  const side = sideOf(graph ? graphFrom(graph) : makeGraph([], []), points);
  if (text === undefined) return side;
  return {
    ...side,
    text,
    since: 0,
    behind: "graph",
    pasted: pasted === true,
    format,
    positions: graph ? side.positions : points,
  };
}

/** @param {{names: string[], edges: import("../types.js").Edge[], directed: boolean}} graph */
function graphFrom({ names, edges, directed }) {
  need(names.every(isText));
  need(
    edges.every(
      (edge) =>
        edge.length === 3 && edge.every(Number.isInteger) && edge[0] in names && edge[1] in names && edge[2] > 0,
    ),
  );
  return makeGraph(names, edges, directed !== false);
}

function optionsFrom(options = {}) {
  const known = Object.entries(options).filter(([name]) => Object.hasOwn(DEFAULT_OPTIONS, name));
  need(known.every(([, value]) => [value].flat().every((part) => part === null || typeof part !== "object")));
  return Object.fromEntries(known);
}

/** @param {unknown} value */
const isText = (value) => typeof value === "string";

/** @param {unknown} condition */
function need(condition) {
  if (!condition) throw new TypeError("damaged record");
}

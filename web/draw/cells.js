// A matrix picture in a frame: where its sheet lies, and its names and counts once the cells are large enough.

import { plainArcs, range } from "../model/graph.js";
import { shortened, widthOf } from "./labels.js";
import { CARD, INK, MUTED } from "./looks.js";
import { channelsOf } from "./output/palette.js";
import { KINDS, rasterise } from "./raster.js";

/** @import {Graph, Point} from "../types.js" */
/** @import {Frame, View} from "./frame.js" */
/** @import {DrawnArc, Ink} from "./looks.js" */
/** @import {Palette} from "./output/palette.js" */
/** @typedef {{graph: Graph, arcs?: DrawnArc[], rows: number[]}} Table `rows` has the vertex of each row and column. */

const NAMED_CELL = 12;
const MOST_NAMED_WHOLE = 24;

/** The sheet is the square from −1 to 1. @param {number} rows @returns {View} */
export const sheetView = (rows) => ({
  x: 0,
  y: 0,
  zoom: 1,
  box: { x: 0, y: 0, width: 2, height: 2, spacing: 2 / (rows || 1), margin: rows <= MOST_NAMED_WHOLE ? 21 : 19 },
});

/** The position of the middle of a cell. @param {number} row @param {number} column @param {number} rows @returns {Point} */
export const cellAt = (row, column, rows) => ({ x: (2 * column + 1) / rows - 1, y: (2 * row + 1) / rows - 1 });

/** The sheet's corner and side, in pixels. @param {Frame} frame */
export function sheetIn({ toPixels }) {
  const corner = toPixels({ x: -1, y: -1 });
  return { ...corner, side: toPixels({ x: 1, y: 1 }).x - corner.x };
}

/** @param {Table} table @param {number} most Pixels to a side. @param {Palette} palette */
export function imageOf({ graph, arcs, rows }, most, palette) {
  const size = Math.max(1, Math.min(rows.length, most));
  const colours = KINDS.map((kind) => channelsOf(palette(`var(--cell-${kind})`)));
  return new ImageData(rasterise(arcs ?? graph.edges, rows, graph.directed, size, colours), size);
}

/** @param {Table} table @param {Frame} frame @returns {Ink[]} */
export function cellWords({ graph, arcs, rows }, frame) {
  const { x, y, side } = sheetIn(frame);
  const cell = side / rows.length;
  if (!rows.length || cell < NAMED_CELL) return [];
  const size = Math.min(13, 0.9 * cell);
  const pen = { shape: /** @type {const} */ ("text"), size, stroke: CARD, width: 3 };
  const middle = (/** @type {number} */ rank) => cell * (rank + 0.5);
  const seen = (/** @type {number} */ from, /** @type {number} */ to) =>
    range(rows.length)
      .filter((rank) => from + middle(rank) > 2 * size || from > 0)
      .filter((rank) => from + middle(rank) < to);
  const [down, across] = [seen(y, frame.height), seen(x, frame.width)];

  /** @type {Ink[]} */
  const inks = down.map((rank) => {
    const text = shortened(graph.names[rows[rank]]);
    const right = Math.max(x - 4, widthOf(text, size) + 2);
    return { ...pen, part: "row-name", text, x: right, y: y + middle(rank), anchor: "end", fill: MUTED };
  });
  // The columns are named all or none, and only wide ones by the beginnings of their names.
  const heads = across.map((rank) => graph.names[rows[rank]]);
  const letters = Math.floor(cell / (0.62 * size));
  if (letters >= 4 || heads.every((name) => widthOf(name, size) <= cell))
    for (const [i, rank] of across.entries()) {
      const text = shortened(heads[i], Math.max(4, letters));

      inks.push({
        ...pen,
        part: "column-name",
        text,
        x: x + middle(rank),
        y: Math.max(size, y - 0.7 * size),
        fill: MUTED,
      });
    }

  const [rowOf, columnOf] = [down, across].map((ranks) => new Map(ranks.map((rank) => [rows[rank], rank])));
  /** @type {Map<number, number>} */
  const counts = new Map();
  /** @param {number} u @param {number} v @param {number} count */
  function add(u, v, count) {
    const key = Number(rowOf.get(u)) * rows.length + Number(columnOf.get(v));
    if (!Number.isNaN(key)) counts.set(key, (counts.get(key) ?? 0) + count);
  }
  for (const { u, v, count } of arcs ?? plainArcs(graph)) {
    add(u, v, count);
    if (!graph.directed && u !== v) add(v, u, count);
  }
  for (const [key, count] of counts) {
    const at = { x: x + middle(key % rows.length), y: y + middle(Math.floor(key / rows.length)) };
    if (count > 1 && widthOf(String(count), size) <= cell)
      inks.push({ ...pen, part: "count", text: String(count), ...at, fill: INK });
  }
  return inks;
}

/** The whole picture, for a figure. @param {Table} table @param {Frame} frame @param {Palette} palette @returns {Ink[]} */
export function cellInks(table, frame, palette) {
  const { x, y, side } = sheetIn(frame);
  const rim = [0, 1, 3, 2].map((corner) => ({ x: x + side * (corner & 1), y: y + side * (corner >> 1) }));
  return [
    { shape: "cells", part: "", x, y, side, image: imageOf(table, Math.min(1024, Math.ceil(side)), palette) },
    { shape: "polygon", part: "", points: rim, stroke: "var(--line-strong)", width: 1 },
    ...cellWords(table, frame),
  ];
}

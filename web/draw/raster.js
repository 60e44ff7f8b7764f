// A matrix as pixels. When there are more rows than pixels, a pixel stands for a block of cells, and is
// the darker the fuller its block is.

/** @import {DrawnArc, Role} from "./looks.js" */
/** @import {Edge} from "../types.js" */

/** In a shared pixel the later kind wins, so that a few differences show among many agreements. @type {Role[]} */
export const KINDS = ["faint", "plain", "common", "h", "g", "changed", "added", "bad"];

/**
 * @param {DrawnArc[] | Edge[]} arcs
 * @param {number[]} order The vertex of each row and column.
 * @param {boolean} directed
 * @param {number} size The picture's side: the number of rows at most.
 * @param {number[][]} palette Red, green and blue for each of KINDS.
 */
export function rasterise(arcs, order, directed, size, palette) {
  /** @type {number[]} */
  const line = [];
  order.forEach((u, rank) => (line[u] = Math.floor((rank * size) / order.length)));
  const ranks = Object.fromEntries(KINDS.map((kind, rank) => [kind, rank]));
  const kinds = new Uint8Array(size * size);
  const filled = new Uint32Array(size * size);
  let fullest = 1;

  /** @param {number} pixel @param {number} rank */
  function plot(pixel, rank) {
    if (Number.isNaN(pixel)) return;
    kinds[pixel] = Math.max(kinds[pixel], rank);
    fullest = Math.max(fullest, ++filled[pixel]);
  }
  /** @param {number} u @param {number} v @param {number} rank */
  function plotArc(u, v, rank) {
    plot(line[u] * size + line[v], rank);
    if (!directed && u !== v) plot(line[v] * size + line[u], rank);
  }
  for (const arc of arcs) {
    if (Array.isArray(arc)) plotArc(arc[0], arc[1], ranks.plain);
    else plotArc(arc.u, arc.v, ranks[arc.kind]);
  }

  const pixels = new Uint8ClampedArray(4 * size * size);
  filled.forEach((count, pixel) => {
    if (!count) return;
    pixels.set(palette[kinds[pixel]], 4 * pixel);
    pixels[4 * pixel + 3] = size === order.length ? 255 : 110 + (145 * count) / fullest;
  });
  return pixels;
}

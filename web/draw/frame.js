// From positions to pixels and back. The frame depends on the window alone, never on where the vertices
// are, so nothing shifts when one is added or moved.

import { WIDE, clamp } from "./plane.js";

/** @import {Point} from "../types.js" */
/** @typedef {Point & {zoom: number}} View The position at the window's centre, and the magnification. */

/** @type {View} */
export const WHOLE = { x: 0, y: 0, zoom: 1 };
const STRETCH = 1.3;

/** @param {number} width @param {number} height @param {View} view */
export function frame(width, height, view = WHOLE) {
  const margin = clamp(0.15 * Math.min(width, height), 10, 70);
  const [wide, tall] = [Math.max(1, width / 2 - margin) / WIDE, Math.max(1, height / 2 - margin)];
  const [sx, sy] = [view.zoom * Math.min(wide, STRETCH * tall), view.zoom * Math.min(tall, STRETCH * wide)];
  return {
    /** @param {Point} p @returns {Point} */
    toPixels: (p) => ({ x: width / 2 + sx * (p.x - view.x), y: height / 2 + sy * (p.y - view.y) }),
    /** @param {Point} p @returns {Point} */
    toPosition: (p) => ({ x: view.x + (p.x - width / 2) / sx, y: view.y + (p.y - height / 2) / sy }),
    /** The radius of a vertex, when there are so many. @param {number} vertices */
    radius: (vertices) => clamp(0.52 * Math.sqrt((sx * sy) / Math.max(vertices, 8)), 3, Math.max(14, 0.38 * margin)),
  };
}

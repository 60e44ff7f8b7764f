// From positions to pixels and back. A small drawing has a fixed frame, and a larger one is framed by the box
// that its vertices had when it was fitted; either way nothing shifts when a vertex is added or moved.

import { DOZEN } from "./layout.js";
import { WIDE, boxOf, clamp, spacingOf } from "./plane.js";

/** @import {Point} from "../types.js" */
/** @import {Box} from "./plane.js" */

/**
 * @typedef {object} View
 * @property {number} x The position at the window's centre.
 * @property {number} y
 * @property {number} zoom
 * @property {Box & {spacing: number, margin?: number}} [box] What fills the window at zoom 1, undistorted.
 */
/** @typedef {ReturnType<typeof frame>} Frame */

/** @type {View} */
export const WHOLE = { x: 0, y: 0, zoom: 1 };
/** How far past their box the vertices of a small drawing may be put. */
export const EDGE = 1.25;
const STRETCH = 1.3;
const CROWDED = 0.2;

/** The view that shows all of a drawing. @param {Point[]} points @param {boolean} exact Whether its angles matter. @returns {View} */
export function wholeOf(points, exact = false) {
  const spacing = spacingOf(points);
  const inside = points.every(({ x, y }) => Math.abs(x) <= EDGE * WIDE && Math.abs(y) <= EDGE);
  if (points.length < 2 || (!exact && points.length <= DOZEN && spacing > CROWDED && inside)) return WHOLE;
  const box = boxOf(points);
  return { x: box.x, y: box.y, zoom: 1, box: { ...box, spacing } };
}

/** @param {number} width @param {number} height @param {View} view */
export function frame(width, height, view = WHOLE) {
  const { box, zoom } = view;
  const margin = box?.margin ?? clamp((box ? 0.08 : 0.15) * Math.min(width, height), box ? 16 : 10, box ? 44 : 70);
  // Names need more room at the sides, if the window can spare it.
  const side = box && !box.margin ? clamp(0.055 * width, 16, 1.5 * margin) : margin;
  const wide = Math.max(1, width - 2 * side) / ((box?.width ?? 2 * WIDE) + 1e-9);
  const tall = Math.max(1, height - 2 * margin) / ((box?.height ?? 2) + 1e-9);
  const stretch = box ? 1 : STRETCH;
  // A few vertices do not drift apart to fill the window.
  const most = box && !box.margin ? (0.3 * Math.min(width, height)) / box.spacing : Infinity;
  const [sx, sy] = [zoom * Math.min(wide, stretch * tall, most), zoom * Math.min(tall, stretch * wide, most)];
  const largest = box ? Math.max(12.5, 0.4 * margin) : Math.max(14, 0.38 * margin);
  return {
    width,
    height,
    view,
    /** The pixels between vertices that are close. */
    spacing: box ? sx * box.spacing : Infinity,
    /** @param {Point} p @returns {Point} */
    toPixels: (p) => ({ x: width / 2 + sx * (p.x - view.x), y: height / 2 + sy * (p.y - view.y) }),
    /** @param {Point} p @returns {Point} */
    toPosition: (p) => ({ x: view.x + (p.x - width / 2) / sx, y: view.y + (p.y - height / 2) / sy }),
    /** The radius of a vertex, when there are so many. @param {number} vertices */
    radius: (vertices) =>
      box
        ? clamp(0.35 * sx * box.spacing, 1, largest)
        : clamp(0.52 * Math.sqrt((sx * sy) / Math.max(vertices, 8)), 3, largest),
  };
}

/** The nearest view that neither loses the picture nor magnifies it past all use. @param {View} view @returns {View} */
export function limited({ x, y, zoom: wanted, box }) {
  const zoom = clamp(wanted, 1, box ? Math.max(8, (0.6 * box.width) / box.spacing) : 8);
  const { width, height, ...centre } = box ?? { x: 0, y: 0, width: 2 * EDGE * WIDE, height: 2 * EDGE };
  const reach = (box ? Math.min(1, 2 * (zoom - 1)) : 1 - 1 / zoom) / 2;
  return {
    x: clamp(x, centre.x - reach * width, centre.x + reach * width),
    y: clamp(y, centre.y - reach * height, centre.y + reach * height),
    zoom,
    box,
  };
}

/** @param {View} view @param {number} factor @param {Point} about The position that stays where it is. */
export function zoomed(view, factor, about = view) {
  const { zoom } = limited({ ...view, zoom: view.zoom * factor });
  const kept = view.zoom / zoom;
  return limited({ ...view, zoom, x: about.x + (view.x - about.x) * kept, y: about.y + (view.y - about.y) * kept });
}

/** Near enough to some positions to read the names there. @param {Frame} now @param {Point[]} points */
export function closeUp({ width, height, view, spacing, toPixels }, points) {
  const extent = boxOf(points.map(toPixels));
  const factor = Math.min(Math.max(1, 44 / spacing), (0.7 * width) / extent.width, (0.7 * height) / extent.height);
  const { x, y } = boxOf(points);
  return limited({ ...view, x, y, zoom: view.zoom * factor });
}

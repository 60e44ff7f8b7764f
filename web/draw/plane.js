// Points in the plane.

/** @import {Point} from "../types.js" */

/** Positions lie in a box of this half-width and half-height 1, about the origin. */
export const WIDE = 1.5;

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @param {Point} from @param {Point} to */
export const angle = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** @param {Point} from @param {number} direction @param {number} length @returns {Point} */
export const step = (from, direction, length) => ({
  x: from.x + length * Math.cos(direction),
  y: from.y + length * Math.sin(direction),
});

/** @param {Point} a @param {Point} b @param {number} t @returns {Point} */
export const between = (a, b, t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/**
 * Positive on one side of the line from a to b, negative on the other.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} p
 */
const side = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

/** Whether the segments ab and cd cross. @param {Point} a @param {Point} b @param {Point} c @param {Point} d */
export const cross = (a, b, c, d) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/**
 * From p to the segment ab. Layout spends its time here, so it makes no objects.
 * @param {Point} p
 * @param {Point} a
 * @param {Point} b
 */
export function clearance(p, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((a.x + t * dx - p.x) ** 2 + (a.y + t * dy - p.y) ** 2);
}

/** The first of the cheapest. @template T @param {T[]} items @param {(item: T) => number} cost */
export function least(items, cost) {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}

/** @param {Point[]} points @returns {Point} */
export const mean = (points) => ({
  x: points.reduce((sum, p) => sum + p.x, 0) / points.length,
  y: points.reduce((sum, p) => sum + p.y, 0) / points.length,
});

/** @typedef {Point & {width: number, height: number}} Box With its centre. */

/** The smallest box that holds the points. @param {Point[]} points @returns {Box} */
export function boxOf(points) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** How far apart the points are: a quarter of them have another this near. @param {Point[]} points */
export function spacingOf(points) {
  const sorted = [...points].sort((p, q) => p.x - q.x);
  const gaps = sorted.map((p, i) => {
    let gap = Infinity;
    for (const way of [-1, 1])
      for (let j = i + way; sorted[j] && Math.abs(sorted[j].x - p.x) < gap; j += way)
        gap = Math.min(gap, distance(p, sorted[j]));
    return gap;
  });
  return points.length < 2 ? 1 : Math.max(1e-3, gaps.sort((a, b) => a - b)[gaps.length >> 2]);
}

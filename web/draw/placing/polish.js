// Improving a layout one vertex at a time, after Davidson and Harel. Stress knows nothing of crossings or
// of the window; here a vertex tries spots around it, ever closer, and moves when its own cost falls.

import { range } from "../../model/graph.js";
import { WIDE, clamp, clearance, cross, distance, step } from "../plane.js";

/** @import {Point} from "../../types.js" */

/** Pairs of lines to compare in all, which bounds the time. */
const EFFORT = 500_000;
const MOST_ROUNDS = 160;

/**
 * @param {Point[]} start @param {[number, number][]} pairs @param {() => number} random
 * @param {boolean} rounded Whether to keep out of the corners, so that many vertices do not line the window's sides.
 */
export function polished(start, pairs, random, rounded = false) {
  const points = [...start];
  const neighbours = points.map((_, u) => pairs.filter((pair) => pair.includes(u)).map(([v, w]) => v + w - u));
  /** The distance between neighbours if the vertices filled the box evenly. */
  const even = Math.sqrt((4 * WIDE) / points.length);
  const onLine = (/** @type {number} */ gap) => (gap < 0.42 * even ? 6 * (1 - gap / (0.42 * even)) : 0);

  /** @param {number} u @param {Point} p */
  function cost(u, p) {
    let total = rounded ? 8 * Math.max(0, Math.hypot(p.x / WIDE, p.y) - 0.8) ** 2 : 0;
    for (let w = 0; w < points.length; w++) if (w !== u) total += 0.5 * (even / (distance(p, points[w]) + 1e-6)) ** 4;
    for (const [w, x] of pairs) if (w !== u && x !== u) total += onLine(clearance(p, points[w], points[x]));
    for (const v of neighbours[u]) {
      const q = points[v];
      total += 0.2 * (distance(p, q) / even) ** 2;
      for (let w = 0; w < points.length; w++) if (w !== u && w !== v) total += onLine(clearance(points[w], p, q));
      for (const [w, x] of pairs) if (w !== u && x !== u && cross(p, q, points[w], points[x])) total += 1;
    }
    return total;
  }

  const rounds = Math.min(MOST_ROUNDS, Math.ceil(EFFORT / (pairs.length + points.length) ** 2 / 2));
  for (const round of range(rounds)) {
    const reach = even * (0.15 + 2 * (1 - round / rounds) ** 2);
    points.forEach((p, u) => {
      const { x, y } = step(p, 2 * Math.PI * random(), reach * random());
      const spot = { x: clamp(x, -WIDE, WIDE), y: clamp(y, -1, 1) };
      if (cost(u, spot) < cost(u, p)) points[u] = spot;
    });
  }
  return points;
}

// Where the words beside a vertex go: into the widest gap between its arcs, and never out of the window.

import { clamp, step } from "./plane.js";

/** @import {Point} from "../types.js" */

const LETTER = 0.56;

/**
 * The middle of each line, from the vertex's centre, and which end of the text is there.
 * @param {string[]} lines
 * @param {Point} centre
 * @param {number} radius
 * @param {number} gap The direction that is free of arcs.
 * @param {Point} corner The window's far corner.
 */
export function placeLabel(lines, centre, radius, gap, corner) {
  const size = Math.max(10, 0.88 * radius);
  const letters = Math.max(...lines.map((line) => line.length));
  const [width, spare] = [LETTER * size * letters, ((lines.length - 1) * size * 1.1) / 2];
  const spot = step({ x: 0, y: 0 }, gap, 1.7 * radius);
  /** @param {number} x @param {number} y @param {string} anchor */
  const placed = (x, y, anchor) => ({ x, ys: lines.map((_, i) => y - spare + i * size * 1.1), anchor });

  if (letters < 3) return placed(spot.x, spot.y, "middle");
  const room = spot.x > 0 ? corner.x - centre.x : centre.x;
  if (Math.abs(spot.x) >= radius && 0.8 * Math.abs(spot.x) + width <= room)
    return placed(0.8 * spot.x, spot.y, spot.x > 0 ? "start" : "end");

  const reach = 1.7 * radius + spare;
  const above = centre.y + reach + spare + size / 2 > corner.y || (spot.y < 0 && centre.y > reach + spare + size / 2);
  const inView = centre.x >= 0 && centre.x <= corner.x; // a zoomed drawing leaves vertices outside
  const x = inView ? clamp(centre.x + spot.x / 2, width / 2, corner.x - width / 2) - centre.x : 0;
  return placed(x, above ? -reach : reach, "middle");
}

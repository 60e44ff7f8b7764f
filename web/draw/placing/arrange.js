// Moving whole layouts: turning one to lie flat or to lie like another, setting several side by side, and
// scaling the lot to the box that positions live in.

import { range } from "../../model/graph.js";
import { WIDE, boxOf, clamp, distance, least, mean } from "../plane.js";

/** @import {Point} from "../../types.js" */
/** @typedef {(Point | null | undefined)[]} Known Where some of the vertices are. */

/** The width of a usual window, in heights. */
const ASPECT = 2;

/** @param {Point[]} points @param {number} turn @param {number} flip @returns {Point[]} */
function turned(points, turn, flip = 1) {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return points.map(({ x, y }) => ({ x: x * cos - flip * y * sin, y: x * sin + flip * y * cos }));
}

/** Turned into a small box that is wider than tall. @param {Point[]} points */
export function levelled(points) {
  /** @param {number} turn */
  function cost(turn) {
    const { width, height } = boxOf(turned(points, turn));
    return (height + 1) ** 2 * (width + 1);
  }
  /** @param {number} about @param {number} pitch @param {number} count */
  const fan = (about, pitch, count) => range(2 * count + 1).map((i) => about + pitch * (i - count));
  const rough = least(fan(0, Math.PI / 24, 12), cost);
  return turned(points, least(fan(rough, Math.PI / 360, 8), cost));
}

/**
 * Turned, and mirrored if that helps, to agree best with the known positions (Procrustes). A long layout that
 * would have to stand on end only flips.
 * @param {Point[]} points
 * @param {Known} known
 */
export function aligned(points, known) {
  const shared = range(points.length).filter((u) => known[u]);
  const targets = shared.map((u) => /** @type {Point} */ (known[u]));
  const centre = mean(targets);
  /** The sums of the dot and the cross products. @param {Point[]} layout */
  const agreement = (layout) =>
    shared.reduce(
      ([dot, wedge], u, i) => {
        const [p, x, y] = [layout[u], targets[i].x - centre.x, targets[i].y - centre.y];
        return [dot + p.x * x + p.y * y, wedge + p.x * y - p.y * x];
      },
      [0, 0],
    );
  /** @param {Point[]} layout */
  const extent = (layout, { width, height } = boxOf(layout)) => Math.max(width, 1.5 * ASPECT * height);

  const flat = levelled(points);
  const choices = [1, -1].flatMap((flip) => {
    const [dot, wedge] = agreement(turned(flat, 0, flip));
    return [Math.atan2(wedge, dot), 0, Math.PI].map((turn) => turned(flat, turn, flip));
  });
  const roomy = choices.filter((layout) => extent(layout) <= 1.3 * extent(flat));
  return least(roomy, (layout) => -agreement(layout)[0]);
}

/** On shelves, the tallest first, an edge's length apart. @param {Point[][]} layouts @returns {Point[][]} */
export function packed(layouts) {
  const boxes = layouts.map(boxOf);
  const order = range(boxes.length).sort((i, j) => Math.round(boxes[j].height) - Math.round(boxes[i].height));
  const area = boxes.reduce((sum, { width, height }) => sum + (width + 1) * (height + 1), 0);

  /** Low boxes stack up within a shelf. @param {number} limit */
  function shelved(limit) {
    /** @type {Point[]} */
    const centres = [];
    let [top, bottom, left, right, y, widest] = [0, 0, 0, 0, 0, 0];
    for (const i of order) {
      const [width, height] = [boxes[i].width + 1, boxes[i].height + 1];
      if (y + height > bottom + 0.3 || left + width > limit) [left, y] = [right, top];
      if (left && left + width > limit) [top, y, left, right] = [bottom, bottom, 0, 0];
      centres[i] = { x: left + width / 2, y: y + height / 2 };
      y += height;
      [right, bottom] = [Math.max(right, left + width), Math.max(bottom, y)];
      widest = Math.max(widest, right);
    }
    return { centres, extent: Math.max(widest, ASPECT * bottom) };
  }
  const tries = [0.85, 1, 1.1, 1.25, 1.5].map((slack) => shelved(slack * Math.sqrt(ASPECT * area)));
  const { centres } = least(tries, ({ extent }) => extent);
  return layouts.map((points, i) =>
    points.map(({ x, y }) => ({ x: x + centres[i].x - boxes[i].x, y: y + centres[i].y - boxes[i].y })),
  );
}

/** Stretched towards the shape of a window. @param {Point[]} points */
export function widened(points) {
  const { width, height } = boxOf(points);
  const stretch = clamp((ASPECT * height) / width, 1, 1.7);
  return points.map(({ x, y }) => ({ x: stretch * x, y }));
}

/** With vertices that crowd pushed apart. @param {Point[]} start */
export function spread(start) {
  const { width, height } = boxOf(start);
  const gap = Math.min(0.8, 0.62 * Math.sqrt((width * height) / start.length));
  const points = start.map((p) => ({ ...p }));
  const sorted = [...points];
  for (let round = 0; round < 20; round++) {
    sorted.sort((p, q) => p.x - q.x);
    sorted.forEach((p, i) => {
      for (let j = i + 1; j < sorted.length && sorted[j].x - p.x < gap; j++) {
        const q = sorted[j];
        const push = (gap / (distance(p, q) || gap) - 1) / 2;
        if (push <= 0) continue;
        const [dx, dy] = [push * (q.x - p.x), push * (q.y - p.y)];
        [p.x, p.y, q.x, q.y] = [p.x - dx, p.y - dy, q.x + dx, q.y + dy];
      }
    });
  }
  return points;
}

/**
 * Scaled to fill the box; a very small graph fills less.
 * @param {Point[]} points
 * @param {number} widening How much it may be stretched sideways.
 * @param {number} heightening And upwards.
 * @returns {Point[]}
 */
export function fitted(points, widening = 1, heightening = 1) {
  const box = boxOf(points);
  const fill = Math.min(1, 0.25 + 0.15 * points.length);
  const [wide, tall] = [(2 * WIDE * fill) / (box.width + 1e-9), (2 * fill) / (box.height + 1e-9)];
  const [sx, sy] = [Math.min(wide, widening * tall), Math.min(tall, heightening * wide)];
  return points.map((p) => ({ x: sx * (p.x - box.x), y: sy * (p.y - box.y) }));
}

// Stress: the sum, over all pairs of vertices, of the squared relative error of their distance on paper.
//
// Descent (after Zheng, Pawley and Goodman) corrects one pair at a time, boldly at first, which shakes folds
// out. Majorisation (after Gansner, Koren and North) then moves each vertex to the mean of the spots where the
// others want it, which can only lower the stress. Both are inner loops, and work on arrays of numbers.

import { range } from "../../model/graph.js";
import { distance } from "../plane.js";

/** @import {Point} from "../../types.js" */

/** Pairs nearer than this make the angles and the small rings. */
const NEAR = 2.1;

/** @param {Point[]} points */
const columns = (points) => [Float64Array.from(points, (p) => p.x), Float64Array.from(points, (p) => p.y)];

/** @param {Float64Array} xs @param {Float64Array} ys @returns {Point[]} */
const pointsOf = (xs, ys) => Array.from(xs, (x, u) => ({ x, y: ys[u] }));

/** From a random start. @param {number} n @param {Float32Array} wanted @param {number} rounds @param {() => number} random */
export function descended(n, wanted, rounds, random) {
  const [xs, ys] = columns(range(n).map(() => ({ x: random(), y: random() })));
  const boldest = (2 * wanted.subarray(0, n).reduce((a, b) => Math.max(a, b))) ** 2;
  const order = Int32Array.from(range(n));
  for (let round = 0; round < rounds; round++) {
    const boldness = boldest * (0.05 / boldest) ** (round / (rounds - 1));
    for (let i = 1; i < n; i++) {
      const [j, u] = [Math.floor(random() * (i + 1)), order[i]];
      order[i] = order[j];
      order[j] = u;
    }
    for (let i = n - 1; i > 0; i--) correct(i, order, xs, ys, wanted, boldness);
  }
  return pointsOf(xs, ys);
}

/**
 * The pairs of the i-th vertex with those before it.
 * @param {number} i @param {Int32Array} order @param {Float64Array} xs @param {Float64Array} ys
 * @param {Float32Array} wanted @param {number} boldness
 */
function correct(i, order, xs, ys, wanted, boldness) {
  const u = order[i];
  const row = u * xs.length;
  for (let j = 0; j < i; j++) {
    const v = order[j];
    const d = wanted[row + v];
    const dx = xs[u] - xs[v];
    const dy = ys[u] - ys[v];
    const share = 0.5 * Math.min(1, boldness / (d * d)) * (1 - d / Math.sqrt(dx * dx + dy * dy + 1e-12));
    xs[u] -= share * dx;
    ys[u] -= share * dy;
    xs[v] += share * dx;
    ys[v] += share * dy;
  }
}

/**
 * @param {Point[]} start
 * @param {Float32Array} wanted
 * @param {number} rounds
 * @param {number} stiffness How much more the near pairs count.
 * @param {(u: number, to: Point) => Point} [allowed] Where a vertex may go instead.
 */
export function majorised(start, wanted, rounds, stiffness, allowed) {
  const [xs, ys] = columns(start);
  for (let round = 0; round < rounds; round++) {
    for (let u = 0; u < xs.length; u++) {
      const best = bestSpot(u, xs, ys, wanted, stiffness);
      const spot = allowed ? allowed(u, best) : best;
      xs[u] = spot.x;
      ys[u] = spot.y;
    }
  }
  return pointsOf(xs, ys);
}

/** @param {number} u @param {Float64Array} xs @param {Float64Array} ys @param {Float32Array} wanted @param {number} stiffness */
function bestSpot(u, xs, ys, wanted, stiffness) {
  let x = 0;
  let y = 0;
  let total = 0;
  for (let v = 0, n = xs.length; v < n; v++) {
    if (v === u) continue;
    const d = wanted[u * n + v];
    const dx = xs[u] - xs[v];
    const dy = ys[u] - ys[v];
    const weight = (d < NEAR ? stiffness : 1) / (d * d);
    const stretch = d / Math.sqrt(dx * dx + dy * dy + 1e-12);
    x += weight * (xs[v] + stretch * dx);
    y += weight * (ys[v] + stretch * dy);
    total += weight;
  }
  return { x: x / total, y: y / total };
}

/** @param {Point[]} points @param {Float32Array} wanted @param {number} stiffness */
export function stress(points, wanted, stiffness) {
  let total = 0;
  for (let u = 0, n = points.length; u < n; u++) {
    for (let v = 0; v < u; v++) {
      const d = wanted[u * n + v];
      total += (d < NEAR ? stiffness : 1) * (distance(points[u], points[v]) / d - 1) ** 2;
    }
  }
  return total;
}

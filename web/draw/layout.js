// Where vertices go. Forces settle from several seeded starts, and the picture with the least clutter wins;
// if any clutter is left, it is polished.
// An edit never runs that again: old vertices stay put, and a new one takes the best free spot.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { range } from "../model/graph.js";
import { WIDE, clearance, cross, distance, least } from "./plane.js";
import { polished } from "./polish.js";

/** @import {Graph, Point} from "../types.js" */
/** @typedef {[number, number]} Pair */

const MOST_VERTICES = 40;
const FEW_PAIRS = 45;
/** Clutter that is worth bearing to keep a picture that the eye knows. */
const TOLERATED = 2;

/** The pairs of different vertices that are joined, each once. @param {Graph} graph @returns {Pair[]} */
function joinedPairs({ vertices, edges }) {
  const keys = new Set(edges.filter(([u, v]) => u !== v).map(([u, v]) => Math.min(u, v) * vertices + Math.max(u, v)));
  return [...keys].sort((a, b) => a - b).map((key) => [Math.floor(key / vertices), key % vertices]);
}

/** Whether dots and lines would say more than a picture of the matrix. @param {Graph} graph */
export const isDrawable = (graph, leeway = 1) =>
  graph.vertices <= leeway * MOST_VERTICES &&
  joinedPairs(graph).length <= leeway * Math.max(FEW_PAIRS, 1.75 * graph.vertices);

/** The same graph always gets the same picture. @param {Graph} graph @returns {Point[]} */
export function layout(graph) {
  const n = graph.vertices;
  const pairs = joinedPairs(graph);
  const ring = range(n).map((u) => ({ x: -Math.cos((2 * Math.PI * u) / n), y: -Math.sin((2 * Math.PI * u) / n) }));
  const settled =
    n < 3 || !pairs.length ? [] : range(n <= 12 ? 6 : n <= 24 ? 3 : 1).map((seed) => settle(n, pairs, seed));
  const best = least(
    [...settled, ring].map((points) => fitted(points)),
    (points) => clutter(points, pairs),
  );
  if (2 * pairs.length === n * (n - 1)) return fitted(ring);
  return clutter(best, pairs) < 0.5 ? best : polished(fitted(best, Infinity), pairs, seeded(0));
}

/**
 * Positions for all vertices, keeping those that are known.
 * @param {Graph} graph
 * @param {(Point | null | undefined)[]} known
 * @returns {Point[]}
 */
export function completed(graph, known) {
  const points = range(graph.vertices).map((u) => known[u] ?? null);
  if (!points.some(Boolean)) return layout(graph);
  const pairs = points.every(Boolean) ? [] : joinedPairs(graph);
  points.forEach((point, u) => (points[u] = point ?? freeSpot(u, points, pairs)));
  return /** @type {Point[]} */ (points);
}

/** The given positions, unless a fresh layout is clearly tidier. @param {Graph} graph @param {Point[]} points */
export function unlessTangled(graph, points) {
  const pairs = joinedPairs(graph);
  const tangle = clutter(points, pairs);
  const fresh = tangle > TOLERATED ? layout(graph) : points;
  return tangle > clutter(fresh, pairs) + TOLERATED ? fresh : points;
}

/** @param {number} n @param {Pair[]} pairs @param {number} seed @returns {Point[]} */
function settle(n, pairs, seed) {
  const random = seeded(seed);
  const nodes = range(n).map(() => ({ x: 300 * random() - 150, y: 300 * random() - 150 }));
  forceSimulation(nodes)
    .stop()
    .randomSource(random)
    .velocityDecay(0.25)
    .alphaDecay(0.035)
    .force("link", forceLink(pairs.map(([source, target]) => ({ source, target }))).distance(45))
    .force("charge", forceManyBody().strength(-260))
    .force("x", forceX().strength(0.04))
    .force("y", forceY().strength(0.06))
    .tick(120);
  return levelled(nodes);
}

/** A linear congruential generator. @param {number} seed */
function seeded(seed) {
  let word = 12345 + 7919 * seed;
  return () => (word = (Math.imul(word, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Turned so that the longest extent is horizontal. @param {Point[]} points @returns {Point[]} */
function levelled(points) {
  const mean = (/** @type {(p: Point) => number} */ of) => points.reduce((sum, p) => sum + of(p), 0) / points.length;
  const [x, y] = [mean((p) => p.x), mean((p) => p.y)];
  const turn =
    Math.atan2(
      2 * mean((p) => (p.x - x) * (p.y - y)),
      mean((p) => (p.x - x) ** 2 - (p.y - y) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return points.map((p) => ({ x: p.x * cos + p.y * sin, y: p.y * cos - p.x * sin }));
}

/**
 * Scaled to fill the box, with limited distortion; a very small graph fills less.
 * @param {Point[]} points
 * @returns {Point[]}
 */
function fitted(points, widening = 1.1) {
  const [xs, ys] = [points.map((p) => p.x), points.map((p) => p.y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const fill = Math.min(1, 0.25 + 0.15 * points.length);
  const [wide, tall] = [(2 * WIDE * fill) / (right - left + 1e-9), (2 * fill) / (bottom - top + 1e-9)];
  const [sx, sy] = [Math.min(wide, widening * tall), Math.min(tall, 1.7 * wide)];
  return points.map((p) => ({ x: sx * (p.x - (left + right) / 2), y: sy * (p.y - (top + bottom) / 2) }));
}

/** Crossings, vertices that lie on a line, and vertices that crowd. @param {Point[]} points @param {Pair[]} pairs */
function clutter(points, pairs) {
  const room = 1.6 / Math.sqrt(points.length);
  let total = 0;
  pairs.forEach(([u, v], i) => {
    for (const [w, x] of pairs.slice(0, i)) if (cross(points[u], points[v], points[w], points[x])) total += 1;
    points.forEach((p, w) => w !== u && w !== v && clearance(p, points[u], points[v]) < room / 3 && (total += 2));
  });
  points.forEach((p, u) => points.slice(0, u).forEach((q) => (total += 4 * Math.max(0, 1 - distance(p, q) / room))));
  return total;
}

/**
 * Clear of vertices and lines, and near its neighbours.
 * @param {number} u
 * @param {(Point | null)[]} points
 * @param {Pair[]} pairs
 */
function freeSpot(u, points, pairs) {
  const placed = points.filter((point) => point !== null);
  const near = pairs.filter((pair) => pair.includes(u)).flatMap(([v, w]) => points[v + w - u] ?? []);
  const lines = pairs.flatMap(([v, w]) => (points[v] && points[w] ? [[points[v], points[w]]] : []));
  const spots = range(13 * 9).map((i) => ({ x: WIDE * ((i % 13) / 6 - 1), y: Math.floor(i / 13) / 4 - 1 }));
  return least(spots, (spot) => {
    let cost =
      0.1 * distance(spot, { x: 0, y: 0 }) + 20 * Math.max(0, 0.8 - Math.min(...placed.map((p) => distance(p, spot))));
    for (const [a, b] of lines) if (clearance(spot, a, b) < 0.2) cost += 2;
    for (const p of near)
      cost += (distance(spot, p) + lines.filter(([a, b]) => cross(spot, p, a, b)).length) / near.length;
    return cost;
  });
}

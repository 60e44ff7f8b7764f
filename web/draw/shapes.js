// The lines of a drawing, in pixels. The arcs between two vertices fan out side by side, one direction
// after the other; more than three become one line and a count; loops lie where their vertex has most room.

import { range } from "../model/graph.js";
import { angle, between, clamp, clearance, cross, distance, least, step } from "./plane.js";

/** @import {Point} from "../types.js" */
/** @import {DrawnArc as Arc} from "./looks.js" */
/** @typedef {{arc: Arc, count: number}} Strand One line. It stands for `count` arcs. */
/** @typedef {Strand & {line: Point[], head: Point[], middle: Point}} Shape The line is a Bézier curve. */

const MOST_STRANDS = 3;
/** Up to so many vertices, lines go round the vertices in their way. */
const MOST_AVOIDED = 24;
/** The detours to try, in radii. */
const BOWS = [1, 2, 3, 4.5, 6];
/** Directions all round, starting straight up. */
export const COMPASS = Array.from({ length: 24 }, (_, i) => (Math.PI * (i - 6)) / 12);

/**
 * @param {Arc[]} arcs
 * @param {Point[]} points
 * @param {number} radius
 * @param {number[]} rims How far from each vertex's centre its lines stop.
 * @param {boolean} directed
 * @param {Point} corner The far corner of the window, which loops keep inside.
 * @returns {{shapes: Shape[], taken: number[][]}} `taken` has, for each vertex, the directions of its lines.
 */
export function shapesOf(arcs, points, radius, rims, directed, corner) {
  /** @type {Map<number, Arc[]>} */
  const bundles = new Map();
  /** @type {number[][]} */
  const taken = points.map(() => []);
  for (const arc of arcs) {
    const key = Math.min(arc.u, arc.v) * points.length + Math.max(arc.u, arc.v);
    if (!bundles.get(key)?.push(arc)) bundles.set(key, [arc]);
    if (arc.u === arc.v) continue;
    taken[arc.u].push(angle(points[arc.u], points[arc.v]));
    taken[arc.v].push(angle(points[arc.v], points[arc.u]));
  }
  const few = points.length <= MOST_AVOIDED;
  const lines = few ? arcs.map(({ u, v }) => [points[u], points[v]]) : [];
  const arrow = directed && radius >= 2 ? clamp(0.66 * radius, Math.min(6, 1.5 * radius), 17) : 0;

  const shapes = [...bundles.values()].flatMap((bundle) => {
    const [low, high] = [Math.min(bundle[0].u, bundle[0].v), Math.max(bundle[0].u, bundle[0].v)];
    if (low === high) {
      const direction = roomiest(points[low], taken[low], 2.9 * radius, corner, lines);
      taken[low].push(direction - 0.5, direction + 0.5);
      return strandsOf(bundle).map((strand, i) => ({ ...strand, ...loop(points[low], direction, i, radius, arrow) }));
    }
    const forwards = (/** @type {Arc} */ arc) => !directed || arc.u === low;
    const strands = [...strandsOf(bundle.filter(forwards)), ...strandsOf(bundle.filter((arc) => !forwards(arc)))];
    const [a, b] = [points[low], points[high]];
    const worded = strands.length > 1 && strands.some(({ arc, count }) => count > 1 || arc.label);
    const narrowest = radius * (worded ? 1.4 : strands.length > 3 ? 0.7 : 0.95);
    // Longer lines part further, or their arrowheads would arrive at one spot.
    const spacing = clamp(0.14 * distance(a, b), narrowest, 2 * narrowest);
    const centre = few ? detour(a, b, points, radius, corner) : 0;
    return strands.map(({ arc, count }, i) => {
      const bow = centre + spacing * (i - (strands.length - 1) / 2);
      const { line, head, middle } = forwards(arc)
        ? curve(a, b, bow, rims[low], rims[high], arrow)
        : curve(b, a, -bow, rims[high], rims[low], arrow);
      return { arc, count, line, head, middle };
    });
  });
  return { shapes, taken };
}

/** @param {Arc[]} arcs All in one direction. @returns {Strand[]} */
function strandsOf(arcs) {
  const total = arcs.reduce((sum, arc) => sum + arc.count, 0);
  if (total > MOST_STRANDS || total === arcs.length) return arcs.map((arc) => ({ arc, count: arc.count }));
  return arcs.flatMap((arc) => Array(arc.count).fill({ arc, count: 1 }));
}

/**
 * How far a line bows: not at all if its way is clear, else as little as passes every vertex.
 * @param {Point} a @param {Point} b @param {Point[]} points @param {number} radius @param {Point} corner
 */
function detour(a, b, points, radius, corner) {
  const others = points.filter((p) => p !== a && p !== b);
  if (others.every((p) => clearance(p, a, b) > 1.15 * radius)) return 0;
  const bows = BOWS.flatMap((bow) => [bow * radius, -bow * radius]);
  return least(bows, (bow) => {
    const control = controlOf(a, b, bow);
    const path = range(7).map((i) => between(between(a, control, i / 6), between(control, b, i / 6), i / 6));
    const gap = (/** @type {Point} */ p) => Math.min(...path.slice(1).map((end, i) => clearance(p, path[i], end)));
    const crowding = others.reduce((sum, p) => sum + Math.max(0, 1.8 * radius - gap(p)), 0);
    return crowding + 3 * outside(path[3], corner) + 0.3 * Math.abs(bow);
  });
}

/**
 * The direction from a vertex that is farthest from those taken, and is open for `reach` pixels.
 * @param {Point} centre @param {number[]} taken @param {number} reach @param {Point} corner @param {Point[][]} lines
 */
function roomiest(centre, taken, reach, corner, lines) {
  const passing = lines.filter(([a, b]) => a !== centre && b !== centre && clearance(centre, a, b) < reach);
  return least(COMPASS, (direction) => {
    const spot = step(centre, direction, reach);
    const nearest = Math.max(-1, ...taken.map((other) => Math.cos(direction - other)));
    return nearest + (8 * outside(spot, corner)) / reach + passing.filter(([a, b]) => cross(centre, spot, a, b)).length;
  });
}

/** How far a point is out of the window. @param {Point} p @param {Point} corner */
const outside = ({ x, y }, corner) => Math.max(0, -x, -y, x - corner.x, y - corner.y);

/** @param {Point} a @param {Point} b @param {number} bow */
const controlOf = (a, b, bow) => step(between(a, b, 0.5), angle(a, b) + Math.PI / 2, 1.6 * bow);

/**
 * From rim to rim, `bow` pixels to the side at its middle.
 * @param {Point} a
 * @param {Point} b
 * @param {number} bow
 * @param {number} rimA
 * @param {number} rimB
 * @param {number} arrow
 */
function curve(a, b, bow, rimA, rimB, arrow) {
  const control = controlOf(a, b, bow);
  const start = step(a, angle(a, control), rimA);
  const tip = step(b, angle(b, control), rimB + (arrow ? 1 : 0));
  const end = step(tip, angle(b, control), Math.min(0.7 * arrow, distance(tip, control)));
  return {
    line: bow ? [start, control, end] : [start, end],
    head: arrowhead(tip, angle(b, control), arrow),
    middle: between(between(start, end, 0.5), control, 0.5),
  };
}

/**
 * @param {Point} centre
 * @param {number} direction
 * @param {number} nth Loops nest.
 * @param {number} radius
 * @param {number} arrow
 */
function loop(centre, direction, nth, radius, arrow) {
  const spread = 0.52 + 0.36 * nth;
  const [reach, open] = [radius * (3.5 + 1.5 * nth), 0.62 + 0.16 * nth];
  const [start, tip] = [step(centre, direction - spread, radius), step(centre, direction + spread, radius + 1)];
  const [out, back] = [step(centre, direction - open, reach), step(centre, direction + open, reach)];
  const end = step(tip, angle(tip, back), 0.6 * arrow);
  return {
    line: [start, out, back, end],
    head: arrowhead(tip, angle(tip, back) - 0.12, 0.85 * arrow),
    middle: between(between(start, end, 0.5), between(out, back, 0.5), 0.75),
  };
}

/** @param {Point} tip @param {number} back The direction of its tail. @param {number} length */
function arrowhead(tip, back, length) {
  if (!length) return [];
  return [tip, step(tip, back - 0.4, length), step(tip, back, 0.76 * length), step(tip, back + 0.4, length)];
}

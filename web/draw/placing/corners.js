// The corners of a molecule's chains. Stress moves one atom at a time, so it hardly bends a chain that it has
// pulled straight, and never turns a ring over. Here half of the molecule is moved as one piece.

import { angle, distance, least, step } from "../plane.js";
import { stress } from "./stress.js";

/** @import {Point} from "../../types.js" */
/** @import {Known} from "./arrange.js" */
/** @import {Skeleton} from "./skeleton.js" */

const CORNER = (2 * Math.PI) / 3;
/** A corner that is wider than this has no side of its own yet. */
const STRAIGHT = (5 * Math.PI) / 6;
/** No move brings two atoms nearer than this, in bonds. */
const ROOM = 1.1;

/**
 * A straight corner takes the side that keeps the molecule stretched out, if there is room on either.
 * @param {Point[]} start @param {Skeleton} molecule @param {Float32Array} wanted
 */
export function cornered(start, molecule, wanted) {
  let points = start;
  molecule.neighbours.forEach(([a, b, third], u) => {
    if (b === undefined || third !== undefined) return;
    const corner = angle(points[u], points[b]) - angle(points[u], points[a]);
    const sides = Math.cos(corner) < Math.cos(STRAIGHT) ? [1, -1] : [Math.sign(Math.sin(corner))];
    const choices = sides.flatMap((side) => moved(points, molecule, u, b, (was) => was + side * CORNER - corner));
    if (choices.length) points = least(choices, (choice) => stress(choice, wanted, 1));
  });
  return points;
}

/**
 * Turned over at each bond where another drawing has the same four atoms as a U and this one as a Z, or the reverse.
 * @param {Point[]} start @param {Skeleton} molecule @param {Known} known
 */
export function twistedLike(start, molecule, known) {
  const like = /** @type {Point[]} */ (known);
  const gap = (/** @type {number[]} */ [u, v]) => (like[u] && like[v] ? distance(like[u], like[v]) : Infinity);
  const bond = Math.min(...molecule.pairs.map(gap));
  /** @param {number} u @param {number} v */
  const bonded = (u, v) => gap([u, v]) < 1.4 * bond;
  let points = start;
  for (const [u, v] of molecule.pairs) {
    const a = molecule.neighbours[u].find((w) => w !== v && bonded(u, w));
    const b = molecule.neighbours[v].find((w) => w !== u && bonded(v, w));
    if (a === undefined || b === undefined || !bonded(u, v)) continue;
    /** Positive for a U. @param {Point[]} at */
    const twist = (at, axis = angle(at[u], at[v])) =>
      Math.sin(angle(at[u], at[a]) - axis) * Math.sin(angle(at[v], at[b]) - axis);
    const axis = angle(points[u], points[v]);
    if (twist(points) * twist(like) < 0) [points = points] = moved(points, molecule, u, v, (was) => 2 * axis - was);
  }
  return points;
}

/**
 * With all that lies beyond the bond from u to v given a new bearing from u; nothing in a ring, or without room.
 * @param {Point[]} points @param {Skeleton} molecule @param {number} u @param {number} v @param {(was: number) => number} bearing
 * @returns {Point[][]}
 */
function moved(points, { neighbours }, u, v, bearing) {
  const half = new Set([v]);
  for (const w of half) for (const x of neighbours[w]) if (w !== v || x !== u) half.add(x);
  if (half.has(u)) return [];
  const pivot = points[u];
  const after = points.map((p, w) => (half.has(w) ? step(pivot, bearing(angle(pivot, p)), distance(pivot, p)) : p));
  const rest = points.filter((_, w) => w !== u && !half.has(w));
  return [...half].every((w) => rest.every((p) => distance(p, after[w]) > ROOM)) ? [after] : [];
}

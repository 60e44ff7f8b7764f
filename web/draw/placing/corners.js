// The corners of a molecule's chains. Stress pulls a long chain straight, and then hardly bends it again, since
// that means swinging half the molecule. So here the half is swung as one piece, until the corner has 120°.

import { angle, distance, least, step } from "../plane.js";
import { stress } from "./stress.js";

/** @import {Point} from "../../types.js" */
/** @import {Skeleton} from "./skeleton.js" */

const CORNER = (2 * Math.PI) / 3;
/** A corner that is wider than this has no side of its own yet. */
const STRAIGHT = (5 * Math.PI) / 6;
/** No swing brings two atoms nearer than this, in bonds. */
const ROOM = 1.1;

/**
 * A straight corner takes the side that keeps the molecule stretched out, if there is room on either.
 * @param {Point[]} start @param {Skeleton} molecule @param {Float32Array} wanted
 * @param {boolean} guided Whether it began as a copy of another drawing. Then each corner bends the way that it leans.
 */
export function cornered(start, { neighbours }, wanted, guided) {
  let points = start;
  neighbours.forEach(([a, b, third], u) => {
    if (b === undefined || third !== undefined) return;
    const half = new Set([b]);
    for (const v of half) for (const w of neighbours[v]) if (w !== u) half.add(w);
    if (half.has(a)) return;

    const pivot = points[u];
    const corner = angle(pivot, points[b]) - angle(pivot, points[a]);
    const sides = !guided && Math.cos(corner) < Math.cos(STRAIGHT) ? [1, -1] : [Math.sin(corner) < 0 ? -1 : 1];
    const rest = points.filter((_, v) => v !== u && !half.has(v));
    /** @param {number} turn */
    const swung = (turn) =>
      points.map((p, v) => (half.has(v) ? step(pivot, angle(pivot, p) + turn, distance(pivot, p)) : p));
    const choices = sides
      .map((side) => swung(side * CORNER - corner))
      .filter((choice) => [...half].every((v) => rest.every((p) => distance(p, choice[v]) > ROOM)));
    if (choices.length) points = least(choices, (choice) => stress(choice, wanted, 1));
  });
  return points;
}

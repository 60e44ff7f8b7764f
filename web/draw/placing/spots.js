// Places for new vertices in a drawing whose other vertices stay put.

import { range } from "../../model/graph.js";
import { WIDE, clearance, cross, distance, least, mean, spacingOf, step } from "../plane.js";
import { reached } from "./skeleton.js";

/** @import {Point} from "../../types.js" */
/** @import {Known} from "./arrange.js" */
/** @import {Skeleton} from "./skeleton.js" */

/** In a small drawing, each takes the best spot of the whole box. @param {Skeleton} graph @param {Known} known */
export function withFreeSpots({ n, pairs, neighbours }, known) {
  const points = range(n).map((u) => known[u]);
  const spots = range(13 * 9).map((i) => ({ x: WIDE * ((i % 13) / 6 - 1), y: Math.floor(i / 13) / 4 - 1 }));
  for (const u of range(n).filter((u) => !points[u])) {
    const placed = points.flatMap((point) => point ?? []);
    const near = neighbours[u].flatMap((v) => points[v] ?? []);
    const lines = pairs.flatMap(([v, w]) => (points[v] && points[w] ? [[points[v], points[w]]] : []));
    const best = least(spots, (spot) => {
      const crowding = Math.max(0, 0.8 - Math.min(...placed.map((p) => distance(p, spot))));
      let cost = 0.1 * distance(spot, { x: 0, y: 0 }) + 20 * crowding;
      for (const [a, b] of lines) if (clearance(spot, a, b) < 0.2) cost += 2;
      for (const p of near)
        cost += (distance(spot, p) + lines.filter(([a, b]) => cross(spot, p, a, b)).length) / near.length;
      return cost;
    });
    points[u] = best;
  }
  return /** @type {Point[]} */ (points);
}

/** In a large one, each takes the emptiest spot beside its neighbours, or at the rim. @param {Skeleton} graph @param {Known} known */
export function withNearSpots({ n, neighbours }, known) {
  const points = range(n).map((u) => known[u]);
  const placed = points.flatMap((point) => point ?? []);
  const gap = spacingOf(placed);
  const sources = range(n).filter((u) => points[u]);
  for (const u of new Set([...reached(neighbours, sources), ...range(n)])) {
    if (points[u]) continue;
    const near = neighbours[u].flatMap((v) => points[v] ?? []);
    const centre = near.length ? mean(near) : least(placed, (p) => -distance(p, { x: 0, y: 0 }));
    const around = placed.filter((p) => distance(p, centre) < 4 * gap);
    const spots = range(12).map((i) => step(centre, (Math.PI * i) / 6 + u, near.length > 1 ? 0.7 * gap : gap));
    placed.push((points[u] = least(spots, (spot) => around.reduce((sum, p) => sum + distance(p, spot) ** -2, 0))));
  }
  return /** @type {Point[]} */ (points);
}

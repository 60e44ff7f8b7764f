// A tree without crossings. It starts on circles about its centre, each branch within a wedge of its own
// (after Eades), and then follows the stress, but takes no step that would make two lines cross or touch.

import { range } from "../../model/graph.js";
import { between, clearance, cross, least, step } from "../plane.js";
import { reached } from "./skeleton.js";
import { majorised } from "./stress.js";

/** @import {Point} from "../../types.js" */
/** @import {Skeleton} from "./skeleton.js" */

const ROOM = 0.3;

/** @param {Skeleton} tree @param {Float32Array} wanted @param {number} rounds */
export function treeLayout(tree, wanted, rounds) {
  const points = radial(tree, wanted);
  return majorised([...points], wanted, rounds, 1, (u, best) => {
    const from = points[u];
    const near = linesNear(u, best, points, tree);
    const needed = Math.min(ROOM, roomAt(u, from, points, tree, near));
    const spots = [1.5, 0.6, 0.2].map((share) => between(from, best, share));
    return (points[u] = spots.find((spot) => roomAt(u, spot, points, tree, near) >= needed) ?? from);
  });
}

/** @param {Skeleton} tree @param {Float32Array} hops */
function radial({ n, neighbours }, hops) {
  const root = least(range(n), (u) => hops.subarray(u * n, u * n + n).reduce((a, b) => a + b));
  const depth = hops.subarray(root * n, root * n + n);
  const order = reached(neighbours, [root]);
  const children = neighbours.map((list, u) => list.filter((v) => depth[v] > depth[u]));
  const weight = Array(n).fill(1);
  for (const u of [...order].reverse()) weight[u] = children[u].reduce((sum, v) => sum + weight[v], 0) || 1;

  const [direction, wedge] = [Array(n).fill(0), Array(n).fill(2 * Math.PI)];
  for (const u of order) {
    // Past the tangent at u, a line to a child would dip into the circle of u.
    const open = u === root ? wedge[u] : Math.min(wedge[u], 2 * Math.acos(depth[u] / (depth[u] + 1)));
    let edge = direction[u] - open / 2;
    for (const v of children[u]) {
      wedge[v] = (open * weight[v]) / weight[u];
      direction[v] = edge + wedge[v] / 2;
      edge += wedge[v];
    }
  }
  return range(n).map((u) => step({ x: 0, y: 0 }, direction[u], depth[u]));
}

/** The lines that a step of u could meet. @param {number} u @param {Point} to @param {Point[]} points @param {Skeleton} tree */
function linesNear(u, to, points, { pairs, neighbours }) {
  const ends = [points[u], between(points[u], to, 1.5), ...neighbours[u].map((v) => points[v])];
  const [xs, ys] = [ends.map((p) => p.x), ends.map((p) => p.y)];
  const [left, right] = [Math.min(...xs) - ROOM, Math.max(...xs) + ROOM];
  const [top, bottom] = [Math.min(...ys) - ROOM, Math.max(...ys) + ROOM];
  return pairs.filter((pair) => {
    const a = points[pair[0]];
    const b = points[pair[1]];
    if ((a.x < left && b.x < left) || (a.x > right && b.x > right)) return false;
    return (a.y >= top || b.y >= top) && (a.y <= bottom || b.y <= bottom) && !pair.includes(u);
  });
}

/**
 * With u at p, the least gap between a vertex and a line; negative if two lines cross.
 * @param {number} u @param {Point} p @param {Point[]} points @param {Skeleton} tree @param {Skeleton["pairs"]} lines
 */
function roomAt(u, p, points, { neighbours }, lines) {
  let room = Infinity;
  for (const line of lines) {
    const a = points[line[0]];
    const b = points[line[1]];
    room = Math.min(room, clearance(p, a, b));
    for (const v of neighbours[u]) {
      const q = points[v];
      if (cross(p, q, a, b)) return -1;
      if (a !== q) room = Math.min(room, clearance(a, p, q));
      if (b !== q) room = Math.min(room, clearance(b, p, q));
    }
  }
  return room;
}

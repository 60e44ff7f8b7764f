// Where vertices go. Each component is laid out by stress, so that distance on paper follows distance in the
// graph, from as many seeded starts as its size affords; the best is kept, and the components are packed.
// An edit never runs that again: old vertices stay put, and a new one takes the best free spot.

import { range } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { isMolecule } from "./chemistry.js";
import { aligned, fitted, levelled, packed, spread, widened } from "./placing/arrange.js";
import { cornered, twistedLike } from "./placing/corners.js";
import { polished } from "./placing/polish.js";
import { components, hops, isRingsAndChains, skeletonOf, zigzagDistances } from "./placing/skeleton.js";
import { withFreeSpots, withNearSpots } from "./placing/spots.js";
import { descended, majorised, stress } from "./placing/stress.js";
import { treeLayout } from "./placing/tree.js";
import { clamp, clearance, cross, distance, least } from "./plane.js";

/** @import {Graph, Point} from "../types.js" */
/** @import {Known} from "./placing/arrange.js" */
/** @import {Pair, Skeleton} from "./placing/skeleton.js" */

/** Up to here a drawing is small: it fills a fixed frame, and each matched pair has a colour of its own. */
export const DOZEN = 12;
/** Up to here a layout is quick enough for the main thread. */
export const MOST_AT_ONCE = 80;
const MOST_POLISHED = 20;
const MOST_CORNERED = 200;
/** A stiffness at which only angles and rings count. */
const RIGID = 3000;
const MOST_UNASKED = 2500;
const MOST_VERTICES = 3000;
const MOST_EDGES = 20_000;
const FEW_PAIRS = 66;
/** Pairs of vertices to visit in one round of all the starts, which bounds the time. */
const EFFORT = 24_000;
/** Clutter that is worth bearing to keep a picture that the eye knows. */
const TOLERATED = 2;

/** The layouts that nobody has edited. @type {WeakSet<Point[]>} */
export const untouched = new WeakSet();

/** Whether it can be drawn, if someone asks. @param {Graph} graph */
export const canBeDrawn = ({ vertices, edges }) => vertices <= MOST_VERTICES && edges.length <= MOST_EDGES;

/** Whether dots and lines would say more than a picture of the matrix. */
export const isSparse = memo((/** @type {Graph} */ graph, /** @type {number} */ leeway) => {
  const most = leeway * Math.max(FEW_PAIRS, 4.5 * graph.vertices);
  if (graph.vertices > MOST_UNASKED || !canBeDrawn(graph) || graph.edges.length > 2 * most + graph.vertices)
    return false;
  return graph.edges.length <= most || skeletonOf(graph).pairs.length <= most;
}, 6);

/** Whether it gets its positions at once, and can be edited in its drawing. @param {Graph} graph */
export const isDrawable = (graph, leeway = 1) => graph.vertices <= leeway * MOST_AT_ONCE && isSparse(graph, leeway);

/**
 * The same graph always gets the same picture.
 * @param {Graph} graph
 * @param {Known} like Another picture, which this one should resemble as far as it can at no cost in clarity.
 * @returns {Point[]}
 */
export function layout(graph, like = []) {
  const whole = skeletonOf(graph);
  const small = whole.n <= DOZEN && !isMolecule(graph);
  let points = small ? smallLayout(whole) : largeLayout(whole, like, isMolecule(graph));
  if (small && like.filter(Boolean).length > 1) points = fitted(aligned(points, like));
  untouched.add(points);
  return points;
}

/** Positions for all vertices, keeping those that are known. @param {Graph} graph @param {Known} known @returns {Point[]} */
export function completed(graph, known) {
  const points = range(graph.vertices).map((u) => known[u]);
  const missing = points.filter((point) => !point).length;
  if (missing === graph.vertices || missing > Math.max(DOZEN, graph.vertices / 2)) return layout(graph);
  if (!missing) return /** @type {Point[]} */ (points);
  return (graph.vertices <= MOST_POLISHED ? withFreeSpots : withNearSpots)(skeletonOf(graph), points);
}

/** The given positions, unless a fresh layout is clearly tidier. @param {Graph} graph @param {Point[]} points */
export function unlessTangled(graph, points) {
  const { pairs } = skeletonOf(graph);
  const tangle = clutter(points, pairs);
  const fresh = tangle > TOLERATED ? layout(graph) : points;
  return tangle > clutter(fresh, pairs) + TOLERATED ? fresh : points;
}

/** Here every crossing shows, so clutter decides, and what is left of it is polished. @param {Skeleton} whole */
function smallLayout(whole) {
  const { n, pairs } = whole;
  const ring = range(n).map((u) => ({ x: -Math.cos((2 * Math.PI * u) / n), y: -Math.sin((2 * Math.PI * u) / n) }));
  if (!pairs.length || 2 * pairs.length === n * (n - 1)) return fitted(ring, 1.1, 1.7);
  const settled = range(6).map((seed) =>
    assembled(whole, (part) => levelled(settle(part, false, [], 1, seeded(seed)))),
  );
  const best = least(
    [...settled, ring].map((points) => fitted(points, 1.1, 1.7)),
    (points) => clutter(points, pairs),
  );
  return clutter(best, pairs) < 0.5 ? best : polished(fitted(best, Infinity, 1.7), pairs, seeded(0));
}

/** @param {Skeleton} whole @param {Known} like @param {boolean} molecule */
function largeLayout(whole, like, molecule) {
  const starts = clamp(Math.floor(EFFORT / whole.n ** 2), 1, 16);
  let tangled = false;
  const points = assembled(whole, (part) => {
    const known = part.members.map((u) => like[u]);
    const guided = known.filter(Boolean).length > 1;
    const chemical = (molecule && part.pairs.length < 1.5 * part.n) || isRingsAndChains(part);
    const settled = settle(part, chemical, guided ? known : [], starts, seeded(0));
    const turned = guided ? aligned(settled, known) : levelled(settled);
    if (chemical) return crossings(turned, part.pairs, 1) ? spread(turned) : turned;
    // Rings and lattices keep their shape. The rest may take the window's, and where lines cross already,
    // vertices may push each other aside.
    if (part.pairs.length < part.n || !crossings(turned, part.pairs, 1))
      return part.n > whole.n / 2 && part.neighbours.some((list) => list.length > 4) ? widened(turned) : turned;
    tangled = true;
    return spread(part.n > whole.n / 2 ? widened(turned) : turned);
  });
  if (!tangled || whole.n > MOST_POLISHED || like.length) return fitted(points);
  return polished(fitted(points, Infinity, 1.7), whole.pairs, seeded(0), true);
}

/** @param {Skeleton} whole @param {(part: Skeleton & {members: number[]}) => Point[]} layOut */
function assembled(whole, layOut) {
  const parts = components(whole);
  /** @type {Point[]} */
  const points = Array(whole.n);
  packed(parts.map((part) => (part.n > 2 ? layOut(part) : range(part.n).map((x) => ({ x, y: 0 }))))).forEach(
    (placed, i) => parts[i].members.forEach((u, rank) => (points[u] = placed[rank])),
  );
  return points;
}

/** One component, with edges of about length 1. @param {Skeleton} part @param {boolean} chemical @param {Known} known @param {number} starts @param {() => number} random */
function settle(part, chemical, known, starts, random) {
  const { n, pairs } = part;
  const [wanted, stiffness] = chemical ? [zigzagDistances(part), 30] : [hops(part), 1];
  const rounds = clamp(Math.round(4e7 / n ** 2), 12, 30);
  const finish = (/** @type {Point[]} */ start) =>
    majorised(start, wanted, n > 500 ? 4 : n > DOZEN ? rounds : 120, stiffness);

  const tries = range(starts).map(() => finish(descended(n, wanted, rounds, random)));
  const guided = known.length ? finish(finish(unitEdges(withNearSpots(part, known), pairs))) : null;
  if (guided) tries.push(guided);
  /** @param {Point[]} points */
  function cost(points) {
    const crossed = n > MOST_AT_ONCE ? 0 : Math.min(crossings(points, pairs, 5), 5);
    return (stress(points, wanted, stiffness) + 0.1) * (1 + crossed) * (points === guided ? 0.5 : 1);
  }
  let best = tries.length > 1 ? least(tries, cost) : tries[0];
  if (chemical && n <= MOST_CORNERED)
    best = majorised(twistedLike(cornered(best, part, wanted), part, known), wanted, 60, RIGID);
  return pairs.length < n && crossings(best, pairs, 1) ? treeLayout(part, wanted, n > 500 ? 6 : 50) : best;
}

/** @param {Point[]} points @param {Pair[]} pairs */
function unitEdges(points, pairs) {
  const lengths = pairs.map(([u, v]) => distance(points[u], points[v])).sort((a, b) => a - b);
  const unit = lengths[lengths.length >> 1] || 1;
  return points.map(({ x, y }) => ({ x: x / unit, y: y / unit }));
}

/** A linear congruential generator. @param {number} seed */
function seeded(seed) {
  let word = 12345 + 7919 * seed;
  return () => (word = (Math.imul(word, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** @param {Point[]} points @param {Pair[]} pairs @param {number} enough The count stops soon after this. */
function crossings(points, pairs, enough = Infinity) {
  const [tails, heads] = [0, 1].map((end) => pairs.map((pair) => points[pair[end]]));
  let total = 0;
  for (let i = 0; i < pairs.length && total < enough; i++)
    for (let j = 0; j < i; j++) if (cross(tails[i], heads[i], tails[j], heads[j])) total++;
  return total;
}

/** Crossings, vertices that lie on a line, and vertices that crowd. @param {Point[]} points @param {Pair[]} pairs */
function clutter(points, pairs) {
  const room = 1.6 / Math.sqrt(points.length);
  let total = crossings(points, pairs);
  for (const [u, v] of pairs)
    points.forEach((p, w) => w !== u && w !== v && clearance(p, points[u], points[v]) < room / 3 && (total += 2));
  points.forEach((p, u) => points.slice(0, u).forEach((q) => (total += 4 * Math.max(0, 1 - distance(p, q) / room))));
  return total;
}

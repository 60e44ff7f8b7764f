// The positions of graphs that have none in the state. A small graph's come at once, and a large one's from a
// worker. They are kept by the graph's list of names, which its labelled and undirected readings share.

import { counter } from "../model/graph.js";
import { MOST_AT_ONCE, completed, layout, untouched } from "./layout.js";

/** @import {Graph, Point} from "../types.js" */
/** @import {Known} from "./placing/arrange.js" */

/** Null while they are being worked out. @type {WeakMap<string[], Point[] | null>} */
const places = new WeakMap();
/** Who is told when a graph's positions change. @type {Set<{names: string[], tell: () => void}>} */
export const listeners = new Set();
/** The large graphs that were laid out last. @type {Graph[]} */
let recent = [];
/** @type {Worker | undefined} */
let worker;
let queue = Promise.resolve();

/**
 * Asking starts the work.
 * @param {Graph} graph
 * @param {Known} [like] A picture that it should resemble.
 */
export function placesOf(graph, like) {
  if (places.has(graph.names)) return places.get(graph.names) ?? null;
  if (graph.vertices <= MOST_AT_ONCE) places.set(graph.names, layout(graph, like));
  else {
    places.set(graph.names, null);
    layOutLater(graph, like);
  }
  return places.get(graph.names) ?? null;
}

/** @param {Graph} graph @param {Point[]} points */
export function setPlaces(graph, points) {
  places.set(graph.names, points);
  for (const { names, tell } of listeners) if (names === graph.names) tell();
}

/** The positions that it has stay until the new ones arrive. @param {Graph} graph @param {Known} [like] */
export function layOutLater(graph, like) {
  queue = queue.then(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    // A search brings one picture after another, and only the last is still awaited.
    if (![...listeners].some(({ names }) => names === graph.names))
      return void (places.get(graph.names) || places.delete(graph.names));
    const known = like ? null : inherited(graph);
    const points = known ? completed(graph, known) : await inWorker(graph, like);
    untouched.add(points);
    if (!like) recent = [graph, ...recent].slice(0, 3);
    setPlaces(graph, points);
  });
}

/** After a small edit of a large graph's text, each vertex keeps its place by name. @param {Graph} graph */
function inherited(graph) {
  for (const old of recent) {
    const index = new Map(old.names.map((name, u) => [name, u]));
    const was = graph.names.map((name) => index.get(name) ?? -1);
    const count = counter(old);
    const kept = graph.edges.filter(([u, v]) => count(was[u], was[v])).length;
    if (kept > 0.9 * Math.max(graph.edges.length, old.edges.length)) return was.map((u) => places.get(old.names)?.[u]);
  }
  return null;
}

/** Should the worker fail, a slow picture is better than none. @param {Graph} graph @param {Known} [like] @returns {Promise<Point[]>} */
function inWorker(graph, like) {
  return new Promise((resolve) => {
    worker ??= new Worker(new URL("placing/worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => {
      worker = undefined;
      resolve(layout(graph, like));
    };
    worker.postMessage({ graph: { ...graph, attributes: undefined }, like });
  });
}

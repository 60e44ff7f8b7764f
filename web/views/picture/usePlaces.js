import { useLayoutEffect, useState } from "preact/hooks";
import { listeners, placesOf } from "../../draw/places.js";

/**
 * A graph's own positions; null until they have been worked out, or without a graph.
 * @param {import("../../types.js").Graph | null} graph
 * @param {import("../../draw/placing/arrange.js").Known} [like]
 */
export function usePlaces(graph, like) {
  const [, tell] = useState({});
  const names = graph?.names;
  useLayoutEffect(() => {
    if (!names) return;
    const listener = { names, tell: () => tell({}) };
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [names]);
  return graph && placesOf(graph, like);
}

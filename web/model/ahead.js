// What the views will derive from a large answer, worked out in slices before they are given it.

import { changesOf } from "./changes.js";
import { STRIDE } from "./gradual.js";
import { counter } from "./graph.js";
import { matchOf } from "./match.js";
import { resultLayer, sceneOf, showsBoth } from "./scene.js";
import { excerptOf, isRevision, unionOf, wholeGraph } from "./stage.js";
import { asSolved } from "./task.js";

/** @import {Result, State, Task} from "../types.js" */

/** @param {Task} task */
export const isHeavy = ({ g, h }) => g.edges.length + h.edges.length > 3 * STRIDE;

/** @param {Task} task @param {Result} result @param {State["overlay"]} overlaid */
export async function lookAhead(task, result, overlaid) {
  const { question, mappings } = result;
  if (!mappings[0]) return;
  for (const graph of Object.values(asSolved(task))) await counter.ahead(graph);
  const match = await matchOf.ahead(task, result, mappings[0]);
  const revision = isRevision(match, result);
  const overlay = overlaid || question === "supergraph" || (revision && question !== "distance");
  if (revision || question === "distance" || question === "extend") await changesOf.ahead(match, result);
  await sceneOf.ahead(match, result, overlay, null);
  if (showsBoth(result, overlay)) await unionOf.ahead(match, result);
  await excerptOf.ahead(match, result, wholeGraph(match, result, overlay));
  await resultLayer.ahead(result, match);
}

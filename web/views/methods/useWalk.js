// Where the watcher is in a method's run. Python makes the frames; only the one on show is held here.

import { useEffect, useMemo, useState } from "preact/hooks";
import { problemOf, startJob } from "../../solver/client.js";

/** @import {Job} from "../../solver/client.js" */
/** @import {Graph, Mapping, Problem, Result, Task} from "../../types.js" */

/**
 * @typedef {object} Frame
 * @property {number} index
 * @property {"step" | "solution" | "end"} kind
 * @property {string} sentence
 * @property {Mapping} mapping Empty when nothing is placed.
 * @property {Record<string, any>} state The method's own; its `view` says how to draw it.
 * @property {number | null} value Of the best solution so far.
 * @property {Graph} host H, with the vertices that extend adds.
 * @property {Result | null} result At the end.
 */

/** @typedef {{task?: Task, frame?: Frame, problem?: Problem, reached?: number}} Shown `reached` counts along a long jump. */

/** @param {Task} task */
export function useWalk(task) {
  const [shown, setShown] = useState(/** @type {Shown} */ ({}));

  const moves = useMemo(() => {
    /** @type {Job | undefined} */
    let job;
    // Ahead of the frame on show while a reply is awaited, so that quick key presses all count.
    let position = 0;

    /** @param {number} index @param {Frame["kind"]} until */
    async function seek(index, until = "step") {
      job?.cancel();
      if (until === "step") position = Math.max(0, index);
      const onProgress = (/** @type {number} */ reached) => setShown((old) => ({ ...old, reached }));
      const mine = (job = startJob("methods.step", { ...task, index, until }, onProgress));
      try {
        const frame = await mine.done;
        if (job !== mine || !frame) return;
        position = frame.index;
        setShown({ task, frame });
      } catch (error) {
        setShown({ task, problem: problemOf(error) });
      }
    }

    return {
      first: () => seek(0),
      back: () => seek(position - 1),
      next: () => seek(position + 1),
      solution: () => seek(position + 1, "solution"),
      last: () => seek(position, "end"),
      stop: () => job?.stop(),
      cancel: () => job?.cancel(),
    };
  }, [task]);

  useEffect(() => {
    moves.first();
    return moves.cancel;
  }, [moves]);

  /** @type {Shown} */
  const current = shown.task === task ? shown : {};
  return { ...current, moves };
}

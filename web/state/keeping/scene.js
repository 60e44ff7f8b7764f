// Where a link opens: its record's `open`. A release that does not know it still asks the same question.

/** @import {State} from "../../types.js" */

/** @param {State} state */
export function sceneOf({ tool, step, stepMethod }) {
  return tool === "steps" ? { step: step ?? 0, method: stepMethod ?? undefined } : undefined;
}

/** @param {any} open @returns {Partial<State>} */
export function sceneFrom(open) {
  const stepping = Number.isSafeInteger(open?.step) && open.step >= 0;
  return {
    tool: stepping ? "steps" : null,
    step: stepping ? open.step : null,
    stepMethod: stepping && typeof open.method === "string" ? open.method : null,
  };
}

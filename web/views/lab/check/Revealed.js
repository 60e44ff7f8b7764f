// The best answer known: the workbench's own, or the one that a check found.

import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";
import { written } from "./draft.js";
import { MappedPair } from "./MappedPair.js";

/** @import {Result, State, Task} from "../../../types.js" */

const MOST_WRITTEN = 10;

/** @param {{state: State, task: Task, better?: Result | null}} props */
export function Revealed({ state, task, better }) {
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => void ref.current?.scrollIntoView({ block: "nearest" }), []);
  const { answer } = state;
  const result = better ?? (answer.task === task ? answer.result : null);
  const names = (task.question === "extend" && result?.graph ? result.graph : task.h).names;
  const text =
    result && written(result.mappings.slice(0, MOST_WRITTEN), names) + (result.listed > MOST_WRITTEN ? "; …" : "");

  return html`<section class="stack check-revealed" ref=${ref} data-test="optimum" aria-live="polite">
    ${!result && html`<p class=${answer.problem ? "problem" : "muted"}>${answer.problem?.message ?? "Still searching…"}</p>`}
    ${
      result &&
      html`<p class="row">
        <span class="sentence">${result.sentence}</span>
        <span class="badge ${result.proven ? "good" : "open"}">${result.standing}</span>
      </p>`
    }
    ${
      result?.mappings[0] &&
      html`<${MappedPair} state=${state} task=${task} mapping=${result.mappings[0]} label="under the best mapping" />
        <p class="field check-written"><span>Mapping</span><code>${text}</code></p>`
    }
  </section>`;
}

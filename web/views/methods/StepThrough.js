// Step through: a textbook method on the user's graphs, one move at a time.

import { html } from "htm/preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { asSolved, methodsFor } from "../../model/task.js";
import { setOptions } from "../../state/actions.js";
import { number } from "../../words.js";
import { Segments } from "../parts/Segments.js";
import { Controls } from "./Controls.js";
import { Placement } from "./Placement.js";
import { MethodState } from "./states/MethodState.js";
import { useWalk } from "./useWalk.js";

/** @import {State, Task} from "../../types.js" */
/** @import {Frame} from "./useWalk.js" */

/** What the best value so far is called. McSplit has its incumbent instead. @type {Record<string, string>} */
const TALLIES = {
  "common-edges": "Most in common",
  supergraph: "Smallest supergraph",
  distance: "Cheapest edits",
  embed: "Copies found",
  extend: "Fewest to add",
};

/** @param {{state: State, task: Task}} props */
export function StepThrough({ state, task }) {
  const methods = methodsFor(task.question, task.options).filter(({ name }) => name !== "auto");
  const method = methods.find(({ name }) => name === task.options.method) ?? methods[0];
  const watched = useMemo(() => ({ ...task, options: { ...task.options, method: method.name } }), [task, method]);
  const { frame, problem, reached, moves } = useWalk(watched);
  const { g } = asSolved(task);

  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  const ready = Boolean(frame);
  useEffect(() => {
    // Only straight after the click that opened it: the tool also comes back while someone types in a box.
    if (!ready || !document.activeElement?.matches('[data-test="tool-steps"]')) return;
    panel.current?.focus({ preventScroll: true });
    panel.current?.closest('[data-test="tool"]')?.scrollIntoView({ block: "nearest" });
  }, [ready]);

  return html`<div class="walk" ref=${panel} tabindex="-1" data-test="walk" data-method=${method.name}>
    <div class="row">
      <${Segments}
        label="Method to step through"
        choices=${Object.fromEntries(methods.map(({ name, title }) => [name, title]))}
        value=${method.name}
        onChange=${(/** @type {string} */ name) => setOptions({ method: name })}
      />
      <span class="muted walk-idea">${method.idea}</span>
    </div>
    ${
      problem
        ? html`<p class="note" role="status" data-test="walk-problem">${problem.message}</p>`
        : html`<${Controls} frame=${frame} reached=${reached} moves=${moves} panel=${panel} />
            <div class="walk-caption ${frame?.kind ?? ""}">
              <p
                class="sentence"
                aria-live="polite"
                data-test="step"
                data-index=${frame?.index}
                data-kind=${frame?.kind}
                data-value=${frame?.value}
              >
                ${frame?.sentence.replaceAll(" → ", "\u00a0→\u00a0") ?? "Getting ready…"}
              </p>
              ${frame && task.question in TALLIES && html`<span class="badge ${frame.kind === "step" ? "" : "good"}">${tally(task, frame)}</span>`}
            </div>
            <div class="walk-stage">
              ${
                frame &&
                html`<${Placement}
                    question=${task.question}
                    g=${g}
                    frame=${frame}
                    positions=${{ g: state.g.positions, h: state.h.positions }}
                  />
                  <${MethodState} g=${g} frame=${frame} />`
              }
            </div>`
    }
  </div>`;
}

/** @param {Task} task @param {Frame} frame */
function tally({ question }, { value }) {
  return value === null ? "No solution yet" : `${TALLIES[question]}: ${number(value)}`;
}

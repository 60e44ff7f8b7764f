// Check my answer: a mapping, a graph or a number; then the verdict, and on request the optimum.

import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { onPage } from "../../words.js";
import { Segments } from "../parts/Segments.js";
import { AnswerGraph } from "./check/AnswerGraph.js";
import { MappingBuilder } from "./check/MappingBuilder.js";
import { Revealed } from "./check/Revealed.js";
import { NumberField } from "./NumberField.js";
import { useJob } from "./useJob.js";

/** @import {Graph, Result, State, Task} from "../../types.js" */
/** @typedef {{valid: boolean | null, optimal: boolean | null, reason: string, better: Result | null, notes: string[]}} Verdict */

const FORMS = { mapping: "A mapping", answer: "A graph", value: "A number" };

/**
 * What was entered outlives the panel, which goes whenever a graph is being typed. A mapping that was
 * only clicked together is dropped with the graphs that it was `clickedOn`.
 */
let saved = {
  form: /** @type {keyof typeof FORMS} */ ("mapping"),
  mapping: "",
  answer: "",
  value: "",
  clickedOn: /** @type {Graph[] | null} */ (null),
};

/** @param {{state: State, task: Task}} props */
export function CheckAnswer({ state, task }) {
  const job = useJob();
  const [draft, setDraft] = useState(saved);
  const [checked, setChecked] = useState(/** @type {{task: Task, draft: object, verdict: Verdict} | null} */ (null));
  const [revealedFor, setRevealedFor] = useState(/** @type {Task | null} */ (null));
  useEffect(job.cancel, [task, draft]);

  /** @param {Partial<typeof saved>} changes */
  const set = (changes) => setDraft((saved = { ...saved, ...changes }));
  const { form, clickedOn } = draft;
  const stale = clickedOn && (clickedOn[0] !== task.g || clickedOn[1] !== task.h);
  const entered = form === "mapping" && stale ? "" : draft[form];
  const verdict = checked?.task === task && checked.draft === draft ? checked.verdict : null;
  const revealed = revealedFor === task;

  /** @param {SubmitEvent} event */
  async function check(event) {
    event.preventDefault();
    if (!entered.trim()) return;
    const news = await job.start("lab.check", { ...task, [form]: entered });
    if (news) setChecked({ task, draft, verdict: news });
  }

  /** @param {string} mapping @param {boolean} typed */
  const onMapping = (mapping, typed) => set({ mapping, clickedOn: typed ? null : [task.g, task.h] });

  return html`<form class="stack check" novalidate onSubmit=${check}>
    <${Segments}
      label="Your answer is"
      choices=${FORMS}
      value=${form}
      onChange=${(/** @type {any} */ chosen) => set({ form: chosen })}
    />
    ${form === "mapping" && html`<${MappingBuilder} state=${state} task=${task} text=${entered} onText=${onMapping} />`}
    ${form === "answer" && html`<${AnswerGraph} question=${task.question} text=${entered} onText=${(/** @type {string} */ answer) => set({ answer })} />`}
    ${form === "value" && html`<${NumberField} label="The value that you take to be the optimum" step="any" value=${entered} onChange=${(/** @type {string} */ value) => set({ value })} />`}
    <div class="row">
      <button type="submit" class="primary" disabled=${!entered.trim()}>Check</button>
      <button type="button" aria-expanded=${revealed} onClick=${() => setRevealedFor(revealed ? null : task)}>
        ${revealed ? "Hide" : "Reveal"} the optimum
      </button>
      ${job.busy && html`<progress aria-label="Checking"></progress><button type="button" onClick=${job.stop}>Stop checking</button>`}
    </div>
    <div
      class="check-verdict"
      role="status"
      data-test="verdict"
      data-valid=${String(verdict?.valid)}
      data-optimal=${String(verdict?.optimal)}
    >
      ${job.problem && html`<p class="problem">${onPage(job.problem)}</p>`}
      ${
        verdict &&
        html`<p class="sentence ${look(verdict)}">${verdict.reason}</p>
          ${verdict.notes.map((note) => html`<p class="muted">${onPage(note)}</p>`)}`
      }
    </div>
    ${revealed && html`<${Revealed} state=${state} task=${task} better=${verdict?.better} />`}
  </form>`;
}

/** @param {Verdict} verdict */
const look = ({ valid, optimal }) => (optimal ? "check-good" : valid === false ? "check-bad" : "check-open");

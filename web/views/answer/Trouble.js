import { html } from "htm/preact";
import { isSymmetric } from "../../model/graph.js";
import { setUndirected, symmetrise } from "../../state/actions.js";
import { openFiles } from "../../state/opening.js";
import { tryAgain } from "../../state/reading.js";
import { askAgain } from "../../state/solving.js";
import { update } from "../../state/store.js";
import { FormatSelect } from "../parts/FormatSelect.js";

/** @import {State} from "../../types.js" */

/** Why there is no answer, and the ways out. @param {{state: State}} props */
export function Trouble({ state }) {
  const { title, message, remedies } = diagnose(state);
  return html`<div class="trouble">
    <div role="alert">
      <p class="sentence">${title}</p>
      <p class="problem" data-test="problem">${message}</p>
    </div>
    ${remedies && html`<div class="row">${remedies}</div>`}
  </div>`;
}

/** @param {State} state */
function diagnose({ opening, g, h, answer, options }) {
  if (opening) {
    const reopen = (/** @type {string | null} */ format) => openFiles(opening.files, { into: opening.into, format });
    return {
      title: "That file could not be read. The graphs are as they were.",
      message: opening.problem?.message,
      remedies: html`<button class="primary" onClick=${() => update({ opening: null })}>Back to the answer</button>
        <button onClick=${() => reopen(opening.format)}>Try again</button>
        <${FormatSelect}
          label="Format of the file"
          guess="Choose its format"
          value=${opening.format}
          onChange=${reopen}
        />`,
    };
  }

  const which = g.problem ? "g" : "h";
  const unread = g.problem ?? h.problem;
  if (unread) {
    return {
      title: `${which.toUpperCase()} cannot be read yet.`,
      message: unread.message,
      remedies: !unread.cause && html`<button onClick=${() => tryAgain(which)}>Try again</button>`,
    };
  }

  const message = answer.problem?.message;
  if (!answer.problem?.cause)
    return { title: "There is no answer.", message, remedies: html`<button onClick=${askAgain}>Start again</button>` };
  const lopsided = options.undirected && [g, h].some(({ graph }) => !isSymmetric(graph));
  return {
    title: "The question cannot be asked this way.",
    message,
    remedies:
      lopsided &&
      html`<button onClick=${symmetrise}>Ignore the directions</button>
        <button onClick=${() => setUndirected(false)}>Keep them directed</button>`,
  };
}

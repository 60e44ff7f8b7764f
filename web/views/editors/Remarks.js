import { html } from "htm/preact";
import { makeGraph } from "../../model/graph.js";
import { editGraph } from "../../state/actions.js";
import { onPage } from "../../words.js";

/** @import {Side, Which} from "../../types.js" */

/** What Python had to say about a text: its error, or what it assumed. @param {{which: Which, side: Side}} props */
export function Remarks({ which, side: { text, problem, read } }) {
  const startBlank = () => editGraph(which, ({ directed }) => makeGraph([], [], directed), { known: [] });
  const offer = problem && !text.trim() && html`<button class="link" onClick=${startBlank}>Draw it instead</button>`;
  return html`<div class="remarks" id="remarks-${which}" data-test="remarks-${which}">
    ${
      problem
        ? html`<p class="problem">${problem.message} ${offer}</p>`
        : read?.notes.map((note) => html`<p class="note">${onPage(note)}</p>`)
    }
  </div>`;
}

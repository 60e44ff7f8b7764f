import { html } from "htm/preact";
import { onPage } from "../../words.js";

/** @import {Side, Which} from "../../types.js" */

/**
 * What Python had to say about a text: its error, or what it assumed.
 * @param {{which: Which} & Pick<Side, "problem" | "read">} props
 */
export function Remarks({ which, problem, read }) {
  return html`<div class="remarks" id="remarks-${which}" data-test="remarks-${which}">
    ${
      problem
        ? html`<p class="problem">${problem.message}</p>`
        : read?.notes.map((note) => html`<p class="note">${onPage(note)}</p>`)
    }
  </div>`;
}

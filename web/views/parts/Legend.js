import { html } from "htm/preact";
import { KEY_WIDTH, entriesOf } from "../../draw/key.js";
import { inked } from "../picture/inked.js";
import { legends } from "../picture/shared.js";

/** What each kind of line, each colour and each sign means. @param {import("../../draw/key.js").Key} props */
export function Legend(props) {
  const entries = entriesOf(props);
  return html`<ul
    class="legend"
    aria-label="Legend"
    ref=${(/** @type {Element | null} */ list) => void (list && legends.set(list, entries))}
  >
    ${entries.map(
      ({ inks, meaning }) =>
        html`<li>
          <svg viewBox="${-KEY_WIDTH / 2} -8 ${KEY_WIDTH} 16" aria-hidden="true">${inks.map(inked)}</svg>${meaning}
        </li>`,
    )}
  </ul>`;
}

import { html } from "htm/preact";
import { number } from "../../words.js";

/** How many mappings have each value. @param {{bars: [number, number][], best: number, measure: string}} props */
export function Histogram({ bars, best, measure }) {
  const most = Math.max(...bars.map(([, count]) => count));
  return html`<figure class="histogram">
    <ol class="scroll" tabindex="0" aria-label=${measure}>
      ${bars.map(
        ([value, count]) =>
          html`<li class=${value === best ? "best" : ""}>
            <span>${number(count)}</span>
            <span class="bar" style=${{ "--share": count / most }} />
            <b>${number(value)}</b>
          </li>`,
      )}
    </ol>
    <figcaption class="muted">${measure}</figcaption>
  </figure>`;
}

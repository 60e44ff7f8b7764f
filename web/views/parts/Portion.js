import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { range } from "../../model/graph.js";
import { number } from "../../words.js";

const PORTION = 60;

/**
 * A list that may be very long, shown a portion at a time.
 * @param {{look: string, label: string, length: number, item: (index: number) => unknown}} props
 */
export function Portion({ look, label, length, item }) {
  const [shown, setShown] = useState(PORTION);
  return html`
    <ol class=${look} aria-label=${label}>
      ${range(Math.min(shown, length)).map(item)}
    </ol>
    ${
      length > shown &&
      html`<button class="link" onClick=${() => setShown(shown + PORTION)}>
        Show more (${number(length - shown)} left)
      </button>`
    }
  `;
}

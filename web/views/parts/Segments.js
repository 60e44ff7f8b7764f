import { html } from "htm/preact";

/**
 * A row of buttons of which one is down.
 * @template {string} T
 * @param {{label: string, choices: Record<T, string>, value: T, onChange: (value: T) => void,
 *   look?: "segments" | "tabs"}} props
 */
export function Segments({ label, choices, value, onChange, look = "segments" }) {
  const entries = /** @type {[T, string][]} */ (Object.entries(choices));
  return html`<div class=${look} role="group" aria-label=${label}>
    ${entries.map(
      ([name, title]) =>
        html`<button type="button" aria-pressed=${name === value} onClick=${() => onChange(name)}>${title}</button>`,
    )}
  </div>`;
}

import { html } from "htm/preact";
import { built } from "../../built.js";

/**
 * Says which format was recognised, and lets the user insist on another.
 * @param {{label: string, guess?: string, value?: string | null, onChange: (format: string | null) => void}} props
 */
export function FormatSelect({ label, guess, value, onChange }) {
  const choose = (/** @type {{currentTarget: HTMLSelectElement}} */ event) =>
    onChange(event.currentTarget.value || null);
  return html`<select class="format" aria-label=${label} title=${label} value=${value ?? ""} onChange=${choose}>
    <option value="">${(!value && guess) || "Format: auto"}</option>
    <optgroup label="Read it as">
      ${built.formats.read.map(({ name, title }) => html`<option value=${name}>${title}</option>`)}
    </optgroup>
  </select>`;
}

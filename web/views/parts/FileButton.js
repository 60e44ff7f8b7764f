import { html } from "htm/preact";

/**
 * A file input dressed as a button.
 * @param {{label: string, look: string, onFiles: (files: File[]) => void, hook?: string,
 *   children?: import("preact").ComponentChildren}} props
 */
export function FileButton({ label, look, onFiles, hook, children }) {
  /** @param {{currentTarget: HTMLInputElement}} event */
  function onChange({ currentTarget: input }) {
    onFiles([...(input.files ?? [])]);
    input.value = ""; // so that the same file can be chosen again
  }
  return html`<label class="button ${look}" title=${label}>
    ${children}
    <input class="visually-hidden" type="file" multiple aria-label=${label} data-test=${hook} onChange=${onChange} />
  </label>`;
}

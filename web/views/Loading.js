import { html } from "htm/preact";
import { startPython } from "../solver/python.js";

/** @param {number} bytes */
const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

/**
 * Python or a library on its way, or the reason that it did not come.
 * @param {{python: import("../types.js").Python}} props
 */
export function Loading({ python: { status, download, message, outdated } }) {
  if (status === "failed") {
    return html`<div class="loading">
      <p class="problem" role="alert">Python could not be loaded: ${message} Your graphs are kept.</p>
      <button class="primary" onClick=${() => (outdated ? location.reload() : startPython())}>
        ${outdated ? "Reload" : "Retry"}
      </button>
    </div>`;
  }
  const { what = "Python", loaded = 0, total = 1 } = download ?? {};
  const arrived = loaded >= total;
  // Starting takes about as long as a quick download, and cannot be measured: it gets the bar's last tenth.
  return html`<div class="loading">
    <p>${arrived ? "Starting" : "Loading"} ${what}…</p>
    <progress aria-label="Loading ${what}" max="1" value=${(0.9 * loaded) / total}></progress>
    <span class="muted" aria-hidden="true"
      >${download && !arrived && `${megabytes(loaded)} of ${megabytes(total)} MB`}</span
    >
  </div>`;
}

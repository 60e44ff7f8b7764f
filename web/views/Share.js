import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo } from "../state/keeping/link.js";
import { getState } from "../state/store.js";

/** A link to the work as it stood when the dialog opened. */
export function Share() {
  const [link, setLink] = useState(/** @type {string | null} */ (""));
  const [outcome, setOutcome] = useState("");
  useEffect(() => void linkTo(getState()).then(setLink), []);

  async function copy() {
    try {
      await navigator.clipboard.writeText(link ?? "");
      setOutcome("Copied.");
    } catch {
      setOutcome("This browser will not copy it for you: select the link and copy it.");
    }
  }

  if (link === null)
    return html`<p class="problem" role="alert">
      These graphs are too large for a link. Export them, and send the files.
    </p>`;
  const select = (/** @type {{currentTarget: HTMLInputElement}} */ event) => event.currentTarget.select();
  return html`<div class="stack">
    <p>The link itself holds both graphs, their drawings, the question and its options. Nothing is uploaded.</p>
    <div class="row">
      <input class="share-link" readonly aria-label="Link" value=${link} onFocus=${select} />
      <button class="primary" disabled=${!link} onClick=${copy}>Copy</button>
    </div>
    <p class="muted" role="status">${outcome}</p>
  </div>`;
}

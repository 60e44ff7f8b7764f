import { html } from "htm/preact";
import { update } from "../state/store.js";
import { Export } from "./Export.js";
import { Share } from "./Share.js";
import { Boundary } from "./parts/Boundary.js";
import { Dialog } from "./parts/Dialog.js";
import { Examples } from "./samples/Examples.js";
import { Generate } from "./samples/Generate.js";

const DIALOGS = {
  examples: { title: "Examples", View: Examples },
  generate: { title: "Generate a pair", View: Generate },
  share: { title: "Share", View: Share },
  "export-g": { title: "Export G", View: Export },
  "export-h": { title: "Export H", View: Export },
  "export-answer": { title: "Export the answer", View: Export },
};

/** The dialog that is open, if one is. @param {{state: import("../types.js").State}} props */
export function Dialogs({ state }) {
  if (!state.dialog) return null;
  const { title, View } = DIALOGS[state.dialog];
  return html`<${Dialog}
    key=${title}
    title=${title}
    wide=${View === Examples}
    onClose=${() => update({ dialog: null })}
  >
    <${Boundary}><${View} state=${state} /><//>
  <//>`;
}

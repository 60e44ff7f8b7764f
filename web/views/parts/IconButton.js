import { html } from "htm/preact";
import { Icon } from "./Icon.js";

/**
 * A button with a picture for a name.
 * @param {{icon: import("./Icon.js").IconName, label: string}} props And any of a button's.
 */
export function IconButton({ icon, label, ...rest }) {
  return html`<button type="button" class="quiet square" aria-label=${label} title=${label} ...${rest}>
    <${Icon} name=${icon} />
  </button>`;
}

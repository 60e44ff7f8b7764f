import { html } from "htm/preact";
export function Help() {
  return html`<h1>Help</h1>`;
}

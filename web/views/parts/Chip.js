import { html } from "htm/preact";

/**
 * A vertex in running text or a table: its name, on its colour.
 * @param {{name: string, colour?: string | null}} props
 */
export function Chip({ name, colour }) {
  return html`<span
    class="chip ${colour ? "matched" : ""}"
    style=${{ background: colour }}
    title=${name.length > 3 ? name : null}
    >${name}</span
  >`;
}

import { html } from "htm/preact";

/**
 * What each kind of line means; or each colour of cell, for a matrix picture.
 * @param {{kinds: Partial<Record<import("../../types.js").Kind, string>>, cells?: boolean, tag?: string}} props
 */
export function Legend({ kinds, cells, tag }) {
  /** @param {string} kind */
  const sample = (kind) =>
    cells
      ? html`<rect x="10" y="1" width="12" height="12" rx="2" style=${{ fill: `var(--cell-${kind})` }} />`
      : html`<g class="arc ${kind}"><path class="line" d="M2 7H30" /></g>`;

  return html`<ul class="legend" aria-label="Legend">
    ${Object.entries(kinds).map(
      ([kind, meaning]) => html`<li><svg viewBox="0 0 32 14" aria-hidden="true">${sample(kind)}</svg>${meaning}</li>`,
    )}
    ${tag && html`<li><span class="tag" aria-hidden="true">${[...tag].slice(0, 3)}</span>its name in G</li>`}
  </ul>`;
}

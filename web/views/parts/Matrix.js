// A table of numbers with named rows and columns.

import { html } from "htm/preact";
import { point } from "../../state/store.js";
import { Chip } from "./Chip.js";

/**
 * @typedef {{name: string, colour?: string | null, id?: string}} Heading The id is that of a Link.
 * @typedef {{text: string | number, class?: string}} Cell The class is an arc's kind, active or good.
 */

/**
 * @param {object} props
 * @param {string} props.label
 * @param {Heading[]} props.rows
 * @param {Heading[]} [props.columns] By default, as the rows.
 * @param {(row: number, column: number) => Cell} props.cell
 * @param {string[]} [props.pointed]
 */
export function Matrix({ label, rows, columns = rows, cell, pointed = [] }) {
  /** @param {Heading[]} ends */
  const handlers = (...ends) =>
    ends[0].id && { onPointerEnter: () => point(...ends.map((end) => end.id ?? "")), onPointerLeave: () => point() };

  /** @param {Heading} heading @param {string} scope @param {string | undefined} marked */
  const head = (heading, scope, marked) =>
    html`<th scope=${scope} class=${marked && heading.id === marked ? "pointed" : ""} ...${handlers(heading)}>
      <${Chip} name=${heading.name} colour=${heading.colour} />
    </th>`;

  /** @param {number} i @param {number} j */
  function entry(i, j) {
    const { text, class: look = "" } = cell(i, j);
    const marked = pointed.length === 2 && rows[i].id === pointed[0] && columns[j].id === pointed[1];
    return html`<td
      class="${look} ${text === 0 ? "zero" : ""} ${marked ? "pointed" : ""}"
      ...${handlers(rows[i], columns[j])}
    >
      ${text}
    </td>`;
  }

  return html`<table class="matrix">
    <caption>
      ${label}
    </caption>
    <thead>
      <tr>
        <td></td>
        ${columns.map((column) => head(column, "col", pointed.at(-1)))}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row, i) =>
          html`<tr>
            ${head(row, "row", pointed[0])}${columns.map((_, j) => entry(i, j))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

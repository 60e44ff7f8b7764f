// A batch as a table. A row opens its file in the workbench, with the batch's question and options.

import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { DEFAULT_OPTIONS } from "../../../model/task.js";
import { problemOf } from "../../../solver/client.js";
import { change } from "../../../state/history.js";
import { readFile, workFrom } from "../../../state/opening.js";
import { notify } from "../../../state/store.js";
import { number, onPage, seconds } from "../../../words.js";

/** @import {Order, Report, Row} from "./work.js" */

const FIGURES = ["Size of G", "Size of H", "Value", "Bound"];

/** @param {{report: Report, opened: File | undefined, onOpened: () => void}} props */
export function FileRows({ report: { rows, files, order }, opened, onOpened }) {
  return html`<div class="scroll batch-rows" tabindex="0" role="group" aria-label="A row for each file">
    <table class="data">
      <thead>
        <tr>
          <th scope="col">File</th>
          ${FIGURES.map((title) => html`<th scope="col" class="num">${title}</th>`)}
          <th scope="col">Standing</th>
          <th scope="col" class="num">Time</th>
        </tr>
      </thead>
      <tbody>
        ${files.map((file, i) => html`<${FileRow} file=${file} row=${rows[i]} order=${order} selected=${file === opened} onOpened=${onOpened} />`)}
      </tbody>
    </table>
  </div>`;
}

/** @param {{file: File, row: Row | undefined, order: Order, selected: boolean, onOpened: () => void}} props */
function FileRow({ file, row, order, selected, onOpened }) {
  return useMemo(() => {
    const name = html`<button type="button" class="link" onClick=${() => open(file, order).then(onOpened, refuse)}>
      ${file.name}
    </button>`;
    return html`<tr class=${selected ? "selected" : ""}>
      <th scope="row">${row?.error ? file.name : name}</th>
      ${
        !row || row.error
          ? html`<td colspan="6" class=${row ? "batch-error" : "muted"}>${onPage(row?.error ?? "not run yet")}</td>`
          : html`${[row.g_size, row.h_size, row.value, row.bound].map((x) => html`<td class="num">${x === null ? "" : number(x)}</td>`)}
              <td>
                <span class="badge ${row.proven ? "good" : "open"}">${row.proven ? "proven" : "not proven"}</span>
              </td>
              <td class="num">${seconds(row.seconds ?? 0)}</td>`
      }
    </tr>`;
  }, [file, row, order, selected]);
}

/** @param {File} file @param {Order} order */
async function open(file, { question, options }) {
  const since = performance.now();
  const reading = await readFile(file);
  const work = workFrom(reading, { title: file.name, files: [file], format: null }, "g", since);
  change({ ...work, question, options: { ...DEFAULT_OPTIONS, ...reading.settings, ...options } });
}

/** @param {unknown} error */
const refuse = (error) => notify(problemOf(error).message);

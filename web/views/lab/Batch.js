// Many files, one question. The batch keeps a question and options of its own, so that opening a row,
// which changes those of the workbench, does not start it again.

import { html } from "htm/preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { catalog } from "../../built.js";
import { DEFAULT_OPTIONS, optionsFor } from "../../model/task.js";
import { plural } from "../../words.js";
import { Icon } from "../parts/Icon.js";
import { Segments } from "../parts/Segments.js";
import { OptionField } from "../question/OptionField.js";
import { Pins } from "../question/Pins.js";
import { FileRows } from "./batch/FileRows.js";
import { HeatMap } from "./batch/HeatMap.js";
import { startBatch } from "./batch/work.js";
import { downloadCsv, tabulated } from "./csv.js";

/** @import {Options, State} from "../../types.js" */
/** @import {Report} from "./batch/work.js" */

const MODES = { files: "Each file", pairs: "All pairs" };

/** @param {{state: State, files: File[]}} props */
export function Batch({ state, files }) {
  const [question, setQuestion] = useState(state.question);
  const [options, setOptions] = useState(() => ownOptions(state));
  const [mode, setMode] = useState("files");
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState(/** @type {Report | null} */ (null));
  const work = useRef(/** @type {ReturnType<typeof startBatch> | null} */ (null));
  const root = useRef(/** @type {HTMLElement | null} */ (null));

  // An option at its default is left unsaid, so that a file's own setting can take its place.
  const order = useMemo(() => {
    const given = Object.entries(optionsFor(question, options)).filter(
      ([name, value]) => value !== null && String(value) !== String(DEFAULT_OPTIONS[name]),
    );
    return { question, options: Object.fromEntries(given), allPairs: mode === "pairs" };
  }, [question, options, mode]);
  useEffect(() => (work.current = startBatch(files, order, setLatest)).cancel, [files, order, attempt]);

  const fitted = optionsFor(question, options);
  const fields = catalog.options.filter(({ name }) => name in fitted && !["pins", "optima"].includes(name));
  const onChange = (/** @type {Options} */ changes) => setOptions((old) => ({ ...old, ...changes }));
  const report = latest?.order === order && latest.files === files ? latest : null;
  const running = !report || report.status === "running";
  const onOpened = () =>
    root.current?.closest("[data-test=batch]")?.nextElementSibling?.scrollIntoView({ block: "start" });

  return html`<div class="stack batch" ref=${root} data-test="batch-work" data-state=${report?.status ?? "running"}>
    <div class="row">
      <${Segments} label="What to compare" choices=${MODES} value=${mode} onChange=${setMode} />
      <label class="field">
        <span>Question</span>
        <select value=${question} onChange=${(/** @type {any} */ event) => setQuestion(event.target.value)}>
          ${catalog.questions.map(({ name, title }) => html`<option value=${name}>${title}</option>`)}
        </select>
      </label>
      ${fields.map((option) => html`<${OptionField} key=${option.name} ...${{ option, question, onChange }} options=${fitted} labelled />`)}
      <${Pins} pins=${options.pins} onChange=${onChange} />
    </div>
    <div class="row lab-progress">
      <button type="button" onClick=${() => (running ? work.current?.stop() : setAttempt(attempt + 1))}>
        <${Icon} name=${running ? "stop" : "play"} /> ${running ? "Stop the batch" : "Run again"}
      </button>
      ${running && report && html`<progress aria-label="Done so far" max=${report.total || 1} value=${report.done}></progress><span class="muted">${tally(report)}</span>`}
      <span role="status" class=${report?.problem ? "problem" : "muted"}>${report && !running && ending(report)}</span>
      <button
        type="button"
        class="lab-last"
        disabled=${!report?.done}
        onClick=${() => report && downloadCsv(`${question}.csv`, sheet(report))}
      >
        <${Icon} name="download" /> CSV
      </button>
    </div>
    ${report && !order.allPairs && !report.problem && html`<${FileRows} report=${report} opened=${state.source?.files?.[0]} onOpened=${onOpened} />`}
    ${report && report.graphs.length > 0 && html`<${HeatMap} report=${report} onOpened=${onOpened} />`}
    ${order.allPairs && report?.rows.map(({ file, error }) => html`<p class="problem">${file} is left out: ${error}</p>`)}
  </div>`;
}

/** The workbench's options, less those that came with the file or example that is open. A row has no room for optima. @param {State} state @returns {Options} */
function ownOptions({ options, source }) {
  const inherited = Object.keys(source?.settings ?? {}).filter((name) => options[name] === source?.settings[name]);
  return { ...options, ...Object.fromEntries(inherited.map((name) => [name, DEFAULT_OPTIONS[name]])), optima: null };
}

/** @param {Report} report */
const tally = ({ done, total, order }) => `${done} of ${plural(total, order.allPairs ? "pair" : "file")}`;

/** @param {Report} report */
function ending(report) {
  const { status, problem, order, rows, total } = report;
  if (status !== "done") return problem ?? `Stopped after ${tally(report)}.`;
  if (order.allPairs) return `Done: ${plural(total, "pair")}.`;
  const bad = rows.filter((row) => row.error).length;
  return `Done: ${plural(total, "file")}${bad ? `, ${bad} with an error` : ""}.`;
}

/** @param {Report} report */
function sheet({ order, rows, graphs, matrix }) {
  if (!order.allPairs) return tabulated(rows);
  const names = graphs.map(({ name }) => name);
  return [["graph", ...names], ...matrix.map((line, i) => [names[i], ...line.map((cell) => cell?.value ?? null)])];
}

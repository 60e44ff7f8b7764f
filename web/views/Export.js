import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { built } from "../built.js";
import { download } from "../download.js";
import { toPng, toSvg } from "../draw/export.js";
import { makeGraph } from "../model/graph.js";
import { currentMatch } from "../model/match.js";
import { asShown } from "../model/task.js";
import { call, problemOf } from "../solver/client.js";
import { token } from "./parts/hooks.js";

/** @import {Edge, State} from "../types.js" */

/** G, H or the answer, as a graph file or a picture. @param {{state: State}} props */
export function Export({ state }) {
  const [status, setStatus] = useState({ text: "", failed: false });
  const subject = String(state.dialog).replace("export-", "");
  const input = subject === "g" || subject === "h" ? state[subject] : null;
  const graph = input ? asShown(input.graph, state.options) : resultGraph(state);
  const stem = input ? subject.toUpperCase() : state.question;
  const picture = /** @type {SVGSVGElement | null} */ (
    document.querySelector(`[data-picture="${subject}"] .drawing :is(svg, canvas)`)
  );

  /**
   * @param {string} title
   * @param {string} name
   * @param {() => BlobPart | Promise<BlobPart>} make
   * @param {string} [type]
   */
  function button(title, name, make, type) {
    async function save() {
      setStatus({ text: `Writing ${name}…`, failed: false });
      try {
        download(name, await make(), type);
        setStatus({ text: `Saved as ${name}.`, failed: false });
      } catch (error) {
        setStatus({ text: problemOf(error).message, failed: true });
      }
    }
    return html`<button onClick=${save}>${title}</button>`;
  }

  /** @param {string} title @param {unknown} buttons */
  const group = (title, buttons) =>
    html`<section>
      <h3>${title}</h3>
      <div class="row">${buttons}</div>
    </section>`;

  const formats = built.formats.write.map(({ name, title, extension, media_type }) =>
    button(
      title,
      `${stem}.${extension.replace(/^\./, "")}`,
      () => call("files.write", { graph, format: name }),
      media_type,
    ),
  );
  return html`<div class="stack export">
    ${graph && group(input ? "The graph" : "The resulting graph", formats)}
    ${
      picture &&
      group("The drawing", [
        button("SVG", `${stem}.svg`, () => toSvg(picture, token("--card"))),
        button("PNG", `${stem}.png`, () => toPng(picture, token("--card"))),
      ])
    }
    ${
      !input &&
      group(
        "Everything: both graphs, the options and the answer",
        button("Whole result (JSON)", `${stem}-result.json`, () => call("files.export"), "application/json"),
      )
    }
    <p class=${status.failed ? "problem" : "muted"} role="status">${status.text}</p>
  </div>`;
}

/** For Find copies, the copy on show, on H's vertices. @param {State} state */
function resultGraph(state) {
  const match = currentMatch(state);
  if (state.question !== "embed" || !match) return state.answer.result?.graph;
  const edges = match.h.arcs
    .filter(({ kind }) => kind === "common")
    .map(({ u, v, count }) => /** @type {Edge} */ ([u, v, count]));
  return makeGraph(match.h.graph.names, edges, match.h.graph.directed);
}

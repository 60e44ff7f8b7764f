import { html } from "htm/preact";
import { isSymmetric } from "../../model/graph.js";
import { setQuestion, setUndirected, swapGraphs } from "../../state/actions.js";

/** @import {Result, State} from "../../types.js" */

/**
 * What the answer assumes, with a button wherever the command line would name a flag.
 * @param {{state: State, result: Result}} props
 */
export function Notes({ state: { g, h, options, answer }, result }) {
  const graphs = [g.graph, h.graph];
  const symmetric =
    !options.undirected &&
    graphs.every((graph) => graph.directed && isSymmetric(graph)) &&
    graphs.some(({ edges }) => edges.some(([u, v]) => u !== v));

  /** @param {string} text @param {string} [label] @param {() => void} [onClick] */
  const note = (text, label, onClick) =>
    html`<p class="note">${text} ${label && html`<button class="link" onClick=${onClick}>${label}</button>`}</p>`;

  return html`<div class="answer-notes" data-test="notes">
    ${
      answer.problem &&
      answer.status === "done" &&
      note(`${answer.problem.message} This is the best that it had found.`)
    }
    ${result.notes.map((text) =>
      text.includes("--swap") ? note(text.replace(" (--swap)", ""), "Swap", swapGraphs) : note(text),
    )}
    ${
      answer.status === "done" &&
      result.question === "embed" &&
      !result.value &&
      !options.induced &&
      note("Extend finds what H lacks.", "Show it", () => setQuestion("extend"))
    }
    ${
      symmetric &&
      note("Both matrices are symmetric, so every edge counts as two arcs.", "Read them as undirected", () =>
        setUndirected(true),
      )
    }
  </div>`;
}

import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { range } from "../../model/graph.js";
import { Matrix } from "../parts/Matrix.js";
import { MatrixPicture } from "../parts/MatrixPicture.js";

/** @import {Layer, Match} from "../../model/match.js" */
/** @import {Arc, Result} from "../../types.js" */

const MOST_ROWS = 16;

/** The result's matrix; then G's and H's in the order of the mapping, so that what they share lies in the same cells. @param {import("./Scene.js").AnswerProps} props */
export function Matrices({ state: { pointed }, result, match }) {
  const own = useMemo(() => resultLayer(result, match), [result, match]);
  return html`<div class="matrices">
    ${own && matrix("Result", own, pointed)} ${matrix("G, matched first", match.g, pointed)}
    ${matrix("H, in the same order", match.h, pointed)}
  </div>`;
}

/** @param {string} label @param {Layer} layer @param {string[]} pointed */
function matrix(label, { graph, arcs, colours, ids, order }, pointed) {
  if (order.length > MOST_ROWS) {
    return html`<div class="pictured">
      <p>${label}</p>
      <${MatrixPicture} graph=${graph} label=${label} arcs=${arcs} order=${order} link=${{ ids, pointed }} />
    </div>`;
  }
  /** @param {number} i @param {number} j */
  function cell(i, j) {
    const [u, v] = [order[i], order[j]];
    const here = arcs.filter((arc) => (arc.u === u && arc.v === v) || (!graph.directed && arc.u === v && arc.v === u));
    const kind = here.find((arc) => arc.kind !== "common" && arc.kind !== "plain") ?? here[0];
    return { text: here.reduce((sum, arc) => sum + arc.count, 0), class: kind?.kind };
  }
  const rows = order.map((u) => ({ name: graph.names[u], colour: colours[u], id: ids[u] }));
  return html`<${Matrix} label=${label} rows=${rows} cell=${cell} pointed=${pointed} />`;
}

/** The resulting graph, in its own order of vertices. @param {Result} result @param {Match} match @returns {Layer | null} */
function resultLayer({ question, graph, added }, { g, h, both, mapping }) {
  if (!graph) return null;
  const order = range(graph.vertices);
  if (question === "supergraph") return { ...both, graph, order };
  if (question === "extend") {
    const gained = added.map(([u, v, count]) => /** @type {Arc} */ ({ u, v, count, kind: "added" }));
    return { ...both, graph, order, arcs: [...h.arcs, ...gained] };
  }
  const kept = question === "common-induced" ? range(mapping.length).filter((u) => mapping[u] !== null) : order;
  return { ...g, order: kept, arcs: g.arcs.filter(({ kind }) => kind === "common") };
}

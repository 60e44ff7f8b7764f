import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { range } from "../../model/graph.js";
import { editedVertices } from "../../model/scene.js";
import { edgeName, edgeWord, plural } from "../../words.js";
import { pointing } from "../parts/Drawing.js";
import { Portion } from "../parts/Portion.js";

/** @import {Match} from "../../model/match.js" */
/** @import {Edit} from "../../types.js" */

/** @param {Match} match @param {Edit} edit */
export function editInWords({ g, both }, [action, u, v, count = 1]) {
  const [verb, graph, owner] = action.startsWith("delete") ? ["Delete", g.graph, " of G"] : ["Add", both.graph, ""];
  if (v === undefined) return `${verb} vertex ${graph.names[u]}${owner}`;
  return `${verb} ${count === 1 ? edgeWord(graph) : plural(count, edgeWord(graph))} ${edgeName(graph, u, v)}${owner}`;
}

/** The edits that turn G into H, or what Extend adds to H. @param {import("./Scene.js").AnswerProps} props */
export function Changes({ state: { pointed, answer }, result, match }) {
  const edits = useMemo(() => {
    const vertices = range(result.added_vertices).map((i) => ["add-vertex", match.h.graph.vertices + i]);
    return /** @type {Edit[]} */ ([...result.edits, ...vertices, ...result.added.map((edge) => ["add-edge", ...edge])]);
  }, [result, match]);
  const { ids } = match.both;

  /** @param {number} i */
  function item(i) {
    const ends = editedVertices(match, edits[i]);
    const marked = i + 1 === answer.step || String(ends.map((u) => ids[u])) === String(pointed);
    return html`<li
      class="${edits[i][0].split("-")[0]} ${marked ? "pointed" : ""}"
      ...${pointing({ ids, pointed }, ...ends)}
    >
      ${editInWords(match, edits[i])}
    </li>`;
  }
  if (!edits.length) return null;
  const title = result.question === "distance" ? "The edits, in order" : "What H gains";
  return html`<h3>${title}</h3>
    <${Portion} look="changes" label=${title} length=${edits.length} item=${item} />`;
}

import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { withCount, withName } from "../../model/edits.js";
import { counter } from "../../model/graph.js";
import { editGraph } from "../../state/actions.js";
import { edgeName, edgeWord, number } from "../../words.js";
import { IconButton } from "../parts/IconButton.js";

/** @import {Graph, Which} from "../../types.js" */

/**
 * What can be done to the selected vertex or arc.
 * @param {{which: Which, graph: Graph, ends: number[], onRemove: () => void}} props
 */
export function Selection({ which, graph, ends, onRemove }) {
  const [u, v = u] = ends;
  const [draft, setDraft] = useState(/** @type {string | null} */ (null));
  const count = counter(graph)(u, v);
  const add = (/** @type {number} */ more) => editGraph(which, (old) => withCount(old, u, v, count + more));

  if (ends.length === 2) {
    const word = edgeWord(graph);
    return html`<p class="hint selected">${edgeName(graph, u, v)}</p>
      <${IconButton} icon="minus" label="One ${word} fewer" onClick=${() => add(-1)} />
      <output aria-label="Multiplicity">${number(count)}</output>
      <${IconButton} icon="plus" label="One ${word} more" onClick=${() => add(1)} />
      <${IconButton} icon="trash" label="Delete the ${word}" onClick=${onRemove} />`;
  }

  /** @param {string} name */
  const isTaken = (name) => graph.names.some((other, w) => w !== u && other === name);

  /** The name takes effect as it is typed, whenever it can be one. @param {{currentTarget: HTMLInputElement}} event */
  function onInput({ currentTarget: { value } }) {
    const name = value.trim();
    setDraft(value);
    if (name && !isTaken(name)) editGraph(which, (old) => withName(old, u, name), { burst: `name ${which} ${u}` });
  }

  const taken = draft !== null && isTaken(draft.trim());
  const usable = draft === null || taken || !draft.trim() || draft.trim() === graph.names[u];
  return html`<label class="field"
      ><span>Name</span
      ><input
        class="vertex-name"
        aria-label="Name of the vertex"
        aria-invalid=${taken}
        value=${(usable ? draft : null) ?? graph.names[u]}
        onInput=${onInput}
        onBlur=${() => setDraft(null)}
    /></label>
    <p class="hint" role="status">
      ${taken ? "That name is taken." : html`<span class="visually-hidden">Vertex ${graph.names[u]}</span>`}
    </p>
    <button class="quiet" onClick=${() => add(1)}>Add loop</button>
    <${IconButton} icon="trash" label="Delete the vertex" onClick=${onRemove} />`;
}

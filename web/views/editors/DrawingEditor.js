import { html } from "htm/preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { withCount } from "../../model/edits.js";
import { counter, plainArcs } from "../../model/graph.js";
import { editGraph, removeVertex, tidy } from "../../state/actions.js";
import { pinVertex } from "../../state/choosing.js";
import { Drawing } from "../parts/Drawing.js";
import { IconButton } from "../parts/IconButton.js";
import { Selection } from "./Selection.js";
import { useGestures } from "./useGestures.js";

/** @import {DrawingProps} from "../parts/Drawing.js" */
/** @import {Point, State, Which} from "../../types.js" */

const ZOOM_STEP = 1.5;
/** @type {Record<string, number>} */
const TURNS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** @param {DrawingProps & {which: Which, positions: Point[], pinning: State["pinning"]}} props */
export function DrawingEditor({ which, pinning, ...props }) {
  const { graph, positions, arcs = plainArcs(graph) } = props;
  // A selection is of a place in this drawing, and lapses when a vertex or arc is no longer there.
  const [selection, setSelection] = useState({ ends: /** @type {number[]} */ ([]), place: positions[0] });
  const [u, v] = selection.ends;
  const valid = u < graph.vertices && positions[u] === selection.place && (v === undefined || counter(graph)(u, v) > 0);
  const selected = valid ? selection.ends : [];
  const select = (/** @type {number[]} */ ends) => setSelection({ ends, place: positions[ends[0]] });
  const awaited = Boolean(pinning && pinning.which !== which);
  /** @param {number[]} ends */
  const onClick = (ends) => (awaited && ends.length === 1 ? pinVertex(which, graph.names[ends[0]]) : select(ends));
  const { view, zoomBy, drag, handlers } = useGestures(which, positions, selected.length > 0 || awaited, onClick);

  const paper = useRef(/** @type {HTMLElement | null} */ (null));
  const footer = useRef(/** @type {HTMLElement | null} */ (null));

  useEffect(() => {
    /** @param {Event} event */
    function dropSelection(event) {
      if (!event.composedPath().some((part) => part === paper.current || part === footer.current)) select([]);
    }
    const types = valid ? ["pointerdown", "focusin"] : [];
    for (const type of types) addEventListener(type, dropSelection);
    return () => types.forEach((type) => removeEventListener(type, dropSelection));
  }, [valid]);

  function remove() {
    if (v === undefined) removeVertex(which, u);
    else editGraph(which, (old) => withCount(old, u, v, 0));
    select([]);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const n = graph.vertices;
    if (event.key in TURNS && n) select([valid ? (u + TURNS[event.key] + n) % n : 0]);
    else if (valid && (event.key === "Delete" || event.key === "Backspace")) remove();
    else if (valid && event.key === "Escape" && !pinning) select([]);
    else return;
    event.preventDefault();
  }

  /** @type {Partial<DrawingProps>} */
  let shown = { marks: selected.length === 1 ? { [u]: "active" } : {}, active: selected.length === 2 ? [u, v] : null };
  if (pinning?.which === which) shown.marks = { ...shown.marks, [graph.names.indexOf(pinning.name)]: "active" };
  if (drag?.onto != null) {
    shown = {
      arcs: [...arcs, { u: drag.ends[0], v: drag.onto, count: 1, kind: "added" }],
      marks: { [drag.onto]: "active" },
    };
  } else if (drag) {
    shown = { positions: positions.map((p, w) => (w === drag.ends[0] && drag.to) || p) };
  }
  const name = which.toUpperCase();

  return html`
    <div
      ref=${paper}
      class="paper ${awaited ? "awaited" : ""}"
      role="application"
      tabindex="0"
      aria-label="Drawing of ${name}. The arrow keys select a vertex, and Delete removes it."
      ...${handlers}
      onKeyDown=${onKeyDown}
      onDblClick=${() => footer.current?.querySelector("input")?.select()}
    >
      <${Drawing} ...${props} ...${shown} view=${view} />
    </div>
    <footer ref=${footer}>
      ${
        valid
          ? html`<${Selection}
              key=${String(selected)}
              which=${which}
              graph=${graph}
              ends=${selected}
              onRemove=${remove}
            />`
          : html`<p class="hint">Click to add. Drag onto a vertex to join.</p>
              <${IconButton}
                icon="minus"
                label="Zoom out of ${name}"
                disabled=${view.zoom === 1}
                onClick=${() => zoomBy(1 / ZOOM_STEP)}
              />
              <${IconButton} icon="plus" label="Zoom into ${name}" onClick=${() => zoomBy(ZOOM_STEP)} />
              <${IconButton} icon="tidy" label="Lay out ${name} afresh" onClick=${() => tidy(which)} />`
      }
    </footer>
  `;
}

// A large or dense graph as a picture of its matrix, on a canvas.

import { html } from "htm/preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { clamp } from "../../draw/plane.js";
import { KINDS, rasterise } from "../../draw/raster.js";
import { arcsBetween, plainArcs, range, totalOf } from "../../model/graph.js";
import { point } from "../../state/store.js";
import { edgeName, edgeWord, plural } from "../../words.js";
import { token, useSize, useTheme } from "./hooks.js";

/** @import {Arc, Graph, Link} from "../../types.js" */

const CAPTION = 22;

/** @param {{graph: Graph, label: string, arcs?: Arc[], order?: number[], link?: Link}} props */
export function MatrixPicture({ graph, label, arcs = plainArcs(graph), order, link }) {
  const { ref, width, height } = useSize();
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const theme = useTheme();
  const rows = useMemo(() => order ?? range(graph.vertices), [order, graph.vertices]);
  const side = Math.max(0, Math.min(width - 16, height - CAPTION - 8));
  const size = Math.min(rows.length, Math.floor(side * devicePixelRatio));

  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !size) return;
    const palette = KINDS.map((kind) => [1, 3, 5].map((i) => parseInt(token(`--cell-${kind}`).slice(i, i + 2), 16)));
    context.canvas.width = context.canvas.height = size;
    context.putImageData(new ImageData(rasterise(arcs, rows, graph.directed, size, palette), size), 0, 0);
  }, [arcs, rows, graph.directed, size, theme]);

  const ranks = link?.pointed.map((id) => rows.indexOf(link.ids.indexOf(id))) ?? [];
  const [row = -1, column = row] = ranks;
  const band = (/** @type {number} */ rank) => `${(100 * rank) / rows.length}%`;
  const rankAt = (/** @type {number} */ offset) => clamp(Math.floor((offset * rows.length) / side), 0, rows.length - 1);
  const handlers = link && {
    onPointerMove: (/** @type {PointerEvent} */ e) =>
      point(link.ids[rows[rankAt(e.offsetY)]], link.ids[rows[rankAt(e.offsetX)]]),
    onPointerLeave: () => point(),
  };

  function caption() {
    if (row < 0 || column < 0) return `${rows.length} × ${rows.length}${order ? ", matched rows first" : " matrix"}`;
    const [u, v] = [rows[row], rows[column]];
    if (ranks.length === 1) return `Vertex ${graph.names[u]}`;
    return `${edgeName(graph, u, v)}: ${plural(totalOf(arcsBetween(arcs, u, v, graph.directed)), edgeWord(graph))}`;
  }

  return html`<div class="drawing matrix-picture" ref=${ref}>
    <figure>
      <div class="sheet" style=${{ width: `${side}px`, height: `${side}px` }}>
        <canvas
          ref=${canvas}
          class=${side * devicePixelRatio >= 2 * size ? "crisp" : ""}
          role="img"
          aria-label=${label}
          ...${handlers}
        ></canvas>
        ${row >= 0 && html`<i class="band across" style=${{ top: band(row), height: band(1) }}></i>`}
        ${column >= 0 && html`<i class="band down" style=${{ left: band(column), width: band(1) }}></i>`}
      </div>
      <figcaption>${caption()}</figcaption>
    </figure>
  </div>`;
}

// A graph as a picture of its matrix, on a canvas.

import { html } from "htm/preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { cellWords, imageOf, sheetIn } from "../../draw/cells.js";
import { pagePalette } from "../../draw/output/palette.js";
import { clamp } from "../../draw/plane.js";
import { STRIDE } from "../../model/gradual.js";
import { arcsBetween, totalOf } from "../../model/graph.js";
import { point } from "../../state/store.js";
import { edgeName, edgeWord, number, plural } from "../../words.js";
import { useTheme } from "../parts/hooks.js";
import { inked } from "./inked.js";
import { verticesOf } from "./shared.js";
import { pixelOf } from "./useLens.js";

/** @import {Arc} from "../../types.js" */

const MOST_PIXELS = 2048;

/** @param {import("../parts/Picture.js").PictureProps & {rows: number[], frame: import("../../draw/frame.js").Frame, found: number[]}} props */
export function Cells({ graph, label, arcs, order, rows, link, frame, found }) {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const theme = useTheme();
  const { x, y, side } = sheetIn(frame);
  const { zoom } = frame.view;
  // The detail doubles now and then, so that zooming need not paint again at every step.
  const size = Math.min(
    rows.length,
    MOST_PIXELS,
    Math.round((side / zoom) * devicePixelRatio) * 2 ** Math.floor(Math.log2(zoom)),
  );
  const words = useMemo(() => cellWords({ graph, arcs, rows }, frame), [graph, arcs, rows, frame]);

  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !frame.width) return;
    const paint = () => {
      context.canvas.width = context.canvas.height = size;
      context.putImageData(imageOf({ graph, arcs, rows }, size, pagePalette()), 0, 0);
    };
    if ((arcs ?? graph.edges).length < 10 * STRIDE) return paint();
    const timer = setTimeout(paint); // several large pictures take turns with the rest of the page
    return () => clearTimeout(timer);
  }, [arcs ?? graph.edges, rows, graph.directed, size, theme]);

  const ends = link?.pointed.length ? verticesOf(graph, link.ids, link.pointed) : found;
  const [row = -1, column = row] = ends.map((u) => rows.indexOf(u));
  const band = (/** @type {number} */ rank) => `${(100 * rank) / rows.length}%`;
  const vertexAt = (/** @type {number} */ offset) =>
    rows[clamp(Math.floor((offset * rows.length) / side), 0, rows.length - 1)];
  const handlers = link && {
    onPointerMove(/** @type {PointerEvent} */ event) {
      const pixel = pixelOf(event);
      point(link.ids[vertexAt(pixel.y)], link.ids[vertexAt(pixel.x)]);
    },
    onPointerLeave: () => point(),
  };

  function caption() {
    if (row < 0 || column < 0)
      return `${number(rows.length)} × ${number(rows.length)}${order ? ", matched rows first" : " matrix"}`;
    const [u, v] = ends;
    if (ends.length === 1) return `Vertex ${graph.names[u]}`;
    const near =
      arcs ?? graph.edges.filter((edge) => edge[0] === u || edge[0] === v).map(([u, v, count]) => ({ u, v, count }));
    return `${edgeName(graph, u, v)}: ${plural(totalOf(arcsBetween(/** @type {Arc[]} */ (near), u, v, graph.directed)), edgeWord(graph))}`;
  }

  return html`<figure class="cells">
    <div class="sheet" style=${{ left: `${x}px`, top: `${y}px`, width: `${side}px`, height: `${side}px` }}>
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
    <svg class="over" aria-hidden="true">${words.map(inked)}</svg>
    <figcaption>${caption()}</figcaption>
  </figure>`;
}

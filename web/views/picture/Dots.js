// A graph as dots and lines: elements of an SVG while they are few, and paint on a canvas when they are many.

import { html } from "htm/preact";
import { useMemo, useState } from "preact/hooks";
import { DOZEN } from "../../draw/layout.js";
import { pathData } from "../../draw/looks.js";
import { distance, least } from "../../draw/plane.js";
import { groupsOf, ownArcs, sketch } from "../../draw/sketch.js";
import { point } from "../../state/store.js";
import { Painting } from "./Painting.js";
import { inked } from "./inked.js";
import { pointing, verticesOf } from "./shared.js";
import { pixelOf } from "./useLens.js";

/** @import {Frame} from "../../draw/frame.js" */
/** @import {Dot, Line} from "../../draw/sketch.js" */
/** @import {Point} from "../../types.js" */
/** @import {PictureProps} from "../parts/Picture.js" */

/** Vertices and edges. */
const MOST_ELEMENTS = 450;
/** How near the pointer must be to a speck, in pixels. */
const REACH = 9;
const NOTHING = { washes: { x: 0, y: 0, inks: [] }, lines: [], dots: [], radius: 0 };

/** @param {PictureProps & {positions: Point[], frame: Frame, found: number[]}} props */
export function Dots(props) {
  const { graph, arcs, colours, marks, tags, former, pinned, keyed, quiet, positions, frame } = props;
  const { link, active, found, onVertex } = props;
  const painted =
    !props.editing && graph.vertices > 2 * DOZEN && graph.vertices + (arcs ?? graph.edges).length > MOST_ELEMENTS;
  const inputs = [graph, arcs, colours, marks, tags, former, String(pinned), keyed, quiet, positions, frame];
  const draw = useMemo(() => {
    /** @type {import("../../draw/sketch.js").Sketch | undefined} */
    let made;
    return () => (made ??= frame.width ? sketch(props, positions, frame) : NOTHING);
  }, inputs);
  const groups = useMemo(() => () => groupsOf(draw()), [draw]);
  const [under, setUnder] = useState(/** @type {number[]} */ ([]));

  const radius = frame.radius(positions.length);
  const pointed = link?.pointed.length
    ? verticesOf(graph, link.ids, link.pointed)
    : under.filter((u) => u < graph.vertices);
  const selected = Object.keys(marks ?? {})
    .map(Number)
    .filter((u) => marks?.[u]?.includes("active"));
  const spotted = [...new Set([...pointed, ...found])].filter((u) => marks?.[u] !== "absent");
  const at = (/** @type {number} */ u) => frame.toPixels(positions[u]);

  /** @param {PointerEvent} event */
  function nearest(event) {
    const pixel = pixelOf(event);
    const dot = least(draw().dots, (dot) => distance(dot, pixel));
    return dot && distance(dot, pixel) <= Math.max(REACH, 1.4 * dot.radius) ? [dot.u] : [];
  }
  /** @param {number[]} vertices */
  function hover(vertices) {
    if (String(vertices) !== String(under)) setUnder(vertices);
    if (painted && link) point(...vertices.map((u) => link.ids[u]));
  }
  const handlers = !props.bare && {
    onPointerMove: (/** @type {PointerEvent} */ event) => event.buttons || hover(nearest(event)),
    onPointerDown: (/** @type {PointerEvent} */ event) => hover(nearest(event)),
    // A finger has no way to hover, so what it touched stays named, unless that was a button.
    onPointerLeave: (/** @type {PointerEvent} */ event) => (event.pointerType === "touch" && !onVertex) || hover([]),
    /** @param {PointerEvent} event */
    onClick(event) {
      const [u] = nearest(event);
      props.onPick?.(u);
      if (painted && u !== undefined) onVertex?.(u);
    },
  };

  // Beneath the lines, so that no arrowhead is hidden.
  const glows = [...new Set([...spotted, ...selected, ...(props.lit ?? [])])]
    .filter((u) => positions[u])
    .map(at)
    .map(({ x, y }) => html`<circle class="glow" cx=${x} cy=${y} r=${Math.max(1.45 * radius, radius + 5)} />`);
  const litArcs = [pointed, found, active ?? []].filter((ends) => ends.length === 2);

  /** @param {number} u */
  function tip(u) {
    const named =
      !painted &&
      draw()
        .dots.find((dot) => dot.u === u)
        ?.inks.some((ink) => "text" in ink && ink.text === graph.names[u]);
    const partner = !tags?.[u] && props.partners?.[u];
    const { x, y } = at(u);
    if ((named && !partner) || x < 0 || y < 0 || x > frame.width || y > frame.height) return null;
    // Of two, the lower goes beneath its vertex.
    const below = y < radius + 30 || (y < frame.height - radius - 30 && spotted.some((w) => at(w).y < y));
    const style = {
      left: `${x}px`,
      top: `${y + (below ? 1 : -1) * (radius + 6)}px`,
      translate: `${(-100 * x) / frame.width}% ${below ? 0 : -100}%`,
    };
    const label = graph.labels?.[u];
    return html`<p class="tip" style=${style}>
      <strong>${graph.names[u]}</strong>${label && ` ${label}`}${partner && html` <span>${partner} in G</span>`}
    </p>`;
  }

  return html`<div class="dots" ...${handlers}>
    ${painted && html`<${Painting} groups=${groups} width=${frame.width} height=${frame.height} label=${props.label} />`}
    <svg
      viewBox="0 0 ${frame.width} ${frame.height}"
      ...${painted ? { class: "over", "aria-hidden": true } : { role: onVertex ? "group" : "img", "aria-label": props.label }}
    >
      ${!painted && draw().washes.inks.map(inked)} ${frame.width > 0 && glows}
      ${
        painted
          ? litArcs
              .filter(([u, v]) => (arcs ?? ownArcs(graph)).some((arc) => joins(graph, arc, [u, v])))
              .map((ends) => html`<path class="glow" d=${pathData({ shape: "curve", points: ends.map(at) })} />`)
          : [
              draw().lines.map((line) => arc(props, line, litArcs)),
              draw().dots.map((dot) => vertex(props, dot, pointed)),
            ]
      }
    </svg>
    ${!props.bare && spotted.map(tip)}
  </div>`;
}

/** @param {PictureProps["graph"]} graph @param {{u: number, v: number}} arc @param {number[]} ends */
const joins = ({ directed }, { u, v }, [a, b]) => (a === u && b === v) || (!directed && a === v && b === u);

/** @param {PictureProps} props @param {Line} line @param {number[][]} lit */
function arc({ graph, link }, { arc: { u, v, kind }, line, inks }, lit) {
  const pointed = lit.some((ends) => joins(graph, { u, v }, ends));
  return html`<g class="arc ${kind} ${pointed ? "pointed" : ""}" data-arc="${u},${v}" ...${pointing(link, u, v)}>
    <path class="halo" d=${pathData({ shape: "curve", points: line })} />
    ${inks.map(inked)}
  </g>`;
}

/** @param {PictureProps} props @param {Dot} dot @param {number[]} pointed */
function vertex({ graph, colours, marks, tags, link, onVertex }, { u, x, y, radius, inks }, pointed) {
  const button = onVertex && {
    role: "button",
    tabindex: 0,
    "aria-label": [`Vertex ${graph.names[u]}`, graph.labels?.[u], tags?.[u]].filter(Boolean).join(", "),
    onClick: () => onVertex(u),
    onKeyDown: (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onVertex(u);
    },
  };
  const classes = ["vertex", marks?.[u], colours?.[u] && "matched", link && pointed.includes(u) && "pointed"];
  return html`<g
    class=${classes.filter(Boolean).join(" ")}
    data-vertex=${u}
    transform="translate(${x.toFixed(1)} ${y.toFixed(1)})"
    ...${pointing(link, u)}
  >
    ${inks.map(inked)}
    <circle class="halo" r=${1.42 * radius} ...${button} />
  </g>`;
}

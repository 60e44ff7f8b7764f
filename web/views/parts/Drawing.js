// A graph as dots and lines, filling its box.

import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { frame } from "../../draw/frame.js";
import { placeLabel } from "../../draw/labels.js";
import { layout } from "../../draw/layout.js";
import { shapesOf } from "../../draw/shapes.js";
import { plainArcs } from "../../model/graph.js";
import { point } from "../../state/store.js";
import { number } from "../../words.js";
import { useSize } from "./hooks.js";

/** @import {View} from "../../draw/frame.js" */
/** @import {Arc, Graph, Link, Point} from "../../types.js" */

/**
 * @typedef {object} DrawingProps
 * @property {Graph} graph
 * @property {string} label What a screen reader says.
 * @property {Point[] | null} [positions] By default, the graph's seeded layout.
 * @property {Arc[]} [arcs] Instead of the graph's own, all plain.
 * @property {(string | null)[]} [colours]
 * @property {Record<number, string>} [marks] A vertex's look: active, good, bad, faint, added, g, h or absent.
 * @property {Record<number, string>} [tags] A few characters beside a vertex.
 * @property {Link} [link]
 * @property {[number, number] | null} [active] An arc to pick out.
 * @property {(vertex: number) => void} [onVertex] Makes each vertex a button.
 * @property {boolean} [bare] Without names: a thumbnail.
 * @property {View} [view]
 */

/** @param {DrawingProps} props */
export function Drawing(props) {
  const { graph, positions, view, link, active, arcs = plainArcs(graph) } = props;
  const { ref, width, height } = useSize();
  const places = useMemo(() => positions ?? layout(graph), [positions, graph]);
  const { points, radius, shapes, gaps } = useMemo(() => {
    const { toPixels, radius: radiusFor } = frame(width, height, view);
    const [points, radius] = [places.map(toPixels), radiusFor(places.length)];
    return { points, radius, ...shapesOf(arcs, points, radius, graph.directed, { x: width, y: height }) };
  }, [places, arcs, graph.directed, width, height, view]);

  /** @template T @param {T} tail @param {T} head @param {T[] | null | undefined} ends */
  const joins = (tail, head, ends) =>
    ends?.length === 2 &&
    ((ends[0] === tail && ends[1] === head) || (!graph.directed && ends[0] === head && ends[1] === tail));

  const lines = shapes.map(({ arc: { u, v, kind }, count, line, head, middle }) => {
    const pointed = joins(u, v, active) || (link && joins(link.ids[u], link.ids[v], link.pointed));
    return html`<g class="arc ${kind} ${pointed ? "pointed" : ""}" data-arc="${u},${v}" ...${pointing(link, u, v)}>
      <path class="halo" d=${line} />
      <path class="line" d=${line} />
      ${head && html`<path class="head" d=${head} />`}
      ${count > 1 && html`<text class="count" x=${middle.x} y=${middle.y} dy="0.35em">×${number(count)}</text>`}
    </g>`;
  });

  // Beneath the lines, so that no arrowhead is hidden.
  const glows = points.map(({ x, y }, u) => {
    const lit = props.marks?.[u]?.includes("active") || link?.pointed.includes(link.ids[u]);
    return (
      lit && props.marks?.[u] !== "absent" && html`<circle class="halo glow" cx=${x} cy=${y} r=${1.45 * radius} />`
    );
  });

  return html`<div class="drawing" ref=${ref}>
    <svg
      viewBox="0 0 ${width} ${height}"
      role=${props.onVertex ? "group" : "img"}
      aria-label=${props.label}
      style=${{ "--radius": `${radius}px` }}
    >
      ${width > 0 && [glows, lines, points.map((centre, u) => vertex(props, u, centre, radius, gaps[u], { x: width, y: height }))]}
    </svg>
  </div>`;
}

/** Handlers that mark a vertex or an arc everywhere. @param {Link | undefined} link @param {number[]} ends */
export const pointing = (link, ...ends) =>
  link && { onPointerEnter: () => point(...ends.map((u) => link.ids[u])), onPointerLeave: () => point() };

/**
 * @param {DrawingProps} props
 * @param {number} u
 * @param {Point} centre
 * @param {number} radius
 * @param {number} gap
 * @param {Point} corner
 */
function vertex({ graph, colours, marks, tags, link, onVertex, bare }, u, { x, y }, radius, gap, corner) {
  if (marks?.[u] === "absent") return null;
  const name = graph.names[u];
  const inside = name.length <= 3;
  const beside = [inside ? "" : shortened(name), shortened(tags?.[u] ?? "")].filter(Boolean);
  const spot = placeLabel(beside, { x, y }, radius, gap, corner);
  const button = onVertex && {
    role: "button",
    tabindex: 0,

    onClick: () => onVertex(u),
    onKeyDown: (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onVertex(u);
    },
  };
  const classes = ["vertex", marks?.[u], colours?.[u] && "matched", link?.pointed.includes(link.ids[u]) && "pointed"];
  return html`<g
    class=${classes.filter(Boolean).join(" ")}
    data-vertex=${u}
    transform="translate(${x.toFixed(1)} ${y.toFixed(1)})"
    ...${pointing(link, u)}
    ...${button}
  >
    ${(button || !inside) && html`<title>Vertex ${name}</title>`}
    <circle class="halo" r=${1.42 * radius} />
    <circle class="dot" r=${radius} style=${{ fill: colours?.[u] }} />
    ${
      !bare &&
      inside &&
      radius >= 6 &&
      html`<text class="name ${name.length === 3 ? "long" : ""}" dy="0.35em">${name}</text>`
    }
    ${
      !bare &&
      beside.map(
        (line, i) =>
          html`<text
            class="beside ${inside || i ? "tag" : ""}"
            x=${spot.x}
            y=${spot.ys[i]}
            dy="0.35em"
            text-anchor=${spot.anchor}
            >${line}</text
          >`,
      )
    }
  </g>`;
}

/** @param {string} name */
const shortened = (name) => (name.length > 14 ? `${[...name].slice(0, 13).join("")}…` : name);

// A graph at given positions, as inks: its lines, its dots, and as many of its words as there is room for.

import { labelledEdges, range } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { bondLines, isMolecule, orderOf } from "./chemistry.js";
import { ROLE_COLOURS } from "./colours.js";
import { SMALLEST_TYPE, dotOf, typeInside } from "./dots.js";
import { Room } from "./labels.js";
import { DOZEN, MOST_AT_ONCE } from "./layout.js";
import { ROLES, isDifference, linePen, paler, pinInks, wash } from "./looks.js";
import { clamp, distance } from "./plane.js";
import { shapesOf } from "./shapes.js";
import { writeBeside, writeOnLines } from "./writing.js";

/** @import {Graph, Label, Point} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {DrawnArc, Group, Ink} from "./looks.js" */
/** @import {Shape} from "./shapes.js" */

/**
 * @typedef {object} Subject What a drawing shows.
 * @property {Graph} graph With the labels that count.
 * @property {DrawnArc[]} [arcs] Instead of the graph's own, all plain.
 * @property {(string | null)[]} [colours]
 * @property {Record<number, string>} [marks] A vertex's look: active, good, bad, faint, added, changed, g, h or absent.
 * @property {Record<number, string>} [tags] A few characters beside a vertex.
 * @property {Record<number, Label>} [former] The label that a vertex had before it was changed.
 * @property {number[]} [pinned]
 * @property {boolean} [keyed] Whether the colours say the labels, which then need not be written.
 * @property {boolean} [quiet] Whether what is common is mere background to the differences.
 * @property {boolean} [bare] A thumbnail: no words, and dots that a style sheet colours.
 */

/**
 * @typedef {Group & {u: number, radius: number, behind: boolean}} Dot
 * @typedef {Group & {arc: DrawnArc, line: Point[], behind: boolean}} Line
 * @typedef {{washes: Group, lines: Line[], dots: Dot[], radius: number}} Sketch
 */

/** The square pixels that it takes for one more name to be no clutter. */
const AREA_OF_A_NAME = 2600;
/** The radius of a dot that is too small to say anything by itself. */
const SPECK = 6;
/** Fewer lines than this never bury a picture. */
const BULK = 40;
/** A line of more bonds' lengths than this joins atoms that are neighbours only in the other molecule. */
const LONG_BOND = 2.5;
/** An atom's name appears once bonds are this long. */
const NAMED_BOND = 90;

export const ownArcs = memo(
  /** @param {Graph} graph @returns {DrawnArc[]} */
  (graph) => labelledEdges(graph).map(([u, v, count, label]) => ({ u, v, count, label, kind: "plain" })),
  4,
);

/** From the bottom up: mere background, and then the rest. @param {Sketch} sketch @returns {Group[]} */
export function groupsOf({ washes, lines, dots }) {
  const all = [...lines, ...dots];
  return [...all.filter(({ behind }) => behind), washes, ...all.filter(({ behind }) => !behind)];
}

/** @param {Subject} subject @param {Point[]} positions @param {Frame} frame @returns {Sketch} */
export function sketch(subject, positions, frame) {
  const { graph, arcs = ownArcs(graph) } = subject;
  const { width, height } = frame;
  const points = positions.map(frame.toPixels);
  const style = styleOf(subject, frame);
  const { radius } = style;
  const pad = 4 * radius;
  /** A bit for each side of the window that a vertex is well beyond. */
  const beyond = points.map(
    ({ x, y }) => +(x < -pad) + 2 * +(x > width + pad) + 4 * +(y < -pad) + 8 * +(y > height + pad),
  );

  const shown = range(points.length).filter((u) => !beyond[u] && subject.marks?.[u] !== "absent");
  const dots = shown.map((u) => dotOf(subject, style, u, points[u]));
  const rims = points.map(() => radius);
  for (const dot of dots) rims[dot.u] = dot.rim;
  const inView = arcs.filter(({ u, v }) => !(beyond[u] & beyond[v]));
  const { shapes, taken } = shapesOf(inView, points, radius, rims, graph.directed, { x: width, y: height });
  if (style.large) {
    const level = (/** @type {Shape} */ { arc }) => (arc.kind === style.bulk ? -1 : ROLES.indexOf(arc.kind));
    shapes.sort((a, b) => level(a) - level(b));
    if (!style.molecule) dots.sort((a, b) => a.radius - b.radius);
  }
  const lines = shapes.map((shape) => lineOf(subject, style, shape, points));

  if (!subject.bare) {
    const room = new Room(width, height);
    for (const dot of dots) if (!dot.behind) room.addDot(dot);
    for (const dot of dots.filter(({ u }) => subject.pinned?.includes(u))) {
      const pin = pinInks(dot.radius);
      dot.inks.push(...pin);
      taken[dot.u].push(-0.9, -0.9);
    }
    writeOnLines(room, style, shapes, lines, true);
    writeBeside(room, subject, style, dots, taken);
    writeOnLines(room, style, shapes, lines, false);
  }
  return {
    washes: { x: 0, y: 0, inks: washes(subject, style, inView, dots, points) },
    lines,
    dots,
    radius,
  };
}

/** @typedef {ReturnType<typeof styleOf>} Style */

/** What holds for the whole drawing. @param {Subject} subject @param {Frame} frame */
function styleOf({ graph, arcs, colours, keyed, quiet }, { width, height, spacing, radius: radiusFor }) {
  const large = graph.vertices > DOZEN;
  const molecule = isMolecule(graph);
  const fits = (/** @type {Label} */ text) => !text || text.length <= 3;
  const coloured = colours?.filter(Boolean).length ?? 0;
  /** A few coloured vertices among many are what the picture is about. */
  const singledOut = large && !molecule && !keyed && coloured > 0 && coloured <= graph.vertices / 4;
  const labelsInside = Boolean(graph.labels?.every(fits));
  const namesInside = !large || graph.names.every(fits);
  const longInside = Boolean((labelsInside ? graph.labels : graph.names)?.some((text) => text?.length === 3));
  const most = radiusFor(graph.vertices);
  // Dots with nothing in them leave more room for the words beside them.
  const filled = (labelsInside || namesInside) && (!large || molecule || typeInside(most, longInside) >= SMALLEST_TYPE);
  const radius = filled ? most : Math.min(most, 1.6 + 0.52 * most);
  const differences = (arcs ?? []).filter(({ kind }) => isDifference(kind));
  const backdrop = radius < SPECK && (quiet ? large && !molecule && graph.vertices > MOST_AT_ONCE : singledOut);
  return {
    radius,
    large,
    molecule,
    /** Short labels take the place of the names, inside the dots. */
    labelsInside,
    /** In a large drawing, names are all inside their dots or all outside. */
    namesInside,
    longInside,
    /** Where some vertices are matched, the names of the rest stand back. */
    partly: large && !keyed && coloured > 0,
    bulk: bulkOf(differences, Math.max(BULK, 0.4 * (arcs?.length ?? 0))),
    singledOut,
    /** Among tiny dots, the few things that matter need all the rest to be faint. */
    backdrop,
    /** Against a backdrop, the ends of the differences, if they are few. */
    touched: new Set(backdrop && quiet && differences.length <= BULK ? differences.flatMap(({ u, v }) => [u, v]) : []),
    type: large ? clamp(0.88 * most, 11, 16) : Math.max(11, 0.88 * radius),
    mostNames: (width * height) / AREA_OF_A_NAME,
    spacing,
    atomNames: spacing >= NAMED_BOND,
  };
}

/** The kind of difference, if any, that is so frequent that it would bury the rest. @param {DrawnArc[]} differences @param {number} many */
const bulkOf = (differences, many) =>
  ROLES.find((role) => differences.filter(({ kind }) => kind === role).length > many);

/** @param {Subject} subject @param {Style} style @param {Shape} shape @param {Point[]} points @returns {Line} */
function lineOf({ graph, quiet }, { radius, molecule, singledOut, backdrop, bulk, spacing }, shape, points) {
  const { arc, line, head } = shape;
  let pen = linePen(
    quiet && arc.kind === "common" ? "plain" : arc.kind,
    molecule ? Math.max(quiet ? 12 : 9, radius) : radius,
  );
  const stressed = singledOut && !quiet && arc.kind === "common";
  const behind = backdrop && !stressed && !isDifference(arc.kind);
  if (stressed) pen = linePen("common", Math.max(10, radius));
  else if (behind) pen = linePen("faint", radius);
  else if (arc.kind === bulk || (molecule && distance(points[arc.u], points[arc.v]) > LONG_BOND * spacing))
    pen = { ...pen, stroke: paler(pen.stroke, 70), width: (molecule ? 0.8 : 0.6) * pen.width };
  else if (molecule && arc.kind === "faint") pen.stroke = "var(--plain)";
  const [main, ...more] = molecule ? bondLines(graph, points, shape, clamp(0.5 * radius, 2.6, 6)) : [line];
  /** @type {Ink[]} */
  const inks = [{ shape: "curve", part: "line", points: main, ...pen }];
  const aromatic = orderOf(arc.label) === 1.5 && { width: 0.7 * pen.width, dash: [0.3 * radius, 0.22 * radius] };
  for (const other of more) inks.push({ shape: "curve", part: "bond", points: other, ...pen, ...aromatic });
  if (head.length) inks.push({ shape: "polygon", part: "head", points: head, fill: pen.stroke });
  return { x: 0, y: 0, arc, line, inks, behind };
}

/**
 * Highlights: behind the differences in a large drawing, and behind a molecule, which has no dots to fill.
 * @param {Subject} subject @param {Style} style @param {DrawnArc[]} arcs @param {Dot[]} dots @param {Point[]} points
 */
function washes({ colours, marks, quiet }, { radius, molecule, backdrop }, arcs, dots, points) {
  /** @type {Ink[]} */
  const inks = [];
  // A band right across a molecule, or a field of specks, would hide it.
  const stressed = arcs
    .filter(({ u, kind }) => (quiet ? isDifference(kind) : molecule && kind === "common" && colours?.[u]))
    .filter(
      ({ u, v }) => !quiet || !(molecule || backdrop) || distance(points[u], points[v]) < Math.max(40, 6 * radius),
    );
  const width = quiet ? clamp(radius, 6, 10) : 1.5 * radius;
  for (const { u, v, kind } of !quiet || stressed.length <= arcs.length / 4 ? stressed : [])
    inks.push({
      shape: "curve",
      part: "wash",
      points: [points[u], points[v]],
      stroke: backdrop ? ROLE_COLOURS[kind] : wash(ROLE_COLOURS[kind]),
      width,
    });
  for (const { u, x, y } of molecule ? dots : []) {
    const colour = colours?.[u] ?? ROLE_COLOURS[marks?.[u]?.split(" ")[0] ?? ""];
    if (colour) inks.push({ shape: "disc", part: "wash", x, y, radius, fill: wash(colour) });
  }
  return inks;
}

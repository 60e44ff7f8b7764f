// A graph at given positions, as inks: its lines, its dots, and as many of its words as there is room for.

import { labelledEdges, range } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { number } from "../words.js";
import { bondLines, isMolecule, orderOf, tintOf } from "./chemistry.js";
import { ROLE_COLOURS } from "./colours.js";
import { LEADING, Room, shortened, widthOf } from "./labels.js";
import { DOZEN } from "./layout.js";
import { CARD, INK, MUTED, ROLES, isDifference, linePen, pinInks, rimPen, wash } from "./looks.js";
import { angle, between, clamp, distance, step } from "./plane.js";
import { shapesOf } from "./shapes.js";

/** @import {Graph, Label, Point} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {DrawnArc, Group, Ink, Text} from "./looks.js" */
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
 * @property {boolean} [bare] Without words: a thumbnail.
 */

/**
 * @typedef {Group & {u: number, radius: number}} Dot
 * @typedef {Group & {arc: DrawnArc, line: Point[]}} Line
 * @typedef {{washes: Group, lines: Line[], dots: Dot[], radius: number}} Sketch
 * @typedef {{text: string, part: string, fill: string, light?: boolean}} Word
 */

const SMALLEST_TYPE = 8.5;
/** The square pixels that it takes for one more name to be no clutter. */
const AREA_OF_A_NAME = 2600;
/** Among dots smaller than this, the few that matter need all the rest to be faint. */
const SPECK = 6;
/** An atom's name appears once bonds are this long. */
const NAMED_BOND = 90;

export const ownArcs = memo(
  /** @param {Graph} graph @returns {DrawnArc[]} */
  (graph) => labelledEdges(graph).map(([u, v, count, label]) => ({ u, v, count, label, kind: "plain" })),
  4,
);

/** @param {Label | undefined} old @param {Label | undefined} now */
export const changeOf = (old, now) => `${old ?? "none"} → ${now ?? "none"}`;

/** From the bottom up. @param {Sketch} sketch @returns {Group[]} */
export const groupsOf = ({ washes, lines, dots }) => [washes, ...lines, ...dots];

/** @param {Subject} subject @param {Point[]} positions @param {Frame} frame @returns {Sketch} */
export function sketch(subject, positions, frame) {
  const { graph, arcs = ownArcs(graph) } = subject;
  const { width, height } = frame;
  const points = positions.map(frame.toPixels);
  const style = styleOf(subject, frame);
  const { radius } = style;
  /** A bit for each side of the window that a vertex is well beyond. */
  const beyond = points.map(
    ({ x, y }, _, __, pad = 4 * radius) =>
      +(x < -pad) + 2 * +(x > width + pad) + 4 * +(y < -pad) + 8 * +(y > height + pad),
  );

  const shown = range(points.length).filter((u) => !beyond[u] && subject.marks?.[u] !== "absent");
  const dots = shown.map((u) => dotOf(subject, style, u, points[u]));
  const rims = points.map(() => radius);
  for (const dot of dots) rims[dot.u] = dot.rim;
  const inView = arcs.filter(({ u, v }) => !(beyond[u] & beyond[v]));
  const { shapes, taken } = shapesOf(inView, points, radius, rims, graph.directed, { x: width, y: height });
  if (style.large) {
    shapes.sort((a, b) => ROLES.indexOf(a.arc.kind) - ROLES.indexOf(b.arc.kind));
    if (!style.molecule) dots.sort((a, b) => a.radius - b.radius);
  }
  const lines = shapes.map((shape) => lineOf(subject, style, shape, points));

  if (!subject.bare) {
    const room = new Room(width, height);
    for (const dot of dots) if (!dot.behind) room.cover(dot, 2 * dot.radius, 2 * dot.radius);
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
function styleOf({ graph, colours, keyed }, { width, height, spacing, radius: radiusFor }) {
  const large = graph.vertices > DOZEN;
  const molecule = isMolecule(graph);
  const fits = (/** @type {Label} */ text) => !text || text.length <= 3;
  const coloured = colours?.filter(Boolean).length ?? 0;
  const labelsInside = Boolean(graph.labels?.every(fits));
  const namesInside = !large || graph.names.every(fits);
  const most = radiusFor(graph.vertices);
  // Dots with nothing in them leave more room for the words beside them.
  const radius = labelsInside || namesInside ? most : Math.min(most, 3.5 + 0.4 * most);
  return {
    radius,
    large,
    molecule,
    /** Short labels take the place of the names, inside the dots. */
    labelsInside,
    /** In a large drawing, names are all inside their dots or all outside. */
    namesInside,
    longInside: (labelsInside ? graph.labels : graph.names)?.some((text) => text?.length === 3),
    /** A few coloured vertices among many are what the picture is about. */
    singledOut: large && !molecule && !keyed && coloured > 0 && coloured <= graph.vertices / 4,
    type: large ? clamp(0.88 * most, 11, 16) : Math.max(11, 0.88 * radius),
    mostNames: (width * height) / AREA_OF_A_NAME,
    atomNames: spacing >= NAMED_BOND,
  };
}

/** @param {Subject} subject @param {Style} style @param {number} u @param {Point} centre */
function dotOf({ graph, colours, marks, former, pinned, keyed, bare }, style, u, { x, y }) {
  const [name, label, colour] = [graph.names[u], graph.labels?.[u], colours?.[u]];
  const mark = marks?.[u]?.replace(/ ?active/, "") ?? "";
  const notable = isDifference(mark) || Boolean((style.singledOut && colour) || pinned?.includes(u));
  const radius = notable && !style.molecule ? Math.max(style.radius, Math.min(4.5, 2.6 * style.radius)) : style.radius;
  const faded = keyed && colour && mark === "faint";
  const fill = faded
    ? `color-mix(in srgb, ${colour} 30%, ${CARD})`
    : (colour ?? (style.large ? ROLE_COLOURS[mark] : undefined));
  const origin = { x: 0, y: 0 };
  /** @type {Ink[]} */
  const inks = [];
  let [inside, rim] = ["", radius];
  /** Mere background: lines and words may pass over it. */
  const behind = style.singledOut && !notable && radius < SPECK;

  if (style.molecule) {
    const size = clamp(1.65 * radius, 7, 20);
    const ring = isDifference(mark) ? { ...rimPen(mark, radius), width: 1.2 } : {};
    inks.push({ shape: "disc", part: "dot", ...origin, radius, ...ring });
    inside = label ?? "";
    if (label === "C" && !isDifference(mark)) rim = 0;
    else if (!bare) {
      const tint = mark === "faint" ? MUTED : tintOf(inside);
      inks.push({
        shape: "text",
        part: "name",
        ...origin,
        text: inside,
        size: size * (inside.length > 1 ? 0.85 : 1),
        fill: tint,
      });
    }
  } else {
    const pen = rimPen(behind ? "faint" : mark, radius);
    const speck = radius < 2.5 && !notable && (behind || mark === "faint" ? pen.stroke : keyed ? fill : "var(--plain)");
    inks.push({
      shape: "disc",
      part: "dot",
      ...origin,
      radius,
      ...(speck ? { fill: speck } : { ...pen, fill: behind ? undefined : (fill ?? CARD) }),
    });
    const text = style.labelsInside ? (label ?? "") : style.namesInside && name.length <= 3 ? name : "";
    const long = style.large ? style.longInside : text.length === 3;
    const size = Math.max((long ? 0.82 : 1.08) * radius, Math.min(11, (long ? 0.95 : 1.3) * radius));
    if (text && size >= SMALLEST_TYPE && !bare) {
      const ink = fill && !faded ? "var(--on-colour)" : mark === "faint" ? MUTED : INK;
      inks.push({ shape: "text", part: "name", ...origin, text: (inside = text), size, fill: ink });
    }
  }

  /** @type {Word[]} */
  const words = [];
  if (former && u in former) words.push({ text: changeOf(former[u], label), part: "label", fill: "var(--changed)" });
  else if (label && inside !== label && !keyed)
    words.push({ text: label, part: "label", fill: INK, light: !style.labelsInside });
  const labelled = style.labelsInside || style.molecule;
  if ((labelled ? name !== label : inside !== name) && (!style.molecule || style.atomNames))
    words.unshift({
      text: name,
      part: "",
      fill: labelled || mark === "faint" ? MUTED : INK,
      light: labelled || mark === "faint",
    });
  return { u, x, y, radius, rim, inks, words, notable, behind };
}

/** @param {Subject} subject @param {Style} style @param {Shape} shape @param {Point[]} points @returns {Line} */
function lineOf({ graph, quiet }, { radius, molecule, singledOut }, shape, points) {
  const { arc, line, head } = shape;
  let pen = linePen(
    quiet && arc.kind === "common" ? "plain" : arc.kind,
    molecule ? Math.max(quiet ? 12 : 9, radius) : radius,
  );
  if (singledOut && !quiet && arc.kind === "common") pen = linePen("common", Math.max(10, radius));
  else if (singledOut && radius < SPECK && arc.kind === "plain") pen = linePen("faint", radius);
  else if (molecule && arc.kind === "faint") pen.stroke = "var(--plain)";
  const [main, ...more] = molecule ? bondLines(graph, points, shape, clamp(0.5 * radius, 2.6, 6)) : [line];
  /** @type {Ink[]} */
  const inks = [{ shape: "curve", part: "line", points: main, ...pen }];
  const aromatic = orderOf(arc.label) === 1.5 && { width: 0.7 * pen.width, dash: [0.3 * radius, 0.22 * radius] };
  for (const other of more) inks.push({ shape: "curve", part: "bond", points: other, ...pen, ...aromatic });
  if (head.length) inks.push({ shape: "polygon", part: "head", points: head, fill: pen.stroke });
  return { x: 0, y: 0, arc, line, inks };
}

/**
 * Highlights: behind the differences in a large drawing, and behind a molecule, which has no dots to fill.
 * @param {Subject} subject @param {Style} style @param {DrawnArc[]} arcs @param {Dot[]} dots @param {Point[]} points
 */
function washes({ colours, marks, quiet }, { radius, molecule }, arcs, dots, points) {
  /** @type {Ink[]} */
  const inks = [];
  // A band right across a molecule would hide it.
  const stressed = arcs
    .filter(({ kind }) => (quiet ? isDifference(kind) : molecule && kind === "common"))
    .filter(({ u, v }) => !molecule || !quiet || distance(points[u], points[v]) < 6 * radius);
  const width = quiet ? clamp(radius, 6, 10) : 1.5 * radius;
  for (const { u, v, kind } of !quiet || stressed.length <= arcs.length / 4 ? stressed : [])
    inks.push({
      shape: "curve",
      part: "wash",
      points: [points[u], points[v]],
      stroke: wash(ROLE_COLOURS[kind]),
      width,
    });
  for (const { u, x, y } of molecule ? dots : []) {
    const colour = colours?.[u] ?? ROLE_COLOURS[marks?.[u]?.split(" ")[0] ?? ""];
    if (colour) inks.push({ shape: "disc", part: "wash", x, y, radius, fill: wash(colour) });
  }
  return inks;
}

/** @param {Word} word @param {Point} at @param {number} size @returns {Text} */
const written = (word, { x, y }, size) => ({ ...word, shape: "text", x, y, size, stroke: CARD, width: 3.5 });

/**
 * Names, labels and tags: first those of the vertices that the picture is about, then those of the hubs.
 * @param {Room} room @param {Subject} subject @param {Style} style @param {ReturnType<typeof dotOf>[]} dots @param {number[][]} taken
 */
function writeBeside(room, { tags, colours }, { type, mostNames, large, namesInside }, dots, taken) {
  const weight = (/** @type {typeof dots[0]} */ dot) =>
    1e6 * +(dot.notable || Boolean(tags?.[dot.u])) + (colours?.[dot.u] ? 1e5 : 0) + taken[dot.u].length;
  // Short names will soon fit inside their dots, and can wait.
  const crowded = large && dots.length > (namesInside ? 1.5 : 3) * mostNames;
  const wanted = dots.filter((dot) => !crowded || weight(dot) >= 1e6).sort((a, b) => weight(b) - weight(a));
  let left = large ? mostNames : Infinity;
  for (const dot of wanted.slice(0, 3 * left)) {
    const tag = tags?.[dot.u];
    const all = [...dot.words, ...(tag ? [{ text: tag, part: "tag", fill: "var(--g)" }] : [])];
    const words = all.map((word) => ({ ...word, text: shortened(word.text, 20), part: `beside ${word.part}`.trim() }));
    for (; words.length && left > 0; words.pop()) {
      const width = Math.max(...words.map(({ text }) => widthOf(text, type)));
      const spot = room.takeBeside(dot, dot.radius, taken[dot.u], width, words.length * LEADING * type);
      if (!spot) continue;
      const [x, y] = [spot.x - dot.x, spot.y - dot.y - ((words.length - 1) * LEADING * type) / 2];
      dot.inks.push(...words.map((word, i) => written(word, { x, y: y + i * LEADING * type }, type)));
      left--;
      break;
    }
  }
}

/**
 * Counts and changes, which come before names, or else labels, which come after.
 * @param {Room} room @param {Style} style @param {Shape[]} shapes @param {Line[]} lines @param {boolean} urgent
 */
function writeOnLines(room, { type, molecule, large, mostNames }, shapes, lines, urgent) {
  const worded = shapes.flatMap(({ arc, count, line, middle }, i) => {
    const changed = arc.kind === "changed" && !(molecule && orderOf(arc.was) && large);
    const label = changed ? changeOf(arc.was, arc.label) : molecule && orderOf(arc.label) ? "" : arc.label;
    if ((count > 1 || changed) !== urgent || !(label || count > 1)) return [];
    const text = [label && shortened(label), count > 1 && `×${number(count)}`].filter(Boolean).join(" ");
    return [{ text, changed, count, line, middle, inks: lines[i].inks }];
  });
  if (large && worded.length > 1.5 * mostNames) return;
  for (const { text, changed, count, line, middle, inks } of worded) {
    const size = count > 1 ? type : Math.max(10.5, 0.9 * type);
    const [from, to] = [line[0], line[line.length - 1]];
    if (large && line.length < 4 && distance(from, to) < 1.6 * size) continue;
    const [width, height] = [widthOf(text, size), LEADING * size];
    const along = [middle, between(middle, from, 0.35), between(middle, to, 0.35)];
    const across = angle(from, to) + Math.PI / 2;
    const reach = (Math.abs(Math.cos(across)) * width + Math.abs(Math.sin(across)) * height) / 2 + 2;
    const off = [-1, 1, -2, 2, -3, 3].map((way) => step(middle, across, way * reach));
    // A word lies on its line only if it leaves most of the line to be seen.
    const hidden = Math.min(width / Math.abs(Math.sin(across)), height / Math.abs(Math.cos(across)));
    const near =
      hidden < 0.4 * distance(from, to) || line.length > 2
        ? [...along, ...off.slice(0, 2)]
        : [...off.slice(0, 2), ...along];
    const spot = room.take(urgent ? [...near, ...off] : near, width, height);
    const fill = changed ? "var(--changed)" : count > 1 ? INK : MUTED;
    if (spot) inks.push(written({ text, part: count > 1 ? "count" : "edge-label", fill }, spot, size));
  }
}

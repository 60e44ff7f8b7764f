// A figure in TikZ, as wide as the text of an A4 page. It needs `\usepackage{tikz}` and no library.

import { between } from "../plane.js";
import { hexOf } from "./palette.js";
import { isRounded, rounded } from "./svg.js";

/** @import {Point} from "../../types.js" */
/** @import {Cells, Ink} from "../looks.js" */
/** @import {Figure} from "./figure.js" */

const WIDTH_PT = 430;
/** TeX's lengths end at 16,383 pt, so a line that leaves a magnified picture is cut short of that. */
const FARTHEST = 8000;
/** @type {Record<string, string>} */
const SPELT = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "→": "$\\to$",
  "×": "$\\times$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  "−": "$-$",
  "–": "--",
  "…": "\\dots{}",
};

/** @param {string} text */
const escaped = (text) =>
  text
    .replace(/\s|\p{Cc}/gu, " ")
    .replace(/./gu, (sign) => SPELT[sign] ?? ("#$%&_{}".includes(sign) ? `\\${sign}` : sign));

/** @param {Figure} figure */
export function toTikz({ width, panels }) {
  const unit = Math.min(0.75, WIDTH_PT / width);
  /** @type {Map<string, string>} */
  const names = new Map();
  /** @param {string} colour */
  const named = (colour) => names.get(colour) ?? String(names.set(colour, `cg${names.size}`).get(colour));

  const body = panels.flatMap((panel) => {
    const inks = panel.groups.flatMap(({ x, y, inks }) =>
      inks.flatMap((ink) => commands(ink, { x: panel.x + x, y: panel.y + y }, unit, named)),
    );
    const clip = `\\clip (${panel.x},${panel.y}) rectangle +(${panel.width},${panel.height});`;
    return ["  \\begin{scope}", ...[clip, ...inks].map((line) => `    ${line}`), "  \\end{scope}"];
  });
  return [
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt, y=-${unit.toFixed(4)}pt, inner sep=0pt]`,
    ...[...names].map(([colour, name]) => `  \\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    ...body,
    "\\end{tikzpicture}\n",
  ].join("\n");
}

/** @param {Ink} ink @param {Point} origin @param {number} unit @param {(colour: string) => string} named @returns {string[]} */
function commands(ink, origin, unit, named) {
  const pt = (/** @type {number} */ length) => `${rounded(length * unit)}pt`;
  const at = (/** @type {Point} */ p) => `(${rounded(origin.x + p.x)},${rounded(origin.y + p.y)})`;
  const options = (/** @type {unknown[]} */ ...all) => `[${all.filter(Boolean).join(", ")}]`;

  if (ink.shape === "cells")
    return runsOf(ink).map(
      (run) => `\\fill[${named(run.colour)}, opacity=${run.opacity}] ${at(run.from)} rectangle ${at(run.to)};`,
    );
  if (ink.shape === "text") {
    const font = `font=\\sffamily${ink.light ? "" : "\\bfseries"}\\fontsize{${pt(0.94 * ink.size)}}{${pt(ink.size)}}\\selectfont`;
    const anchor = ink.anchor && `anchor=${ink.anchor === "start" ? "west" : "east"}`;
    const cleared = ink.stroke && `fill=${named(ink.stroke)}, fill opacity=0.9, text opacity=1, inner sep=0.4pt`;
    return [
      `\\node${options(`text=${named(String(ink.fill))}`, font, anchor, cleared)} at ${at(ink)} {${escaped(ink.text)}};`,
    ];
  }
  if (!ink.fill && !ink.stroke) return [];
  const pen = options(
    ink.fill && `fill=${named(ink.fill)}`,
    ink.stroke && `draw=${named(ink.stroke)}, line width=${pt(ink.width ?? 1)}`,
    ink.dash && `dash pattern=${ink.dash.map((length, i) => `${i % 2 ? "off" : "on"} ${pt(length)}`).join(" ")}`,
    ink.stroke && isRounded(ink) && "line cap=round",
  );
  if (ink.shape === "disc") return [`\\path${pen} ${at(ink)} circle[radius=${pt(ink.radius)}];`];
  const points = ink.points.map((p) => between({ x: 0, y: 0 }, p, Math.min(1, FARTHEST / Math.hypot(p.x, p.y))));
  if (ink.shape === "polygon") return [`\\path${pen} ${points.map(at).join(" -- ")} -- cycle;`];
  const [a, b, c, d] = points;
  const controls = d ? [b, c] : c ? [between(a, b, 2 / 3), between(c, b, 2 / 3)] : [];
  return [`\\path${pen} ${at(a)} ${c ? `.. controls ${controls.map(at).join(" and ")} ..` : "--"} ${at(d ?? c ?? b)};`];
}

/** The stretches of equal cells in each row. @param {Cells} cells */
function runsOf({ x, y, side, image }) {
  const [size, pixels] = [image.width, new Uint32Array(image.data.buffer)];
  const corner = (/** @type {number} */ column, /** @type {number} */ row) => ({
    x: x + (column * side) / size,
    y: y + (row * side) / size,
  });
  const runs = [];
  for (let start = 0, end = 1; start < pixels.length; start = end++) {
    while (end % size && pixels[end] === pixels[start]) end++;
    if (!pixels[start]) continue;
    const [row, channels] = [Math.floor(start / size), image.data.subarray(4 * start)];
    const [from, to] = [corner(start - row * size, row), corner(end - row * size, row + 1)];
    runs.push({ from, to, colour: hexOf(channels), opacity: rounded(channels[3] / 255) });
  }
  return runs;
}

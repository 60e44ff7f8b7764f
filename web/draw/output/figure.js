// A figure for a report: the sentence, G and H side by side, and below them the result with its legend.

import { KEY_WIDTH } from "../key.js";
import { widthOf } from "../labels.js";
import { CARD, INK, MUTED } from "../looks.js";

/** @import {Point} from "../../types.js" */
/** @import {Entry} from "../key.js" */
/** @import {Group, Ink, Text} from "../looks.js" */
/** @import {Palette} from "./palette.js" */

/**
 * @typedef {Point & {width: number, height: number, groups: Group[]}} Panel Nothing shows outside its box.
 * @typedef {{width: number, height: number, panels: Panel[]}} Figure Its colours are all #rrggbb.
 * @typedef {{aspect: number, draw: (width: number, height: number) => Group[]}} Source A picture, at any size.
 * @typedef {{source: Source, name: string, caption: string}} Part
 */

const WIDTH = 900;
const MARGIN = 20;
const GUTTER = 32;
const ROW = 24;

/** @param {number} x @param {number} y @param {string} text @param {number} size @param {string} fill @returns {Text} */
const words = (x, y, text, size, fill, light = false) => ({
  shape: "text",
  part: "",
  x,
  y,
  text,
  size,
  fill,
  anchor: "start",
  light,
});

/** @param {Source} source @param {number} width @param {number} most */
const heightFor = ({ aspect }, width, most) => Math.round(Math.min(most, Math.max(0.45 * most, width / aspect + 40)));

/** One picture by itself. @param {Source} source @param {Palette} palette */
export function loneFigure(source, palette) {
  const [width, height] = [640, heightFor(source, 640, 440)];
  return finished(width, height, [{ x: 0, y: 0, width, height, groups: source.draw(width, height) }], [], palette);
}

/**
 * @param {{sentence: string, standing: string, inputs: Part[], result: Source, legend: Entry[]}} content
 * @param {Palette} palette
 */
export function wholeFigure({ sentence, standing, inputs, result, legend }, palette) {
  const inner = WIDTH - 2 * MARGIN;
  /** @type {Group[]} */
  const text = [];
  /** @type {Panel[]} */
  const panels = [];
  let y = MARGIN;
  /** @param {number} x @param {Ink[]} inks */
  const put = (x, ...inks) => text.push({ x, y: y + ROW / 2, inks });
  /** @param {Source} source @param {number} x @param {number} width @param {number} height */
  const place = (source, x, width, height) => panels.push({ x, y, width, height, groups: source.draw(width, height) });
  const rule = () => {
    const points = [MARGIN, WIDTH - MARGIN].map((x) => ({ x, y: -ROW / 2 }));
    put(0, { shape: "curve", part: "", points, stroke: "var(--line)", width: 1 });
    y += 8;
  };

  for (const line of wrapped(sentence, 22, inner)) {
    put(MARGIN, words(0, 0, line, 22, INK));
    y += 28;
  }
  put(MARGIN, words(0, 0, standing, 15, MUTED, true));
  y += ROW + 8;

  if (inputs.length) {
    rule();
    const width = (inner - GUTTER) / 2;
    const height = Math.max(...inputs.map(({ source }) => heightFor(source, width, 260)));
    inputs.forEach(({ name, caption }, i) =>
      put(
        MARGIN + i * (width + GUTTER),
        words(0, 0, name, 20, `var(--${name.toLowerCase()})`),
        words(24, 1, caption, 14, MUTED, true),
      ),
    );
    const points = [-ROW / 2, height + ROW / 2 - 4].map((y) => ({ x: 0, y }));
    put(WIDTH / 2, { shape: "curve", part: "", points, stroke: "var(--line)", width: 1 });
    y += ROW;
    inputs.forEach(({ source }, i) => place(source, MARGIN + i * (width + GUTTER), width, height));
    y += height + 4;
  }
  rule();
  const height = heightFor(result, inner, 400);
  place(result, MARGIN, inner, height);
  y += height;

  let x = MARGIN;
  for (const { inks, meaning } of legend) {
    const width = KEY_WIDTH + 8 + widthOf(meaning, 14);
    if (x > MARGIN && x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + ROW];
    put(x + KEY_WIDTH / 2, ...inks, words(KEY_WIDTH / 2 + 8, 0, meaning, 14, INK, true));
    x += width + 16;
  }
  return finished(WIDTH, y + ROW + MARGIN, panels, text, palette);
}

/** @param {string} text @param {number} size @param {number} width */
function wrapped(text, size, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * On its paper, and in colours that need no page.
 * @param {number} width @param {number} height @param {Panel[]} pictures @param {Group[]} text @param {Palette} palette
 * @returns {Figure}
 */
function finished(width, height, pictures, text, palette) {
  const points = [0, 1, 3, 2].map((corner) => ({ x: width * (corner & 1), y: height * (corner >> 1) }));
  /** @type {Group} */
  const paper = { x: 0, y: 0, inks: [{ shape: "polygon", part: "", points, fill: CARD }] };
  /** @param {Ink} ink */
  const coloured = (ink) => ({
    ...ink,
    fill: ink.fill && palette(ink.fill),
    stroke: ink.stroke && palette(ink.stroke),
  });
  const panels = [{ x: 0, y: 0, width, height, groups: [paper, ...text] }, ...pictures].map((panel) => ({
    ...panel,
    groups: panel.groups.map(({ x, y, inks }) => ({ x, y, inks: inks.map(coloured) })),
  }));
  return { width, height, panels };
}

// Inks as SVG: the elements of a drawing on the page, and a figure as a file.

import { pathData } from "../looks.js";
import { canvasOf } from "./palette.js";

/** @import {Ink, Text} from "../looks.js" */
/** @import {Figure} from "./figure.js" */

export const SANS = '"Source Sans 3", "Source Sans Pro", Helvetica, Arial, sans-serif';
/** From the middle of a line of text down to its baseline, in ems. */
export const BASELINE = 0.35;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** @param {Text} ink */
export const weightOf = (ink) => (ink.light ? 400 : 600);

/** Dots and thick lines have round ends; dashes do not. @param {Ink} ink */
export const isRounded = ({ dash, width = 1 }) => (dash ? dash[0] < 0.5 : width > 1.2);

/** @param {number} value */
export const rounded = (value) => Math.round(100 * value) / 100;

/**
 * An ink's element. Its colours are apart, as only a style can name a variable.
 * @param {Ink} ink
 * @returns {{tag: string, shape: Record<string, unknown>, colours: {fill: string, stroke?: string}, text?: string}}
 */
export function elementOf(ink) {
  const colours = { fill: ink.fill ?? "none", stroke: ink.stroke };
  const pen = ink.stroke && {
    "stroke-width": rounded(ink.width ?? 1),
    "stroke-dasharray": ink.dash?.map(rounded).join(" "),
    "stroke-linecap": isRounded(ink) ? "round" : undefined,
  };
  if ("points" in ink) return { tag: "path", shape: { d: pathData(ink), ...pen }, colours };
  const [x, y] = [rounded(ink.x), rounded(ink.y)];
  if (ink.shape === "disc") return { tag: "circle", shape: { cx: x, cy: y, r: rounded(ink.radius), ...pen }, colours };
  if (ink.shape === "cells") {
    const image = { width: ink.side, height: ink.side, href: canvasOf(ink.image).toDataURL() };
    return { tag: "image", shape: { x, y, ...image, "image-rendering": "pixelated" }, colours };
  }
  const type = { "font-size": rounded(ink.size), "font-weight": weightOf(ink), "text-anchor": ink.anchor ?? "middle" };
  const cleared = pen && { ...pen, "stroke-linejoin": "round", "paint-order": "stroke" };
  return {
    tag: "text",
    shape: { x, y: rounded(y + BASELINE * ink.size), ...type, ...cleared },
    colours,
    text: ink.text,
  };
}

/** @param {Figure} figure */
export function toSvg({ width, height, panels }) {
  const inner = panels.map(({ groups, ...box }) =>
    element(
      "svg",
      box,
      groups.flatMap(({ x, y, inks }) => {
        const elements = inks
          .map(elementOf)
          .map(({ tag, shape, colours, text }) => element(tag, { ...shape, ...colours }, text ? [text] : []));
        return x || y ? element("g", { transform: `translate(${rounded(x)} ${rounded(y)})` }, elements) : elements;
      }),
    ),
  );
  const svg = element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": SANS }, inner);
  return new XMLSerializer().serializeToString(svg).replace(NOT_XML, "\ufffd");
}

/** @param {string} tag @param {Record<string, unknown>} attributes @param {(Element | string)[]} children */
function element(tag, attributes, children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  for (const child of children) made.append(child);
  return made;
}

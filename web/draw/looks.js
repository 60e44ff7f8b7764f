// What a picture is made of, and how each role looks. A picture is a list of inks, so that the page's SVG, its
// canvases and every exported file show the same thing. Roles differ in weight and dash, not in colour alone.

/** @import {Arc, Kind, Label, Point} from "../types.js" */

/** @typedef {Kind | "changed"} Role */
/** @typedef {Omit<Arc, "kind"> & {kind: Role, label?: Label, was?: Label}} DrawnArc A changed arc `was` another label. */

/**
 * Colours are CSS, and may use the page's variables.
 * @typedef {{part: string, fill?: string, stroke?: string, width?: number, dash?: number[]}} Pen
 * @typedef {Pen & {shape: "curve" | "polygon", points: Point[]}} Path A curve is a Bézier's control points.
 * @typedef {Pen & Point & {shape: "disc", radius: number}} Disc
 * @typedef {Pen & Point & {shape: "text", text: string, size: number, anchor?: "start" | "end", light?: boolean}} Text
 *   Its stroke lies beneath it, and clears the lines away.
 * @typedef {Pen & Point & {shape: "cells", side: number, image: ImageData}} Cells
 * @typedef {Path | Disc | Text | Cells} Ink
 * @typedef {Point & {inks: Ink[]}} Group The inks are measured from the point.
 */

export const [INK, CARD, MUTED] = ["var(--ink)", "var(--card)", "var(--muted)"];

/** Widths are in units of about a pixel. @type {Record<Role, {stroke: string, width: number, dash?: number[]}>} */
const LINES = {
  faint: { stroke: "var(--faint)", width: 1.3 },
  plain: { stroke: "var(--plain)", width: 1.3 },
  common: { stroke: INK, width: 2.1 },
  h: { stroke: "var(--h)", width: 2.3, dash: [0.1, 5] },
  g: { stroke: "var(--g)", width: 1.7, dash: [7, 4] },
  changed: { stroke: "var(--changed)", width: 2.3, dash: [9, 2.5, 2.5, 2.5] },
  added: { stroke: "var(--good)", width: 2.5, dash: [10, 3] },
  bad: { stroke: "var(--bad)", width: 1.7, dash: [3, 3] },
};
/** From the bottom up. */
export const ROLES = Object.keys(LINES);

/** @type {Record<string, {stroke: string, width: number, dash?: number[]}>} */
const RIMS = {
  faint: { stroke: "var(--faint)", width: 1.2 },
  g: { stroke: "var(--g)", width: 1.5, dash: [6, 3] },
  h: { stroke: "var(--h)", width: 2, dash: [0.1, 4] },
  changed: { stroke: "var(--changed)", width: 2.5 },
  good: { stroke: "var(--good)", width: 2.6 },
  added: { stroke: "var(--good)", width: 2.6, dash: [8, 2.5] },
  bad: { stroke: "var(--bad)", width: 1.8, dash: [3, 3] },
};

/** Whether a role or a mark tells of a difference, which must show however small the drawing. @param {string} role */
export const isDifference = (role) => Object.hasOwn(RIMS, role) && role !== "faint";

/** @param {{stroke: string, width: number, dash?: number[]}} look @param {number} unit @param {number} pitch */
const scaled = ({ stroke, width, dash }, unit, pitch) => ({
  stroke,
  width: width * unit,
  dash: dash?.map((length) => length * pitch),
});

/** @param {Role} role @param {number} radius A vertex's. */
export function linePen(role, radius) {
  const unit = Math.min(2, Math.max(radius / 12, isDifference(role) ? 0.85 : Math.min(0.7, 0.2 + radius / 9)));
  return scaled(LINES[role], unit, Math.min(1.4, Math.max(0.6, radius / 13)));
}

/** @param {string} mark @param {number} radius */
export function rimPen(mark, radius) {
  const look = RIMS[mark] ?? { stroke: INK, width: 1.2 };
  const unit = Math.min(1.6, Math.max(radius / 12, Math.min(0.65, radius / 5)));
  return scaled(radius < 8.5 ? { ...look, dash: undefined } : look, unit, Math.min(1, radius / 12));
}

/** @param {string} colour @param {number} percent How much of it is left. */
export const paler = (colour, percent) => `color-mix(in srgb, ${colour} ${percent}%, ${CARD})`;

/** A colour, made pale enough in either theme for ink to read on it. @param {string} colour */
export const wash = (colour) => `color-mix(in srgb, ${colour} var(--wash), ${CARD})`;

/** A pin whose point is on a vertex's rim. @param {number} radius @returns {Ink[]} */
export function pinInks(radius) {
  const [foot, size] = [0.6 * radius, Math.max(3, 0.3 * radius)];
  const head = { x: foot + 1.5 * size, y: -foot - 1.9 * size };
  return [
    { shape: "curve", part: "needle", points: [{ x: foot, y: -foot }, head], stroke: INK, width: 1.5 },
    { shape: "disc", part: "pinhead", ...head, radius: size, fill: "var(--bad)", stroke: CARD, width: 1 },
  ];
}

/** A curve or a polygon, as SVG writes it. @param {Pick<Path, "shape" | "points">} path */
export function pathData({ shape, points }) {
  const [first, ...rest] = points.map((p) => `${p.x.toFixed(1)},${p.y.toFixed(1)}`);
  return shape === "polygon" ? `M${first}L${rest.join(" ")}Z` : `M${first}${"LQC"[rest.length - 1]}${rest.join(" ")}`;
}

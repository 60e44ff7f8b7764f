// Inks on a canvas: a drawing too large for SVG, or a figure as PNG.

import { canvasOf, contextOf } from "./palette.js";
import { BASELINE, SANS, isRounded, weightOf } from "./svg.js";

/** @import {Group, Ink} from "../looks.js" */
/** @import {Figure} from "./figure.js" */
/** @import {Palette} from "./palette.js" */

const PNG_WIDTH = 2000;

/** @param {CanvasRenderingContext2D} context @param {Group[]} groups @param {Palette} palette */
export function paint(context, groups, palette) {
  context.lineJoin = "round";
  // Setting a style is slow, and most inks are like the one before.
  const now = { fill: "", stroke: "", dash: "?" };
  for (const { x, y, inks } of groups) {
    for (const ink of inks) {
      const { fill, stroke, width = 1, dash = [] } = ink;
      if (fill && fill !== now.fill) context.fillStyle = palette((now.fill = fill));
      if (stroke && stroke !== now.stroke) context.strokeStyle = palette((now.stroke = stroke));
      if (String(dash) !== now.dash) {
        now.dash = String(dash);
        context.setLineDash(dash);
      }
      context.lineWidth = width;
      context.lineCap = isRounded(ink) ? "round" : "butt";
      trace(context, ink, x, y);
    }
  }
}

/** @param {CanvasRenderingContext2D} context @param {Ink} ink @param {number} x @param {number} y */
function trace(context, ink, x, y) {
  if (ink.shape === "text") {
    context.font = `${weightOf(ink)} ${ink.size}px ${SANS}`;
    context.textAlign = ink.anchor ?? "center";
    if (ink.stroke) context.strokeText(ink.text, x + ink.x, y + ink.y + BASELINE * ink.size);
    return context.fillText(ink.text, x + ink.x, y + ink.y + BASELINE * ink.size);
  }
  if (ink.shape === "cells") {
    context.imageSmoothingEnabled = false;
    return context.drawImage(canvasOf(ink.image), x + ink.x, y + ink.y, ink.side, ink.side);
  }
  context.beginPath();
  if (ink.shape === "disc") context.arc(x + ink.x, y + ink.y, ink.radius, 0, 2 * Math.PI);
  else {
    const [a, b, c, d] = ink.points;
    context.moveTo(x + a.x, y + a.y);
    if (ink.shape === "polygon") [...ink.points.slice(1), a].forEach((p) => context.lineTo(x + p.x, y + p.y));
    else if (d) context.bezierCurveTo(x + b.x, y + b.y, x + c.x, y + c.y, x + d.x, y + d.y);
    else if (c) context.quadraticCurveTo(x + b.x, y + b.y, x + c.x, y + c.y);
    else context.lineTo(x + b.x, y + b.y);
  }
  if (ink.fill) context.fill();
  if (ink.stroke) context.stroke();
}

/** A panel at a time, so that large ones do not hold up the page together. @param {Figure} figure @returns {Promise<Blob>} */
export async function toPng({ width, height, panels }) {
  const scale = PNG_WIDTH / width;
  const context = contextOf(PNG_WIDTH, Math.round(scale * height));
  context.scale(scale, scale);
  for (const panel of panels) {
    await new Promise((resolve) => setTimeout(resolve));
    context.save();
    context.translate(panel.x, panel.y);
    context.beginPath();
    context.rect(0, 0, panel.width, panel.height);
    context.clip();
    paint(context, panel.groups, (colour) => colour);
    context.restore();
  }
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture could not be made")))),
  );
}

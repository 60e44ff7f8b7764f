// Where words go. Each takes the first spot on its list that is inside the window and covers no vertex and no
// other word; a word that finds none is left out. So words never overlap, and more appear on zooming in.

import { COMPASS } from "./shapes.js";

/** @import {Point} from "../types.js" */

/** The side of a cell of the record of what is covered, in pixels. */
const CELL = 2;
export const LEADING = 1.1;

/** A little more than the page's typeface needs. @param {string} text @param {number} size */
export function widthOf(text, size) {
  let ems = 0;
  for (const letter of text) {
    if (" .,:;'|!()ijlftrI".includes(letter)) ems += 0.37;
    else if ("mwMW@%…".includes(letter)) ems += 0.95;
    else ems += letter > "\u2000" ? 1.1 : letter === letter.toLowerCase() ? 0.59 : 0.7;
  }
  return ems * size;
}

/** @param {string} text */
export const shortened = (text, most = 16) =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

/** The part of a window that is still free. */
export class Room {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.covered = new Uint8Array(this.columns * this.rows);
  }

  /** @param {Point} centre @param {number} width @param {number} height */
  #cells({ x, y }, width, height) {
    const [left, top] = [Math.floor((x - width / 2) / CELL), Math.floor((y - height / 2) / CELL)];
    return [left, top, Math.ceil((x + width / 2) / CELL), Math.ceil((y + height / 2) / CELL)];
  }

  /** @param {Point} centre @param {number} width @param {number} height */
  cover(centre, width, height) {
    const [left, top, right, bottom] = this.#cells(centre, width, height);
    if (right <= 0 || left >= this.columns) return;
    for (let row = Math.max(0, top); row < Math.min(bottom, this.rows); row++)
      this.covered.fill(1, row * this.columns + Math.max(0, left), row * this.columns + Math.min(right, this.columns));
  }

  /** Covers the first of the spots that is free, if one is. @param {Point[]} spots @param {number} width @param {number} height */
  take(spots, width, height) {
    const spot = spots.find((centre) => {
      const [left, top, right, bottom] = this.#cells(centre, width, height);
      if (left < 0 || top < 0 || right > this.columns || bottom > this.rows) return false;
      for (let row = top; row < bottom; row++)
        for (let column = left; column < right; column++) if (this.covered[row * this.columns + column]) return false;
      return true;
    });
    if (spot) this.cover(spot, width, height);
    return spot;
  }

  /**
   * Beside a vertex, as far from its lines as can be.
   * @param {Point} centre @param {number} radius @param {number[]} taken The directions of its lines.
   * @param {number} width @param {number} height
   */
  takeBeside(centre, radius, taken, width, height) {
    const reach = radius + 2 * CELL;
    const choices = COMPASS.map((direction) => {
      const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
      const side = Math.max(Math.abs(cos), Math.abs(sin));
      const [x, y] = [(cos / side) * (reach + width / 2), (sin / side) * (reach + height / 2)];
      // The word's middle and both its ends should keep away from the lines; a corner is a little far off.
      const bearings = [-0.45, 0, 0.45].map((share) => Math.atan2(y, x + share * width));
      let cost = 0;
      for (const line of taken) for (const bearing of bearings) cost += Math.exp(4 * Math.cos(bearing - line) - 4);
      return { x: centre.x + x, y: centre.y + y, cost: cost + 0.8 * (1 - side) };
    });
    return this.take(
      choices.sort((a, b) => a.cost - b.cost),
      width,
      height,
    );
  }
}

// Where words go. Each takes the first spot on its list that is inside the window and covers no vertex and no
// other word; a word that finds none is left out. So words never overlap, and more appear on zooming in.
// A reader gives a name to the nearest dot, so a name takes no spot that is nearer to another dot than to its own.

import { COMPASS } from "./shapes.js";

/** @import {Point} from "../types.js" */
/** @typedef {Point & {radius: number}} Disc */

/** The side of a cell of the record of what is covered, in pixels. */
const CELL = 2;
/** By how many pixels a name should be nearer to its own dot, to leave no doubt. */
const CLEAR_LEAD = 9;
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
    /** @type {Disc[]} */
    this.dots = [];
  }

  /** The corners of a dot's square stay free, so that a name can sit close on a diagonal. @param {Disc} dot */
  addDot(dot) {
    this.dots.push(dot);
    this.cover(dot, 2 * dot.radius, 1.1 * dot.radius);
    this.cover(dot, 1.1 * dot.radius, 2 * dot.radius);
    this.cover(dot, 1.6 * dot.radius, 1.6 * dot.radius);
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
   * Beside a dot, as far from its lines and from other dots as can be.
   * @param {Disc} dot @param {number[]} taken The directions of its lines.
   * @param {number} width @param {number} height
   */
  takeBeside(dot, taken, width, height) {
    const far = 4 * dot.radius + 2 * CLEAR_LEAD;
    const rivals = this.dots.filter(
      (other) => other !== dot && Math.abs(other.y - dot.y) < height + far && Math.abs(other.x - dot.x) < width + far,
    );
    const choices = COMPASS.map((direction) => {
      const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
      const side = Math.max(Math.abs(cos), Math.abs(sin));
      const reach = Math.max(0.8, side) * dot.radius + 2 * CELL;
      const [x, y] = [(cos / side) * (reach + width / 2), (sin / side) * (reach + height / 2)];
      const spot = { x: dot.x + x, y: dot.y + y };
      const gap = (/** @type {Disc} */ to) => gapBetween(spot, width, height, to);
      const lead = Math.min(...rivals.map(gap)) - gap(dot);
      // The word's middle and both its ends should keep away from the lines; a corner is a little far off.
      const bearings = [-0.45, 0, 0.45].map((share) => Math.atan2(y, x + share * width));
      let cost = 0.8 * (1 - side) + 3 * Math.max(0, 1 - lead / CLEAR_LEAD);
      for (const line of taken) for (const bearing of bearings) cost += Math.exp(4 * Math.cos(bearing - line) - 4);
      return { ...spot, cost, lead };
    });
    return this.take(
      choices.filter(({ lead }) => lead > 0).sort((a, b) => a.cost - b.cost),
      width,
      height,
    );
  }
}

/** From a word's box to a dot's rim. @param {Point} centre @param {number} width @param {number} height @param {Disc} dot */
function gapBetween({ x, y }, width, height, dot) {
  const [dx, dy] = [Math.abs(dot.x - x) - width / 2, Math.abs(dot.y - y) - height / 2];
  return Math.hypot(Math.max(0, dx), Math.max(0, dy)) - dot.radius;
}

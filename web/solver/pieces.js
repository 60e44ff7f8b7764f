// JSON with long lists in it. To write or parse a million edges at one go would hold the page up for half a second,
// so such lists are taken out, and handled piece by piece.

import { STRIDE } from "../model/gradual.js";

/** @import {Work} from "../model/gradual.js" */
/** @typedef {{outline: string, lists: Record<string, string[]>}} Pieces A list's key stands in its place. */

/** A piece is the JSON of some items, without the brackets. @param {unknown} value @returns {Work<Pieces>} */
export function* takeApart(value) {
  /** @type {Map<string, unknown[]>} */
  const long = new Map();
  const outline = JSON.stringify(value, (_, part) => {
    if (!Array.isArray(part) || part.length <= STRIDE) return part;
    const key = `list ${long.size} ${Math.random()}`;
    long.set(key, part);
    return key;
  });
  /** @type {Pieces["lists"]} */
  const lists = {};
  for (const [key, list] of long) {
    lists[key] = [];
    for (let start = 0; start < list.length; start += STRIDE)
      yield void lists[key].push(JSON.stringify(list.slice(start, start + STRIDE)).slice(1, -1));
  }
  return { outline, lists };
}

/** The JSON of the whole. @param {Pieces} pieces */
export const joined = ({ outline, lists }) =>
  Object.entries(lists).reduce((json, [key, list]) => json.replace(`"${key}"`, () => `[${list.join()}]`), outline);

/** The value of the whole. @param {Pieces} pieces @returns {Work<any>} */
export function* parsed({ outline, lists }) {
  const long = new Map();
  for (const [key, pieces] of Object.entries(lists)) {
    long.set(key, []);
    for (const piece of pieces) yield void long.get(key).push(...JSON.parse(`[${piece}]`));
  }
  if (!long.size) return JSON.parse(outline);
  yield;
  return JSON.parse(outline, (_, part) => (typeof part === "string" && part.length < 50 && long.get(part)) || part);
}

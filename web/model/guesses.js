// The reader's guesses. Its notes and errors name the flag that overrules one; the page offers a button instead.

/** @import {Hints} from "../types.js" */

/** @type {{flag: RegExp, label: string, hints: Hints}[]} */
export const GUESSES = [
  { flag: / --undirected makes them edges\./, label: "Read it as undirected", hints: { undirected: true } },
  { flag: / --header no overrules that\./, label: "Read it as an edge", hints: { header: "no" } },
  {
    flag: / --header yes overrules that\.|; or use --header yes/,
    label: "Read the first row as a header",
    hints: { header: "yes" },
  },
  { flag: / --weights ignore makes it an attribute\./, label: "Make it an attribute", hints: { weights: "ignore" } },
  {
    flag: / With --weights ignore, any number but 0 is one edge\./,
    label: "Read any number but 0 as one edge",
    hints: { weights: "ignore" },
  },
];

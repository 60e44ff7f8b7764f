// Work survives a reload: it is written to the browser's storage shortly after each change, and on leaving.

import { recordOf, stateFrom } from "./record.js";
import { load, store } from "./storage.js";
import { getState, notify, update, watch } from "../store.js";

/** @import {State} from "../../types.js" */

const PAUSE_MS = 400;
const PREVIEW_SIZE = 500;
/** No browser keeps more, and finding that out by trying would stall the page. */
const MOST_CHARACTERS = 5_000_000;

/** @param {State} state */
const savedParts = (state) => [
  state.g,
  state.h,
  state.question,
  state.options,
  state.editors,
  state.detail,
  state.overlay,
  state.matched,
  state.askFirst,
  state.folded,
];

export function keepSaved() {
  restore();
  let seen = savedParts(getState());
  let timer = 0;
  let warned = false;

  function save() {
    if (!timer) return;
    clearTimeout(timer);
    timer = 0;
    const state = getState();
    const fits = state.g.text.length + state.h.text.length <= MOST_CHARACTERS;
    const kept = store("work", fits ? JSON.stringify(recordOf(state, PREVIEW_SIZE)) : null) && fits;
    if (!kept && !warned)
      notify("This browser cannot store these graphs, so a reload would lose them. Export them to keep them.");
    warned = !kept;
  }

  watch((state) => {
    const parts = savedParts(state);
    if (parts.every((part, i) => part === seen[i])) return;
    seen = parts;
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}

function restore() {
  const saved = load("work");
  try {
    if (saved) update(stateFrom(JSON.parse(saved)));
  } catch {
    notify("The work saved in this browser could not be read, so this is the opening example.");
  }
}

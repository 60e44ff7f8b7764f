import { html } from "htm/preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { range } from "../../model/graph.js";
import { number } from "../../words.js";

/** The names that hold the text, those that are it or begin with it first. @param {string[]} names @param {string} text */
function matches(names, text) {
  const wanted = text.trim().toLowerCase();
  const ranks = names.map((name) =>
    name === text.trim() ? -2 : name.toLowerCase() === wanted ? -1 : name.toLowerCase().indexOf(wanted),
  );
  const held = range(wanted ? names.length : 0).filter((u) => names[u].toLowerCase().includes(wanted));
  return held.sort((u, w) => ranks[u] - ranks[w]);
}

/**
 * Finds a vertex as its name is typed; Enter goes on to the next.
 * @param {{names: string[], onFind: (vertex: number | undefined) => void, onClose: () => void}} props
 */
export function Finder({ names, onFind, onClose }) {
  const ref = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [{ text, hits, index }, setSearch] = useState({ text: "", hits: /** @type {number[]} */ ([]), index: 0 });
  useLayoutEffect(() => ref.current?.focus({ preventScroll: true }), []);

  /** @param {string} text @param {number} turn */
  function search(text, turn) {
    const hits = matches(names, text);
    const index = (turn + hits.length) % hits.length || 0;
    setSearch({ text, hits, index });
    onFind(hits[index]);
  }
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key === "Enter") search(text, index + (event.shiftKey ? -1 : 1));
    else if (event.key === "Escape") onClose();
    else return;
    event.preventDefault();
  }
  return html`<div class="finder">
    <input
      ref=${ref}
      aria-label="Name to find"
      placeholder="Name"
      autocapitalize="off"
      spellcheck=${false}
      value=${text}
      onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => search(event.currentTarget.value, 0)}
      onKeyDown=${onKeyDown}
    />
    <output
      >${text.trim() && (hits.length ? `${number(index + 1)} of ${number(hits.length)}` : "No such vertex")}</output
    >
  </div>`;
}

// The buttons and keys that move through a run.

import { html } from "htm/preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { number } from "../../words.js";
import { Icon } from "../parts/Icon.js";
import { IconButton } from "../parts/IconButton.js";

/** @import {Frame, useWalk} from "./useWalk.js" */

const SPEEDS = [0.5, 1, 2, 5, 20];

/** @param {{frame?: Frame, reached?: number, moves: ReturnType<typeof useWalk>["moves"], panel: {current: HTMLElement | null}}} props */
export function Controls({ frame, reached, moves, panel }) {
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const [atStart, atEnd] = [!frame?.index, !frame || frame.kind === "end"];

  useEffect(() => setPlaying(false), [moves]);
  useLayoutEffect(() => {
    if (!playing) return;
    if (atEnd) return setPlaying(false);
    const timer = setTimeout(moves.next, 1000 / speed);
    return () => clearTimeout(timer);
  }, [playing, speed, frame, atEnd, moves]);

  /** A move by hand takes over from playing. @param {() => void} move */
  const byHand = (move) => () => {
    setPlaying(false);
    move();
  };

  async function toggle() {
    if (!playing && atEnd) await moves.first();
    setPlaying(!playing);
  }

  useLayoutEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKey(event) {
      const target = /** @type {HTMLElement} */ (event.target);
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || !panel.current?.offsetParent)
        return;
      if (
        target.closest("input, textarea, select, dialog") ||
        (target.matches(".scroll") && target.scrollWidth > target.clientWidth)
      )
        return;
      const inside = target === document.body || panel.current.contains(target);
      /** @type {Record<string, false | (() => void)>} */
      const keys = {
        ArrowLeft: byHand(moves.back),
        ArrowRight: byHand(event.shiftKey ? moves.solution : moves.next),
        Home: inside && byHand(moves.first),
        End: inside && byHand(moves.last),
        " ": inside && !target.closest("button") && toggle,
      };
      const action = keys[event.key];
      if (!action) return;
      event.preventDefault();
      action();
    }
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  });

  return html`<div class="row walk-controls" role="group" aria-label="Steps">
    <span class="walk-buttons">
      <${IconButton} icon="first" label="First step" disabled=${atStart} onClick=${byHand(moves.first)} />
      <${IconButton} icon="previous" label="Step back" disabled=${atStart} onClick=${byHand(moves.back)} />
      <button type="button" class="primary walk-play" disabled=${!frame} onClick=${toggle}>
        <${Icon} name=${playing ? "pause" : "play"} />${playing ? "Pause" : "Play"}
      </button>
      <${IconButton} icon="next" label="Step forwards" disabled=${atEnd} onClick=${byHand(moves.next)} />
      <${IconButton} icon="last" label="Last step" disabled=${atEnd} onClick=${byHand(moves.last)} />
    </span>
    <button type="button" disabled=${atEnd} onClick=${byHand(moves.solution)}>Next solution</button>
    <label class="field">
      Speed
      <select
        value=${speed}
        onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setSpeed(Number(event.currentTarget.value))}
      >
        ${SPEEDS.map((each) => html`<option value=${each}>${each}×</option>`)}
      </select>
    </label>
    <span class="walk-count">Step ${number((reached ?? frame?.index ?? 0) + 1)}${reached !== undefined && "…"}</span>
    ${reached !== undefined && html`<button type="button" onClick=${moves.stop}>Stop here</button>`}
    <span class="muted walk-keys"
      ><kbd>←</kbd> <kbd>→</kbd> step · <kbd>Shift</kbd> <kbd>→</kbd> next solution · <kbd>Space</kbd> play</span
    >
  </div>`;
}

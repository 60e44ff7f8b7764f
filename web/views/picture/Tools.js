import { html } from "htm/preact";
import { ZOOM_STEP } from "./useLens.js";

/** Strokes on a square of 16. */
const ICONS = {
  find: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3l3.2 3.2",
  out: "M3.5 8h9",
  in: "M3.5 8h9M8 3.5v9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  matrix: "M2.5 2.5h11v11h-11zM2.5 8h11M8 2.5v11",
  drawing:
    "M4 10.5a1.5 1.5 0 1 0 .01 0M12 10.5a1.5 1.5 0 1 0 .01 0M8 2.5a1.5 1.5 0 1 0 .01 0M7.3 5.5l-2.6 5M8.7 5.5l2.6 5M5.5 12h5",
  full: "M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
  close: "M4 4l8 8M12 4l-8 8",
};

/**
 * A picture's buttons.
 * @param {{name: string, lens: import("./useLens.js").Lens, other: "drawing" | "matrix" | null, full: boolean,
 *   finding: boolean, actions: Record<"find" | "fit" | "other" | "full", () => void>}} props
 */
export function Tools({ name, lens, other, full, finding, actions }) {
  /** @param {keyof typeof ICONS} icon @param {string} label @param {string} key @param {() => void} onClick */
  const button = (icon, label, key, onClick, more = {}) =>
    html`<button
      type="button"
      class="quiet square to-${icon}"
      aria-label=${label}
      title="${label} (${key})"
      onClick=${onClick}
      ...${more}
    >
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]} /></svg>
    </button>`;

  return html`<div class="picture-tools" role="group" aria-label="View of ${name}">
    ${button("find", `Find a vertex in ${name}`, "/", actions.find, { "aria-pressed": finding })}
    ${other && button(other, `Show ${name} as a ${other}`, "M", actions.other)}
    ${button("out", `Zoom out of ${name}`, "−", () => lens.zoomBy(1 / ZOOM_STEP), { disabled: lens.view.zoom === 1 })}
    ${button("in", `Zoom into ${name}`, "+", () => lens.zoomBy(ZOOM_STEP))}
    ${button("fit", `Fit ${name} to its frame`, "0", actions.fit)}
    ${button(full ? "close" : "full", full ? "Leave full screen" : `Show ${name} in full screen`, "F", actions.full)}
  </div>`;
}

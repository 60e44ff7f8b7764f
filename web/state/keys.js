// The keys that work anywhere on the workbench.

import { redo, undo } from "./history.js";
import { getState, update } from "./store.js";

/** @param {KeyboardEvent} event */
export function onKeyDown(event) {
  const { dialog, page, presenting, pinning } = getState();
  if (dialog || event.defaultPrevented) return;
  if (event.key === "Escape" && pinning) update({ pinning: null });
  else if (event.key === "Escape" && presenting) update({ presenting: false });

  // A tool's fields are not part of the work, and keep the browser's own undo.
  const foreign = /** @type {Element} */ (event.target).matches(".tool input, .tool textarea");
  if (page !== "compare" || foreign || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}

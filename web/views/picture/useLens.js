// Zooming and panning.
//
//   drag, or the arrow keys     pan        pinch, + and −, Ctrl and the wheel     zoom
//   0                           fit        in full screen, the wheel alone

import { useRef, useState } from "preact/hooks";
import { closeUp, frame, limited, wholeOf, zoomed } from "../../draw/frame.js";
import { clamp, distance, mean } from "../../draw/plane.js";

/** @import {View} from "../../draw/frame.js" */
/** @import {Point} from "../../types.js" */
/** @typedef {ReturnType<typeof useLens>} Lens */

export const ZOOM_STEP = 1.5;
/** A pointer that moves fewer pixels than this has clicked. */
export const SLACK = 5;
const KEY_PIXELS = 60;
/** @type {Record<string, Point>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where the pointer is, in the element that handles the event. @param {MouseEvent} event @returns {Point} */
export function pixelOf({ currentTarget, clientX, clientY }) {
  const { left, top } = /** @type {Element} */ (currentTarget).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/**
 * The view of the whole. It outlasts edits, but not its drawing, nor a vertex that would be out of sight.
 * @param {Point[]} positions @param {boolean} exact @param {number} width @param {number} height
 */
function useHome(positions, exact, width, height) {
  const kept = useRef({ positions: /** @type {Point[]} */ ([]), home: wholeOf([]) }).current;
  if (positions !== kept.positions) {
    const old = new Set(kept.positions);
    const { toPixels } = frame(width, height, kept.home);
    const inSight = (/** @type {Point} */ { x, y }) => x >= 8 && y >= 8 && x <= width - 8 && y <= height - 8;
    const edited = positions.some((p) => old.has(p)) && Math.abs(positions.length - old.size) < 5;
    if (!edited || !positions.map(toPixels).every(inSight)) kept.home = { ...wholeOf(positions, exact) };
    kept.positions = positions;
  }
  return kept;
}

/**
 * @param {Point[]} positions
 * @param {boolean} exact Whether the drawing may not be stretched.
 * @param {View | null} fixed The view of the whole, if it is not that of the positions.
 * @param {number} width
 * @param {number} height
 * @param {boolean} full
 */
export function useLens(positions, exact, fixed, width, height, full) {
  const kept = useHome(positions, exact, width, height);
  const home = fixed ?? kept.home;
  const [moved, setMoved] = useState({ home, view: home });
  // Several events may come before the next render.
  const latest = useRef(home);
  const view = (latest.current = moved.home === home ? moved.view : home);
  const now = () => frame(width, height, latest.current);
  const look = (/** @type {View} */ view) => setMoved({ home, view: (latest.current = view) });
  const fingers = useRef(/** @type {Map<number, Point>} */ (new Map())).current;

  /** @param {number} factor @param {Point} [pixel] */
  const zoomBy = (factor, pixel) => look(zoomed(latest.current, factor, pixel && now().toPosition(pixel)));

  /** @param {Point} from @param {Point} to */
  function pan(from, to) {
    const { view, toPosition } = now();
    const [a, b] = [toPosition(from), toPosition(to)];
    look(limited({ ...view, x: view.x + a.x - b.x, y: view.y + a.y - b.y }));
  }

  function fit() {
    kept.home = { ...wholeOf(positions, exact) };
    setMoved({ home: fixed ?? kept.home, view: fixed ?? kept.home });
  }

  const release = (/** @type {PointerEvent} */ event) => void fingers.delete(event.pointerId);
  const handlers = {
    /** @param {PointerEvent} event */
    onPointerDown(event) {
      if (event.isPrimary) fingers.clear();
      if (event.button === 0) fingers.set(event.pointerId, pixelOf(event));
    },
    /** @param {PointerEvent} event @param {boolean} [held] Whether the pointer is dragging something else. */
    onPointerMove(event, held) {
      const [from, to] = [fingers.get(event.pointerId), pixelOf(event)];
      if (!from || !event.buttons || (fingers.size === 1 && (held || view.zoom === 1))) return;
      // Until it is captured, this may yet be a click on a vertex.
      const stage = /** @type {Element} */ (event.currentTarget);
      if (!stage.hasPointerCapture(event.pointerId) && distance(from, to) < SLACK) return;
      stage.setPointerCapture(event.pointerId);
      const before = [...fingers.values()];
      const after = [...fingers.set(event.pointerId, to).values()];
      if (after.length > 1) zoomBy(distance(after[0], after[1]) / (distance(before[0], before[1]) || 1), mean(before));
      pan(mean(before), mean(after));
    },
    onPointerUp: release,
    onPointerCancel: release,
    /** One finger scrolls the page, unless there is something to pan. @param {TouchEvent} event */
    onTouchMove(event) {
      if (event.cancelable && (event.touches.length > 1 || view.zoom > 1 || full)) event.preventDefault();
    },
    /** @param {WheelEvent} event */
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey && !full) return;
      event.preventDefault();
      zoomBy(Math.exp(-clamp(event.deltaY, -30, 30) / 100), pixelOf(event));
    },
  };

  /** Whether the key was one of its own. @param {string} key */
  function press(key) {
    if (key === "+" || key === "=") zoomBy(ZOOM_STEP);
    else if (key === "-") zoomBy(1 / ZOOM_STEP);
    else if (key === "0") fit();
    else if (key in ARROWS && view.zoom > 1)
      pan({ x: KEY_PIXELS * ARROWS[key].x, y: KEY_PIXELS * ARROWS[key].y }, { x: 0, y: 0 });
    else return false;
    return true;
  }

  return { view, zoomBy, fit, press, handlers, show: (/** @type {Point[]} */ points) => look(closeUp(now(), points)) };
}

// The pointer on a drawing. There are no modes: what a drag means depends on where it starts and ends.
//
//   from a vertex, onto another   join them          click on a vertex or an arc   select it
//   from a vertex, elsewhere      move it            click on the paper            add a vertex, or deselect
//   from the paper                pan, when zoomed   Ctrl and the wheel            zoom

import { useEffect, useRef, useState } from "preact/hooks";
import { WHOLE, frame } from "../../draw/frame.js";
import { WIDE, clamp, distance } from "../../draw/plane.js";
import { withCount, withVertex } from "../../model/edits.js";
import { counter } from "../../model/graph.js";
import { editGraph, moveVertex } from "../../state/actions.js";

/** @import {View} from "../../draw/frame.js" */
/** @import {Point, Which} from "../../types.js" */

/**
 * @typedef {object} Drag
 * @property {number[]} ends What it began on: a vertex, an arc's two ends, or nothing.
 * @property {Point} start In pixels.
 * @property {View} view As it was at the start.
 * @property {Point | null} to Null until the pointer has really moved.
 * @property {number | null} onto
 */

const SLACK = 5;
const MOST_ZOOM = 8;
const EDGE = 1.25;

/**
 * @param {Which} which
 * @param {Point[]} positions
 * @param {boolean} choosing Whether a click on the paper only deselects.
 * @param {(ends: number[]) => void} select
 */
export function useGestures(which, positions, choosing, select) {
  const [view, setView] = useState(WHOLE);
  const [drag, setDrag] = useState(/** @type {Drag | null} */ (null));

  // A drawing that shares no position with the last one is a new drawing, and is shown whole.
  const last = useRef(positions);
  useEffect(() => {
    if (!positions.some((p) => last.current.includes(p))) setView(WHOLE);
    last.current = positions;
  }, [positions]);

  /** @param {MouseEvent} event */
  function locate(event) {
    const { left, top, width, height } = /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
    const { toPixels, toPosition, radius } = frame(width, height, view);
    const pixel = { x: clamp(event.clientX - left, 10, width - 10), y: clamp(event.clientY - top, 10, height - 10) };
    const under = positions.findIndex((p) => distance(toPixels(p), pixel) <= radius(positions.length) + SLACK);
    // A little past the layout's box, but not so far that a window of another shape would lose the vertex.
    const { x, y } = toPosition(pixel);
    return { pixel, under, toPosition, position: { x: clamp(x, -EDGE * WIDE, EDGE * WIDE), y: clamp(y, -EDGE, EDGE) } };
  }

  /** @param {View} wanted */
  function look({ x, y, zoom }) {
    const reach = EDGE * (1 - 1 / zoom);
    setView({ zoom, x: clamp(x, -WIDE * reach, WIDE * reach), y: clamp(y, -reach, reach) });
  }

  /** @param {number} factor @param {Point} about The position that stays where it is. */
  function zoomBy(factor, about = view) {
    const zoom = clamp(view.zoom * factor, 1, MOST_ZOOM);
    const kept = view.zoom / zoom;
    look({ zoom, x: about.x + (view.x - about.x) * kept, y: about.y + (view.y - about.y) * kept });
  }

  const handlers = {
    /** @param {PointerEvent} event */
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      const { pixel, under } = locate(event);
      const arc = /** @type {Element} */ (event.target).closest("[data-arc]")?.getAttribute("data-arc");
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
      setDrag({
        ends: under >= 0 ? [under] : (arc?.split(",").map(Number) ?? []),
        start: pixel,
        view,
        to: null,
        onto: null,
      });
    },

    /** @param {PointerEvent} event */
    onPointerMove(event) {
      if (!drag) return;
      const { pixel, position, under, toPosition } = locate(event);
      if (!drag.to && distance(pixel, drag.start) < SLACK) return;
      const held = drag.ends.length === 1;
      setDrag({ ...drag, to: position, onto: held && under >= 0 && under !== drag.ends[0] ? under : null });
      const [from, now] = [toPosition(drag.start), toPosition(pixel)];
      if (!held) look({ ...view, x: drag.view.x + from.x - now.x, y: drag.view.y + from.y - now.y });
    },

    /** @param {PointerEvent} event */
    onPointerUp(event) {
      if (!drag) return;
      setDrag(null);
      const { ends, to, onto } = drag;
      const [u] = ends;
      if (onto !== null) editGraph(which, (old) => withCount(old, u, onto, counter(old)(u, onto) + 1));
      else if (to && ends.length === 1) moveVertex(which, u, to);
      else if (!to && (ends.length || choosing)) select(ends);
      else if (!to) editGraph(which, withVertex, { known: [...positions, locate(event).position] });
    },

    onPointerCancel: () => setDrag(null),

    /** A finger on a vertex drags it; anywhere else it scrolls the page. @param {TouchEvent} event */
    onTouchMove(event) {
      if (drag?.ends.length === 1 || view.zoom > 1) event.preventDefault();
    },

    /** @param {WheelEvent} event */
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(Math.exp(-clamp(event.deltaY, -30, 30) / 100), locate(event).position);
    },
  };

  return { view, zoomBy, drag: drag?.to && drag.ends.length === 1 ? drag : null, handlers };
}

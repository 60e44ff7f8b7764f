import { html } from "htm/preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { paint } from "../../draw/output/canvas.js";
import { pagePalette } from "../../draw/output/palette.js";
import { useTheme } from "../parts/hooks.js";

/**
 * Inks on a canvas. Each canvas is worked out and painted in a task of its own, so that three large pictures
 * do not hold up the page together.
 * @param {{groups: () => import("../../draw/looks.js").Group[], width: number, height: number, label: string}} props
 */
export function Painting({ groups, width, height, label }) {
  const ref = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const theme = useTheme();
  useLayoutEffect(() => {
    let timer = setTimeout(() => {
      const all = groups();
      timer = setTimeout(() => {
        const context = ref.current?.getContext("2d");
        if (!context || !width) return;
        const scale = Math.min(2, devicePixelRatio);
        Object.assign(context.canvas, { width: scale * width, height: scale * height });
        context.scale(scale, scale);
        paint(context, all, pagePalette());
        context.canvas.dataset.painted = "";
      });
    });
    return () => clearTimeout(timer);
  }, [groups, theme]);
  return html`<canvas ref=${ref} role="img" aria-label=${label}></canvas>`;
}

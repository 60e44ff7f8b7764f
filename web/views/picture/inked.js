import { h } from "preact";
import { elementOf } from "../../draw/output/svg.js";

/** An ink as an element of the page's SVG. @param {import("../../draw/looks.js").Ink} ink */
export function inked(ink) {
  const { tag, shape, colours, text } = elementOf(ink);
  return h(
    tag,
    { ...shape, class: ink.part, style: ink.part === "dot" && !ink.fill && !ink.stroke ? undefined : colours },
    text,
  );
}

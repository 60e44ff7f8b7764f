import { html } from "htm/preact";
import { Picture } from "../parts/Picture.js";

/** @import {PictureProps} from "../parts/Picture.js" */

/** Up to here two pictures can be read side by side on a phone. */
const FEW = 9;

/** Pictures of G and H, side by side. @param {{hook: string, g: PictureProps, h: PictureProps}} props */
export function Pair({ hook, g, h }) {
  return html`<div class="two ${Math.max(g.graph.vertices, h.graph.vertices) > FEW ? "many" : ""}">
    ${Object.entries({ g, h }).map(([which, props]) => {
      const name = which.toUpperCase();
      return html`<figure data-test="${hook}-${which}">
        <figcaption class=${which}>${name}</figcaption>
        <${Picture} ...${props} name=${name} label="${name}, ${props.label}" />
      </figure>`;
    })}
  </div>`;
}

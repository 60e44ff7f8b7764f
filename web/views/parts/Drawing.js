import { html } from "htm/preact";
import { Picture } from "./Picture.js";

export { pointing } from "../picture/shared.js";

/** @typedef {import("./Picture.js").PictureProps} DrawingProps */

/** A picture that opens as dots and lines, however dense the graph. @param {DrawingProps} props */
export const Drawing = (props) => html`<${Picture} ...${props} form="drawing" />`;

import { html } from "htm/preact";
import { Picture } from "./Picture.js";

/** A picture that opens as the matrix, however sparse the graph. @param {import("./Picture.js").PictureProps} props */
export const MatrixPicture = (props) => html`<${Picture} ...${props} form="matrix" />`;

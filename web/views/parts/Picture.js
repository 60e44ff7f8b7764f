// A graph of any size: a drawing while that is legible, and then a picture of its matrix.

import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { isDrawable } from "../../draw/layout.js";
import { Drawing } from "./Drawing.js";
import { MatrixPicture } from "./MatrixPicture.js";

/** @param {import("./Drawing.js").DrawingProps & {order?: number[]}} props Null positions ask for the matrix. */
export function Picture(props) {
  const { graph, positions } = props;
  const drawn = useMemo(() => (positions === undefined ? isDrawable(graph) : positions !== null), [graph, positions]);
  return html`<${drawn ? Drawing : MatrixPicture} ...${props} />`;
}

import { html } from "htm/preact";
import { update } from "../../state/store.js";
import { Segments } from "../parts/Segments.js";
import { Changes } from "./Changes.js";
import { MappingTable } from "./MappingTable.js";
import { Matrices } from "./Matrices.js";
import { Trail } from "./Trail.js";

/** @type {Record<string, Function>} */
const VIEWS = { mapping: MappingTable, changes: Changes, matrices: Matrices, search: Trail };
/** @type {Record<string, string>} */
const CHANGES = { distance: "Edits", extend: "Added" };

/** The tabs beside the answer's drawing. @param {import("./Scene.js").AnswerProps} props */
export function Details(props) {
  const changes = CHANGES[props.result.question];
  const choices = { mapping: "Mapping", ...(changes && { changes }), matrices: "Matrices", search: "Search" };
  const shown = props.state.detail in choices ? props.state.detail : "mapping";
  return html`<div class="details">
    <${Segments}
      look="tabs"
      label="Details"
      choices=${choices}
      value=${shown}
      onChange=${(/** @type {string} */ detail) => update({ detail })}
    />
    <div class="scroll" tabindex="0" role="region" aria-label="Details of the answer" data-test="details">
      <${VIEWS[shown]} ...${props} />
    </div>
  </div>`;
}

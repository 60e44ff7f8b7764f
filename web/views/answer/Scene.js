import { html } from "htm/preact";
import { useMemo } from "preact/hooks";
import { sceneOf, scenePositions } from "../../model/scene.js";
import { setMatched } from "../../state/matching.js";
import { update } from "../../state/store.js";
import { Legend } from "../parts/Legend.js";
import { Picture } from "../parts/Picture.js";
import { CopyPager } from "./CopyPager.js";
import { EditPlayer } from "./EditPlayer.js";

/**
 * @typedef {{state: import("../../types.js").State, result: import("../../types.js").Result, match:
 *   import("../../model/match.js").Match}} AnswerProps
 */

/** The answer's drawing, its legend and its controls. @param {AnswerProps} props */
export function Scene({ state, result, match }) {
  const { answer, matched, pointed } = state;
  const { graph, colours, ids, order } = match.both;
  const overlay = state.overlay && result.question !== "supergraph";
  const { legend, ...scene } = sceneOf(match, result, overlay, answer.step);
  const positions = scenePositions(match, result, state.g.positions, state.h.positions, matched);
  const tags = useMemo(
    () => match.inverse.map((u) => (u === null || graph.vertices > 24 ? "" : match.g.graph.names[u])),
    [match, graph],
  );

  /** @param {string} title @param {boolean} checked @param {(checked: boolean) => void} onChange */
  const toggle = (title, checked, onChange) =>
    html`<label class="field"
      ><input type="checkbox" checked=${checked} onChange=${() => onChange(!checked)} />${title}</label
    >`;

  return html`<div class="scene" data-picture="answer">
    <${Picture}
      ...${scene}
      graph=${graph}
      label=${result.sentence}
      positions=${positions}
      colours=${colours}
      tags=${tags}
      order=${order}
      link=${{ ids, pointed }}
    />
    <div class="scene-side">
      <${Legend} kinds=${legend} cells=${!positions} tag=${positions && tags.find(Boolean)} />
      <div class="scene-controls">
        ${result.question !== "supergraph" && toggle("Overlay both graphs", overlay, (on) => update({ overlay: on }))}
        ${positions && toggle("Match positions", matched, setMatched)}
        ${result.listed > 1 && html`<${CopyPager} index=${answer.copy?.index ?? 0} count=${result.listed} />`}
        ${
          result.edits.length > 0 &&
          !overlay &&
          html`<${EditPlayer} match=${match} edits=${result.edits} step=${answer.step} />`
        }
      </div>
    </div>
  </div>`;
}

import { html } from "htm/preact";
import { restartPython } from "../../solver/python.js";
import { askAgain, keepGoing, stop } from "../../state/solving.js";
import { update } from "../../state/store.js";
import { seconds } from "../../words.js";
import { Icon } from "../parts/Icon.js";

/** The sentence, its standing, and Stop or Keep going. @param {{state: import("../../types.js").State}} props */
export function Headline({ state: { answer, opening, options } }) {
  const { result, status, trail, resumable, problem } = answer;
  const running = status === "running";
  const elapsed = (running ? trail.at(-1) : result)?.seconds;
  const limit = Number(options.time_limit) || 10;

  function cancelOpening() {
    update({ opening: null });
    restartPython();
  }

  // Stop and Keep going are one element, so that the keyboard's focus stays on it.
  const control = running
    ? html`<button class="pending" data-test="stop" onClick=${stop}><${Icon} name="stop" />Stop</button>`
    : resumable &&
      !result?.proven &&
      html`<button class="primary" onClick=${keepGoing}><${Icon} name="play" />Keep going</button>`;

  return html`
    ${
      result
        ? html`<p class="sentence" data-test="sentence">${result.sentence}</p>
            <p class="badge ${result.proven ? "good" : "open"}" data-test="standing">
              ${result.proven && html`<${Icon} name="check" />`}${result.standing}
            </p>`
        : html`<p class="sentence pending">
            ${opening ? `Reading ${opening.files.map((file) => file.name).join(" and ")}…` : "Working…"}
          </p>`
    }
    <div class="row run">
      ${opening && html`<button class="quiet pending" onClick=${cancelOpening}>Do not open it</button>`}
      ${elapsed !== undefined && html`<span class="muted time">${seconds(elapsed)}</span>`} ${control}
      ${!running && problem && html`<button onClick=${askAgain}>Start again</button>`}
      ${
        !running &&
        html`<button class="quiet" onClick=${() => update({ dialog: "export-answer" })}>
          <${Icon} name="download" />Export
        </button>`
      }
    </div>
    ${
      running &&
      elapsed !== undefined &&
      html`<progress
        class="elapsed"
        aria-label="Time used"
        max=${limit}
        value=${elapsed - answer.resumedAt}
      ></progress>`
    }
  `;
}

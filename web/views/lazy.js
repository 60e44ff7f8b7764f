// Views that the first screen does not need are fetched on first use. A fault in one of them, or in a library
// that it imports, then stays in its place. The build preloads exactly what main.js reaches without `import()`.

import { html } from "htm/preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { explainAbsence } from "../solver/absence.js";

/** @import {FunctionComponent} from "preact" */

/** Each browser has its own words for a module that did not arrive. */
const ABSENT = /dynamically imported module|importing a module script/i;

/**
 * @template {string} Name
 * @param {() => Promise<Record<Name, FunctionComponent<any>>>} load
 * @param {Name} name The view among the module's exports.
 * @returns {FunctionComponent<any>}
 */
export function lazy(load, name) {
  /** @type {FunctionComponent<any> | undefined} */
  let View;
  return function Lazy(props) {
    const [failure, setFailure] = useState(/** @type {string | null} */ (null));
    useLayoutEffect(() => {
      if (View) return;
      load()
        .then((module) => ((View = module[name]), ""), causeOf)
        .then(setFailure);
    }, []);
    if (View) return html`<${View} ...${props} />`;
    if (!failure) return html`<p class="muted pending" role="status">Loading…</p>`;
    // A browser may remember a failed import for as long as the page is open.
    return html`<div class="loading">
      <p class="problem" role="alert">This part of the page could not be loaded. ${failure}</p>
      <button class="primary" onClick=${() => location.reload()}>Reload</button>
    </div>`;
  };
}

/** @param {Error} error */
const causeOf = async (error) => (ABSENT.test(error.message) ? (await explainAbsence()).advice : String(error));

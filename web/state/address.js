// The address's fragment: `#experiments`, `#help`, a share link, or else the workbench.

import { change } from "./history.js";
import { SHARE, stateFromLink } from "./keeping/link.js";
import { notify, update, watch } from "./store.js";

/** Where the editors stand one above the other, and would push the question out of sight. */
const NARROW = matchMedia("(max-width: 60rem)");

/** @param {string} fragment */
const pageOf = (fragment) => (fragment === "#experiments" ? "experiments" : fragment === "#help" ? "help" : "compare");

export async function followAddress() {
  addEventListener("hashchange", arrive);
  await arrive();
  let shown = pageOf(location.hash);
  watch(({ page }) => {
    if (page === shown) return;
    shown = page;
    if (page !== pageOf(location.hash)) history.pushState(null, "", `#${page}`);
    scrollTo(0, 0);
  });
}

async function arrive() {
  const fragment = location.hash;
  update({ page: pageOf(fragment) });
  if (!fragment.startsWith(SHARE)) return;
  // The link has done its job. If it stayed, a reload would put it in place of later edits.
  history.replaceState(null, "", location.pathname + location.search);
  try {
    change({ ...(await stateFromLink(fragment)), folded: NARROW.matches, dialog: null, batch: null });
    scrollTo(0, 0);
  } catch (error) {
    notify(/** @type {Error} */ (error).message);
  }
}

// Why a file of this release did not arrive. A new release takes the old one's files off the server, so in a tab
// that was left open the connection is often not to blame; the page that the server has now tells which it is.

import { built } from "../built.js";

const PATIENCE_MS = 5000;

/** `advice` is a sentence; `outdated` says that only a reload will help. */
export async function explainAbsence() {
  try {
    const response = await fetch(location.pathname, { cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) });
    const release = (await response.text()).match(/(release\/[0-9a-f]{12})\/main\.js/)?.[1];
    if (!release) return { outdated: false, advice: "The server is not serving commongraph at this address just now." };
    if (release === built.release) return { outdated: false, advice: "The server answers, so try again." };
    return { outdated: true, advice: "A new release of commongraph has replaced the one in this tab: reload." };
  } catch {
    return { outdated: false, advice: "Check the connection, and try again." };
  }
}

// Calling in the service worker, once Python's files are here: it then copies them from the browser's cache.

import { addressOf, built } from "../built.js";
import { notify } from "./store.js";

let registered = false;

/** @param {import("../types.js").State} state */
export function keepOffline({ python: { download } }) {
  if (registered || !download || download.loaded < download.total || !navigator.serviceWorker) return;
  registered = true;
  navigator.serviceWorker.onmessage = ({ data }) => {
    if (data.release === built.release) return;
    notify("A new release of commongraph is ready.", { label: "Reload", run: () => location.reload() });
  };
  // Where it is refused, the page works all the same, only not offline.
  navigator.serviceWorker.register("service-worker.js").catch(() => {});
}

/** Fetch the libraries of the rarer formats now, rather than on first use. */
export async function keepEveryFormat() {
  const paths = Object.values(built.libraries).flatMap(Object.keys);
  const fetched = (/** @type {string} */ path) =>
    fetch(addressOf(path)).then(
      (reply) => (reply.ok ? reply.blob() : null),
      () => null,
    );
  if (!navigator.serviceWorker?.controller) notify("This browser is not keeping the page for offline use, or not yet.");
  else if ((await Promise.all(paths.map(fetched))).every(Boolean)) notify("Every format now opens offline.");
  else notify("The libraries did not arrive. Check the connection, and try again.");
}

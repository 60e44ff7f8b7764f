// What stands in for the page until main.js takes over: it says why, if that never happens. The build puts this
// inside index.html, since it must work when no other file does, and in browsers too old for the rest.

(function () {
  let failed = false;

  /** @param {string} id @param {(element: HTMLElement) => void} change */
  function amend(id, change) {
    if (document.readyState === "loading") return addEventListener("DOMContentLoaded", () => amend(id, change));
    const element = document.getElementById(id);
    if (element) change(element);
  }

  /** @param {string} cause */
  function say(cause) {
    amend("progress", (line) => {
      line.className = "problem";
      line.textContent = "The page could not start: " + cause;
    });
  }

  /** @param {string} address */
  function faultOf(address) {
    const name = address.split("/").pop();
    return fetch(address).then(
      (reply) => {
        const type = reply.headers.get("Content-Type") || "no type";
        if (!reply.ok)
          return `the server answered ${reply.status} for ${name}. Reload, in case there is a new release.`;
        return /javascript/.test(type) ? "" : `the server sends ${name} as ${type}, not as JavaScript.`;
      },
      () => `${name} did not arrive. Check the connection, and reload.`,
    );
  }

  /** A browser does not tell which module it refused, or why, so they are all asked for again. */
  function diagnose() {
    const links = /** @type {HTMLLinkElement[]} */ (Array.from(document.querySelectorAll("[rel=modulepreload]")));
    return Promise.all(links.map((link) => faultOf(link.href))).then(
      (faults) => faults.find(Boolean) || "one of its scripts did not arrive. Reload.",
    );
  }

  /** @param {any} event */
  function onError({ target, message }) {
    if (failed || !(message || target.type === "module")) return;
    failed = true;
    if (message) say(message.replace(/^Uncaught /, "").replace(/\.?$/, "."));
    else diagnose().then(say);
  }

  if (location.protocol === "file:") {
    amend("from-disk", (line) => (line.hidden = false));
    amend("from-server", (line) => (line.hidden = true));
  } else {
    addEventListener("error", onError, true);
    addEventListener("unhandledrejection", (event) => onError({ message: String(event.reason) }));
  }
})();

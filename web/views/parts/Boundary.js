import { html } from "htm/preact";
import { useErrorBoundary } from "preact/hooks";

/**
 * Keeps a fault in one view from taking the rest of the page with it.
 * @param {{children?: import("preact").ComponentChildren}} props
 */
export function Boundary({ children }) {
  const [error, retry] = useErrorBoundary((error) => reportError(error));
  if (!error) return children;
  return html`<p class="problem" role="alert">
    This part of the page failed: ${String(error.message)} <button onClick=${retry}>Try again</button>
  </p>`;
}

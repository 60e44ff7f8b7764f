import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";
import { Boundary } from "./Boundary.js";
import { IconButton } from "./IconButton.js";

/**
 * A section that opens on the workbench, and comes into view when it does.
 * @param {{title: string, hook: string, onClose: () => void, children?: import("preact").ComponentChildren}} props
 */
export function Card({ title, hook, onClose, children }) {
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => ref.current?.scrollIntoView({ block: "nearest" }), []);
  return html`<section ref=${ref} class="card tool ${hook}" data-test=${hook} aria-label=${title}>
    <header>
      <h2>${title}</h2>
      <${IconButton} icon="close" label="Close ${title}" onClick=${onClose} />
    </header>
    <${Boundary}>${children}<//>
  </section>`;
}

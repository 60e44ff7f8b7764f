import { html } from "htm/preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./IconButton.js";

/**
 * A modal dialog, open for as long as it is rendered.
 * @param {{title: string, onClose: () => void, wide?: boolean, children?: import("preact").ComponentChildren}} props
 */
export function Dialog({ title, onClose, wide, children }) {
  const ref = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const opener = /** @type {HTMLElement | null} */ (document.activeElement);
    ref.current?.showModal();
    return () => queueMicrotask(() => opener?.focus({ preventScroll: true }));
  }, []);
  const onPointerDown = (/** @type {PointerEvent} */ event) => event.target === ref.current && onClose();

  return html`<dialog
    ref=${ref}
    class=${wide ? "wide" : ""}
    aria-label=${title}
    onClose=${onClose}
    onPointerDown=${onPointerDown}
  >
    <header>
      <h2>${title}</h2>
      <${IconButton} icon="close" label="Close" onClick=${onClose} />
    </header>
    <div class="dialog-body">${children}</div>
  </dialog>`;
}

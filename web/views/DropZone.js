import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles } from "../state/opening.js";

/** Files may be dropped anywhere. A lone graph goes to the panel that it lands on. */
export function DropZone() {
  const [over, setOver] = useState(false);

  useEffect(() => {
    /** @param {DragEvent} event */
    function onDrag(event) {
      if (!event.dataTransfer?.types.includes("Files") || event.defaultPrevented) return setOver(false);
      event.preventDefault();
      setOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type !== "drop") return;
      const onH = event.target instanceof Element && event.target.closest(".panel.h");
      openFiles([...event.dataTransfer.files], { into: onH ? "h" : "g" });
    }
    const types = /** @type {const} */ (["dragover", "dragleave", "drop"]);
    for (const type of types) addEventListener(type, onDrag);
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, []);

  return over && html`<div class="drop-zone"><p>Drop one file or two to compare, or more for a batch</p></div>`;
}

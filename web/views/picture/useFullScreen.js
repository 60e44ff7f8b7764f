import { useEffect, useState } from "preact/hooks";

/**
 * A picture fills the window, together with its legend or its editor, and where the browser allows, the screen.
 * @param {{current: HTMLElement | null}} ref
 * @returns {[full: boolean, setFull: (full: boolean) => void]}
 */
export function useFullScreen(ref) {
  const [full, setFull] = useState(false);
  useEffect(() => {
    if (!full || !ref.current) return;
    const holder = ref.current.closest("[data-picture]") ?? ref.current;
    const onChange = () => document.fullscreenElement !== holder && setFull(false);
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      if (event.key !== "Escape" || event.defaultPrevented) return;
      event.preventDefault();
      setFull(false);
    }
    holder.toggleAttribute("data-full", true);
    holder.requestFullscreen?.().catch(() => {});
    holder.addEventListener("fullscreenchange", onChange);
    document.addEventListener("keydown", onKeyDown);
    return () => {
      holder.toggleAttribute("data-full", false);
      holder.removeEventListener("fullscreenchange", onChange);
      document.removeEventListener("keydown", onKeyDown);
      if (document.fullscreenElement === holder) document.exitFullscreen();
    };
  }, [full]);
  return [full, setFull];
}

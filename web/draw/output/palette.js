// Inks name their colours as CSS does. A canvas or a file needs them as numbers.

/** @typedef {(colour: string) => string} Palette To #rrggbb. */

/** @type {Map<string, string>} */
const resolved = new Map();

/** The colours of the theme in force. It reads the page as it goes, so use it at once. @returns {Palette} */
export function pagePalette() {
  const style = getComputedStyle(document.documentElement);
  /** @type {Map<string, string>} */
  const known = new Map();
  return (colour) => {
    if (!known.has(colour))
      known.set(colour, hex(colour.replace(/var\((.*?)\)/g, (_, name) => style.getPropertyValue(name))));
    return String(known.get(colour));
  };
}

/** @param {string} colour */
function hex(colour) {
  if (/^#[\da-f]{6}$/.test(colour)) return colour;
  if (!resolved.has(colour)) {
    const context = contextOf(1, 1);
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    resolved.set(colour, hexOf(context.getImageData(0, 0, 1, 1).data));
  }
  return String(resolved.get(colour));
}

/** @param {ArrayLike<number>} channels Red, green and blue. */
export const hexOf = (channels) => `#${[0, 1, 2].map((i) => channels[i].toString(16).padStart(2, "0")).join("")}`;

/** @param {string} colour As #rrggbb. */
export const channelsOf = (colour) => [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16));

/** Of a new canvas. @param {number} width @param {number} height */
export const contextOf = (width, height) =>
  /** @type {CanvasRenderingContext2D} */ (
    Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")
  );

/** @param {ImageData} image */
export function canvasOf(image) {
  const context = contextOf(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context.canvas;
}

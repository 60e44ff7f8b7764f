// A picture on the page as a file. The style sheets stay behind, so their effect is written into the copy.

const SVG = "http://www.w3.org/2000/svg";
const PNG_WIDTH = 2000;
const PROPERTIES = [
  ...["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin", "opacity"],
  ...["font-family", "font-size", "font-weight", "font-style", "text-anchor", "paint-order"],
];
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** @param {SVGSVGElement | HTMLCanvasElement} picture @param {string} background */
export function toSvg(picture, background) {
  const { width, height } = picture.getBoundingClientRect();
  const svg = element("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  svg.append(element("rect", { width, height, fill: background }));
  if (picture instanceof HTMLCanvasElement) {
    svg.append(element("image", { width, height, href: picture.toDataURL(), "image-rendering": "pixelated" }));
  } else {
    svg.append(...Array.from(picture.querySelectorAll(":scope > :not(.halo)"), styledCopy));
  }
  const text = new XMLSerializer().serializeToString(svg).replace(NOT_XML, "\ufffd");
  return new Blob([text], { type: "image/svg+xml" });
}

/** @param {SVGSVGElement | HTMLCanvasElement} picture @param {string} background @returns {Promise<Blob>} */
export async function toPng(picture, background) {
  const { width, height } = picture.getBoundingClientRect();
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: PNG_WIDTH, height: Math.round((PNG_WIDTH * height) / width) });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  Object.assign(context, { fillStyle: background, imageSmoothingEnabled: false });
  context.fillRect(0, 0, canvas.width, canvas.height);
  const source = picture instanceof HTMLCanvasElement ? picture : await imageOf(toSvg(picture, background));
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture could not be made")))),
  );
}

/** @param {Blob} blob */
async function imageOf(blob) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/** @param {Element} original @returns {Element} */
function styledCopy(original) {
  const copy = /** @type {Element} */ (original.cloneNode());
  const style = getComputedStyle(original);
  for (const name of ["class", "style", "role", "tabindex"]) copy.removeAttribute(name);
  for (const name of PROPERTIES) {
    if (original.tagName === "text" || !/^(font|text)/.test(name))
      copy.setAttribute(name, style.getPropertyValue(name));
  }
  for (const child of original.childNodes) {
    if (!(child instanceof Element)) copy.append(child.cloneNode());
    else if (!child.matches(".halo")) copy.append(styledCopy(child));
  }
  return copy;
}

/** @param {string} tag @param {Record<string, string | number>} attributes */
function element(tag, attributes) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

// Share links: `#share=VERSION.DATA`, where DATA is the work's record, deflated, in URL-safe base 64.
// A fragment is never sent to a server. Deflate's checksum tells a damaged link from a different one.

import { sceneFrom, sceneOf } from "./scene.js";
import { TooNew, VERSION, recordOf, stateFrom } from "./record.js";

/** @import {State} from "../../types.js" */

export const SHARE = "#share=";
const MOST_CHARACTERS = 64_000;
const MOST_BYTES = 2_000_000;
/** Larger previews would make the QR code too fine for a lecture hall. */
const PREVIEW_SIZE = 30;

class TooLarge extends Error {}

/** Null when the work is too large for a link. @param {State} state */
export async function linkTo(state) {
  if (state.g.text.length + state.h.text.length > MOST_BYTES) return null;
  const record = { ...recordOf({ ...state, folded: false }, PREVIEW_SIZE), open: sceneOf(state) };
  const json = new Blob([JSON.stringify(record)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const fragment = `${SHARE}${record.version}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return json.size > MOST_BYTES || fragment.length > MOST_CHARACTERS ? null : new URL(fragment, location.href).href;
}

/** Throws an error whose message is for the user. @param {string} fragment */
export async function stateFromLink(fragment) {
  try {
    if (fragment.length > MOST_CHARACTERS) throw new TooLarge();
    const [version, data] = fragment.slice(SHARE.length).split(".");
    if (Number(version) > VERSION) throw new TooNew();
    const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const record = JSON.parse(await inflated(packed));
    return { ...stateFrom(record), ...sceneFrom(record.open) };
  } catch (cause) {
    throw new Error(complaint(cause), { cause });
  }
}

/** @param {unknown} error */
function complaint(error) {
  if (error instanceof TooLarge) return "This link is too large to open. Ask for the graphs as a file.";
  if (error instanceof TooNew)
    return "This link was made by a newer release of commongraph. Reload, and open it again.";
  return "This link is damaged: perhaps its end was cut off. Ask for it again.";
}

/** @param {Uint8Array<ArrayBuffer>} packed */
async function inflated(packed) {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  for (let size = 0, chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    if ((size += chunk.length) > MOST_BYTES) throw new TooLarge();
  }
  return new Blob(chunks).text();
}

// The colours of vertices. All are light, so that one dark ink reads on each, in either theme.

const FIRST = [
  "#ffd45e",
  "#8ecbff",
  "#ff9f94",
  "#93e0a8",
  "#cfb0ff",
  "#ffb870",
  "#6fdcd8",
  "#ffaede",
  "#cfe06a",
  "#d6bc9e",
];
const GOLDEN_ANGLE = 137.508;

/** The colour of G's vertex u, and so of its image. @param {number} u */
export const colourOf = (u) => FIRST[u] ?? `hsl(${Math.round(u * GOLDEN_ANGLE) % 360} 70% ${u % 2 ? 76 : 84}%)`;

/**
 * The colours of G's and H's vertices under a mapping.
 * @param {(number | null)[]} mapping
 * @param {number} hostVertices
 */
export function mappingColours(mapping, hostVertices) {
  const g = mapping.map((v, u) => (v === null ? null : colourOf(u)));
  /** @type {(string | null)[]} */
  const h = Array(hostVertices).fill(null);
  mapping.forEach((v, u) => v !== null && (h[v] = g[u]));
  return { g, h };
}

/** Past a dozen vertices, colour says what became of a vertex. @type {Record<string, string>} */
export const ROLE_COLOURS = {
  common: "#9fe0d8",
  g: "#8ecbff",
  h: "#ffb870",
  added: "#93e0a8",
  bad: "#ff9f94",
  changed: "#cfb0ff",
};

/**
 * A colour for each label, if there are few enough to tell apart. Graphs that are coloured together agree.
 * @param {{labels?: (string | null)[]}[]} graphs
 * @returns {Map<string, string>}
 */
export function labelColours(...graphs) {
  const labels = [...new Set(graphs.flatMap(({ labels }) => labels ?? []))].flatMap((label) => label ?? []);
  return new Map(labels.length > FIRST.length ? [] : labels.sort().map((label, i) => [label, FIRST[i]]));
}

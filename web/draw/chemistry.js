// Molecules, as chemists draw them: carbon is a bare corner, other atoms are their symbols, and a bond has a
// line for each order.

import { memo } from "../model/memo.js";
import { INK } from "./looks.js";
import { ringsOf, skeletonOf } from "./placing/skeleton.js";
import { angle, between, mean, step } from "./plane.js";

/** @import {Graph, Label, Point} from "../types.js" */

const ELEMENTS = new Set(
  `* H D He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo
  Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb
  Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr`.split(/\s+/),
);
const TINTS = { nitrogen: ["N"], oxygen: ["O"], sulphur: ["S", "P"], halogen: ["F", "Cl", "Br", "I"] };
/** @type {Map<Label | undefined, number>} */
const ORDERS = new Map(Object.entries({ 1: 1, single: 1, 2: 2, double: 2, 3: 3, triple: 3, 1.5: 1.5, aromatic: 1.5 }));

/** Whether every label is an element, carbon among them. */
export const isMolecule = memo(
  (/** @type {Graph} */ { labels, directed }) =>
    !directed && Boolean(labels?.includes("C") && labels.every((label) => label === null || ELEMENTS.has(label))),
  6,
);

/** @param {string} element */
export function tintOf(element) {
  const tint = Object.entries(TINTS).find(([, elements]) => elements.includes(element));
  return tint ? `var(--${tint[0]})` : INK;
}

/** Undefined for a label that is no bond's. @param {Label | undefined} label */
export const orderOf = (label) => ORDERS.get(label?.toLowerCase());

/** The small ring of each bond that has one, by its two ends. */
const ringsByBond = memo((/** @type {Graph} */ graph) => {
  const rings = ringsOf(skeletonOf(graph));
  return new Map(rings.map((ring) => [`${ring[0]} ${ring.at(-1)}`, ring]));
}, 4);

/**
 * The lines of a bond, the main one first. In a ring the second lies inside; elsewhere the two lie evenly.
 * @param {Graph} graph
 * @param {Point[]} points
 * @param {import("./shapes.js").Shape} shape
 * @param {number} gap
 * @returns {Point[][]}
 */
export function bondLines(graph, points, { arc: { u, v, label }, line, middle }, gap) {
  const order = orderOf(label) ?? 1;
  if (order === 1) return [line];
  const across = angle(line[0], line[line.length - 1]) + Math.PI / 2;
  const shifted = (/** @type {number} */ by) => line.map((p) => step(p, across, by));
  if (order === 3) return [line, shifted(gap), shifted(-gap)];
  const ring = ringsByBond(graph).get(`${Math.min(u, v)} ${Math.max(u, v)}`);
  if (!ring || line.length > 2) return [shifted(gap / 2), shifted(-gap / 2)];
  const [a, b] = shifted(gap * Math.sign(Math.cos(angle(middle, mean(ring.map((w) => points[w]))) - across)));
  return [line, [between(a, b, 0.14), between(a, b, 0.86)]];
}

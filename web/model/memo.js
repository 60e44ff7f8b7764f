/**
 * A function that remembers its last few calls. The state is never changed in place, so the same
 * arguments, by identity, give the same value; and views can derive what they need on every render.
 * @template {unknown[]} A
 * @template R
 * @param {(...args: A) => R} compute
 * @returns {(...args: A) => R}
 */
export function memo(compute, size = 1) {
  /** @type {{args: A, value: R}[]} */
  let kept = [];
  return (...args) => {
    const entry = kept.find((old) => old.args.every((arg, i) => arg === args[i])) ?? { args, value: compute(...args) };
    kept = [entry, ...kept.filter((old) => old !== entry)].slice(0, size);
    return entry.value;
  };
}

// Work on a million edges, without holding up the page. It is written as a generator, which yields wherever it
// could pause. A view calls it like any memo; whoever knows that a view is about to can do it ahead, in slices.

/** @template R @typedef {Generator<void, R, void>} Work */

/** The items of a list that are handled between two chances to pause. */
export const STRIDE = 10_000;
const SLICE_MS = 12;

/** @template R @param {Work<R>} work */
export function atOnce(work) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A timer would be throttled in a tab that is out of sight. */
export function pause() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** @template R @param {Work<R>} work */
export async function inSlices(work) {
  for (let due = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < due) continue;
    await pause();
    due = performance.now() + SLICE_MS;
  }
}

/** @template T @param {T[]} list @param {(item: T, index: number) => unknown} visit @returns {Work<void>} */
export function* each(list, visit) {
  for (let start = 0; start < list.length; start += STRIDE) {
    if (start) yield;
    for (let i = start, end = Math.min(list.length, start + STRIDE); i < end; i++) visit(list[i], i);
  }
}

/** @template T, U @param {T[]} list @param {(item: T) => U} make @returns {Work<U[]>} */
export function* mapped(list, make) {
  /** @type {U[]} */
  const made = [];
  yield* each(list, (item) => made.push(make(item)));
  return made;
}

/** @template T @param {T[]} list @param {(item: T) => unknown} passes @returns {Work<T[]>} */
export function* filtered(list, passes) {
  /** @type {T[]} */
  const kept = [];
  yield* each(list, (item) => passes(item) && kept.push(item));
  return kept;
}

/**
 * Like `memo`. What was last done `ahead` is kept besides, so that it does not push out what is still on show.
 * @template {unknown[]} A
 * @template R
 * @param {(...args: A) => Work<R>} compute
 */
export function gradual(compute, size = 1) {
  /** @typedef {{args: A, value: R}} Entry */
  /** @type {Entry[]} */
  let kept = [];
  /** @type {Entry | undefined} */
  let coming;
  /** @param {A} args */
  const known = (args) => [coming, ...kept].find((old) => old?.args.every((arg, i) => arg === args[i]));
  /** @param {Entry} entry */
  const keep = (entry) => (kept = [entry, ...kept.filter((old) => old !== entry)].slice(0, size));

  /** @param {A} args */
  function now(...args) {
    const entry = known(args) ?? { args, value: atOnce(compute(...args)) };
    if (entry !== coming) keep(entry);
    return entry.value;
  }

  /** @param {A} args */
  now.ahead = async (...args) => {
    await pause();
    const entry = known(args) ?? { args, value: await inSlices(compute(...args)) };
    if (coming && coming !== entry) keep(coming);
    return (coming = entry).value;
  };
  return now;
}

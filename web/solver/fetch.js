// Downloading with progress and a watchdog. Left to itself, Pyodide waits for ever for a file that never comes.

const STALL_MS = 20_000;

/**
 * @param {Record<string, number>} files Their sizes, by path. A compressing server does not tell them.
 * @param {(loaded: number, total: number) => void} onProgress
 * @returns {Promise<Map<string, Blob>>} By address.
 */
export async function fetchAll(files, onProgress) {
  const total = Object.values(files).reduce((sum, size) => sum + size, 0);
  const abort = new AbortController();
  let loaded = 0;
  let watchdog = 0;

  function advance(bytes = 0) {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => abort.abort(), STALL_MS);
    if (!abort.signal.aborted) onProgress((loaded += bytes), total);
  }

  /** @param {[string, number]} file @returns {Promise<[string, Blob]>} */
  async function fetchOne([path, size]) {
    const address = new URL(`../${path}`, import.meta.url).href;
    const chunks = [];
    try {
      const response = await fetch(address, { signal: abort.signal });
      const reader = response.ok ? response.body?.getReader() : undefined;
      for (let chunk; (chunk = (await reader?.read())?.value); advance(chunk.length)) chunks.push(chunk);
    } catch {
      // The size tells, below, whatever the reason was.
    }
    const blob = new Blob(chunks, { type: path.endsWith(".wasm") ? "application/wasm" : "" });
    if (blob.size !== size) throw new Error(`${path.split("/").at(-1)} did not arrive`);
    return [address, blob];
  }

  try {
    advance();
    return new Map(await Promise.all(Object.entries(files).map(fetchOne)));
  } finally {
    abort.abort();
    clearTimeout(watchdog);
  }
}

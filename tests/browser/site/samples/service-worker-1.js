// Working offline. Each release has a cache of its own, which is complete before it is used, and which
// then replaces the last one whole. A release's files have its hash in their addresses, so whichever
// index.html a tab starts from, all that follows belongs to it.

/** Filled in by the build. The wheels are not listed: each is kept when it is first used. */
const MANIFEST = { release: "", files: [""] };
const SLOW_NETWORK_MS = 3000;

const worker = /** @type {any} */ (self);
const scope = worker.registration.scope;
const prefix = `commongraph ${scope} `;
const cacheName = prefix + MANIFEST.release;
const folder = `${scope}${MANIFEST.release}/`;

async function install() {
  const index = await fetch(scope, { cache: "no-cache" });
  if (!(await index.clone().text()).includes(MANIFEST.release)) throw new Error("index.html is of another release");
  const cache = await caches.open(cacheName);
  try {
    await cache.addAll(MANIFEST.files.map((name) => folder + name));
    await cache.put(scope, index);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
  for (const tab of await worker.clients.matchAll()) tab.postMessage({ release: MANIFEST.release });
}

/** The newest page if the network answers in time, else ours. */
async function page() {
  const fresh = fetch(scope, { cache: "no-cache" });
  const late = new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS));
  const response = await Promise.race([fresh.catch(() => null), late]);
  return response?.ok ? response : ((await caches.match(scope, { cacheName })) ?? fresh);
}

/** @param {Request} request */
async function file(request) {
  const kept = await caches.match(request, { cacheName, ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  const copy = response.clone();
  if (response.ok) caches.open(cacheName).then((cache) => cache.put(request, copy).catch(() => {}));
  return response;
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onfetch = (/** @type {{request: Request, respondWith(response: Promise<Response>): void}} */ event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === scope || address === `${scope}index.html`) event.respondWith(page());
  else if (address.startsWith(folder)) event.respondWith(file(event.request));
};

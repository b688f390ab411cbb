// The service worker. It saves one whole edition of the book, and serves it when the network does not.
// A new edition's worker waits until every page of the book is closed, so an open page never loses its files.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const cacheName = (/** @type {string} */ name) => `${ROOT} ${name}`;
const OWN_CACHES = Object.keys(SAVED).map(cacheName);
const PATHS = new Set(Object.values(SAVED).flat());
// These folders are named after their content, so a saved copy is never out of date.
const UNCHANGING = /^_static\/(live\/|pyodide-)/;
// An entry of this name marks a cache that holds all its files.
const COMPLETE = `${ROOT}complete`;
const PATIENCE = 4000; // milliseconds that a slow network gets, before the saved copy is shown
const REST = 20_000; // milliseconds for which such a network is then not asked
let slowUntil = 0;

async function save(/** @type {string} */ name, /** @type {string[]} */ paths) {
  const cache = await caches.open(cacheName(name));
  const queue = [...paths];
  const saveNext = async () => {
    for (let path = queue.pop(); path; path = queue.pop()) {
      if (await cache.match(ROOT + path)) continue;
      const response = await fetch(ROOT + path, { cache: UNCHANGING.test(path) ? "default" : "no-cache" });
      if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
      // A browser refuses a redirected response as a page, and some hosts redirect to drop ".html".
      await cache.put(ROOT + path, response.redirected ? new Response(response.body, response) : response);
    }
  };
  await Promise.all([saveNext(), saveNext(), saveNext()]);
  await cache.put(COMPLETE, new Response());
}

const cachesOfBook = async () => (await caches.keys()).filter((name) => name.startsWith(cacheName("")));

async function dropOtherEditions() {
  // A still newer edition may be saving itself, and will clear up when its turn comes.
  if (worker.registration.installing) return;
  for (const name of await cachesOfBook()) if (!OWN_CACHES.includes(name)) await caches.delete(name);
}

/** The copy in the newest edition that is saved whole. */
async function savedCopy(/** @type {string} */ path) {
  for (const name of (await cachesOfBook()).reverse()) {
    const copy = await caches.match(ROOT + path, { cacheName: name, ignoreVary: true });
    if (copy && (await caches.match(COMPLETE, { cacheName: name }))) return copy;
  }
  return null;
}

async function networkFirst(/** @type {Request} */ request, /** @type {string} */ path) {
  if (Date.now() < slowUntil) return (await savedCopy(path)) ?? fetch(request);
  const asked = fetch(request);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, "late"));
  const response = await Promise.race([asked.catch(() => null), late]);
  // A page that is gone is gone, but a page that is open may still need a file of its own edition.
  if (response instanceof Response && response.status < (request.mode === "navigate" ? 500 : 400)) return response;
  if (response === "late") slowUntil = Date.now() + REST;
  return (await savedCopy(path)) ?? asked;
}

worker.addEventListener("install", (event) => {
  event.waitUntil(Promise.all(Object.entries(SAVED).map(([name, paths]) => save(name, paths))));
});

worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherEditions().then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  // The query holds a calculator's inputs, and does not change the file.
  const asked = request.url.slice(ROOT.length).split(/[?#]/)[0];
  if (UNCHANGING.test(asked)) {
    return event.respondWith(caches.match(ROOT + asked, { ignoreVary: true }).then((copy) => copy ?? fetch(request)));
  }
  const path = [asked, `${asked}index.html`, `${asked}.html`].find((candidate) => PATHS.has(candidate));
  event.respondWith(networkFirst(request, path ?? asked));
});

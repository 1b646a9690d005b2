// Keeps one whole release on the device and serves only from that. A newer one waits until the page
// says "update".

/**
 * The build fills this in: each file with its hash.
 * @type {{ id: string, files: Record<string, string> }}
 */
const RELEASE = { id: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
// Copies of the site under other paths share this origin's caches.
const family = `calcrostic ${scope} `;
const cacheName = family + RELEASE.id;

/** @type {(address: string) => string | undefined} */
const languageOf = (address) => /(?:^|\/)languages\/([^./]+)[^/]*$/.exec(address)?.[1];

/**
 * Those that this release or an earlier one has kept.
 * @type {() => Promise<(string | undefined)[]>}
 */
async function languagesInUse() {
  const names = (await caches.keys()).filter((name) => name.startsWith(family));
  const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
  return requests.flat().map((request) => languageOf(request.url));
}

/**
 * Fetches the files that the cache lacks. A language is fetched only once it has been chosen.
 * @type {(language?: string) => Promise<void>}
 */
async function fill(language) {
  const wanted = new Set([undefined, language, ...(await languagesInUse())]);
  const cache = await caches.open(cacheName);
  const cached = new Set((await cache.keys()).map((request) => request.url));
  const missing = Object.entries(RELEASE.files).filter(([name]) => !cached.has(scope + name) && wanted.has(languageOf(name)));
  // The hashes make this fail, and be tried again later, if the host serves a mix of releases.
  const fetched = await Promise.all(
    missing.map(async ([name, integrity]) => {
      const response = await fetch(name, { cache: "no-cache", integrity });
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      // A copy, since a response that was redirected cannot answer a navigation.
      const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
      return { name, copy: new Response(await response.blob(), { headers }) };
    }),
  );
  await Promise.all(fetched.map(({ name, copy }) => cache.put(name, copy)));
}

/** @returns {Promise<void>} */
async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  if (event.data === "update") event.waitUntil(worker.skipWaiting());
  if (event.data?.language) event.waitUntil(fill(event.data.language).catch(() => {}));
});
worker.addEventListener("fetch", (event) => {
  // Another app of this origin may have cleared the caches. Offline, this fails and waits for the next visit.
  if (event.request.mode === "navigate") event.waitUntil(fill().catch(() => {}));
  const address = event.request.url.split(/[?#]/)[0];
  const name = address.slice(scope.length) || "index.html";
  if (address.startsWith(scope) && Object.hasOwn(RELEASE.files, name)) {
    event.respondWith(caches.match(name, { cacheName }).then((cached) => cached ?? fetch(event.request)));
  }
});

// The service worker. The builder puts RELEASE, the names of the site's hashed
// files, before it, and EARTH, that of the coasts, which are kept only once a map has needed them.
//
// A page names its files by their content, so it can only ever get its own.
// The page itself comes from the network, and from the cache when that fails.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `dsmw ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.join(" ");
// Tabs that are still open on an earlier release start new workers from its script.
const RELEASES_KEPT = 3;
const NETWORK_PATIENCE_MILLIS = 4000;

async function install() {
  const page = await fetch("./", { cache: "no-cache" }).then((r) => (r.ok ? r : fetch("index.html", { cache: "no-cache" })));
  const html = await page.text();
  if (!RELEASE.every((name) => html.includes(name))) throw new Error("the host is in the middle of an update");
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.map((name) => new Request(name, { cache: "force-cache" })));
  await cache.add(new Request(EARTH, { cache: "only-if-cached", mode: "same-origin" })).catch(() => {});
  await cache.put("./", new Response(html, { headers: page.headers }));
  await worker.skipWaiting();
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(others.slice(0, 1 - RELEASES_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function openPage(request) {
  const cached = await caches.match("./", { cacheName });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!cached) return fresh;
  const slow = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MILLIS, cached));
  return Promise.race([fresh.then((r) => (r.status >= 500 ? cached : r), () => cached), slow]);
}

/** @param {Request} request */
async function fetchAndKeep(request) {
  const response = await fetch(request);
  const copy = response.clone();
  if (response.ok) caches.open(cacheName).then((cache) => cache.put(request, copy)).catch(() => {}); // The map is whole without that.
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (request.mode !== "navigate") event.respondWith(caches.match(request).then((cached) => cached ?? (name === EARTH ? fetchAndKeep : fetch)(request)));
  else if (name === "" || name === "index.html") event.respondWith(openPage(request));
});

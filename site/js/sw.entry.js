// The service worker. `kijun site` puts one version's list of files in front of it. That version is stored whole, each
// file checked against its hash, or not at all: a deployment that stopped halfway changes nothing.

/** @type {any} The types of a worker and of a page cannot be checked together. */
const worker = self;
/** @type {{version: string, files: [path: string, integrity: string][]}} */
const { version, files } = worker.release;
/** @type {string} */
const scope = worker.registration.scope;
// Sites under different paths of one origin share its caches.
const prefix = `kijun ${scope} `;
const current = prefix + version;
const INDEX = "index.html";

const isImmutable = (/** @type {string} */ path) => /^(static|data)\//.test(path);

/** @param {string} path @param {string} integrity */
async function download(path, integrity) {
  // Not "immutable" in the browser's cache if it was read while the upload had got halfway.
  const response = await fetch(path, { integrity }).catch(() => fetch(path, { integrity, cache: "reload" }));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response;
}

/** By its version, not a hash, since some hosts add to the pages that they serve. */
async function downloadIndex() {
  const response = await fetch(INDEX, { cache: "no-cache" });
  const text = await response.clone().text();
  if (!response.ok || !text.includes(`data-version="${version}"`) || !text.includes("</html>")) {
    throw new Error(`${INDEX} is not of version ${version}`);
  }
  // A copy, because a response that was redirected (to "./", by some hosts) cannot answer a navigation.
  return new Response(response.body, { headers: response.headers });
}

async function install() {
  const [index, ...responses] = await Promise.all([downloadIndex(), ...files.map((file) => download(...file))]);
  const cache = await caches.open(current);
  await Promise.all(files.map(([path], i) => cache.put(path, responses[i])));
  await cache.put(INDEX, index);
  await worker.skipWaiting();
}

/** The version before stays, for pages that are still open on it. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

const stored = (/** @type {string} */ path) => caches.match(path, { cacheName: current, ignoreVary: true });

/** @param {string} path @param {Response} response */
async function keep(path, response) {
  const isPage = response.headers.get("content-type")?.startsWith("text/html") ?? false;
  if (response.ok && !response.redirected && isPage === path.endsWith(".html")) {
    const copy = response.clone();
    const storing = caches.open(current).then((cache) => cache.put(path, copy));
    await storing.catch(() => {}); // full storage must not cost the visitor the answer
  }
  return response;
}

/** @param {string} path */
async function immutableFile(path) {
  return (await stored(path)) ?? (await caches.match(path, { ignoreVary: true })) ?? keep(path, await fetch(path));
}

/** @param {string} path @param {Request} request */
async function answer(path, request) {
  if (isImmutable(path)) return immutableFile(path);
  if (!path.startsWith("area/")) return (await stored(path)) ?? fetch(request);
  try {
    return await keep(path, await fetch(request));
  } catch {
    return (await stored(path)) ?? Response.error();
  }
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));

// A page tells what it fetched before this worker ran: on a large site, that is the visitor's own town.
worker.addEventListener("message", (/** @type {any} */ event) => {
  event.source.postMessage(version);
  event.waitUntil(Promise.allSettled(event.data.filter(isImmutable).map(immutableFile)));
});

worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || INDEX;
  // The site may share its folder with other pages, which are none of this worker's business.
  const isOurs =
    /^(index\.html|manifest\.webmanifest|area\/(\d{7}|index)\.html|(static\/[\w-]+\.|data\/)[0-9a-f]{12}[./].*)$/;
  if (isOurs.test(path)) event.respondWith(answer(path, request));
});

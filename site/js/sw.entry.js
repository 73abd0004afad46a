// The service worker. `kijun site` puts one version's list of files in front of it. That version is stored whole, each
// file checked against its hash, or not at all: a deployment that stopped halfway changes nothing.

/** @type {any} The types of a worker and of a page cannot be checked together. */
const worker = self;
/**
 * `later` are large files that are stored only once they have been used, and `data` is the folder of the towns' files.
 * @type {{version: string, files: [path: string, integrity: string][], later: string[], data: string}}
 */
const { version, files, later, data } = worker.release;
/** @type {string} */
const scope = worker.registration.scope;
// Sites under different paths of one origin share its caches.
const prefix = `kijun ${scope} `;
const current = prefix + version;
const INDEX = "index.html";

// A file that stalls must not keep a visitor on the old criteria.
const CARRY_MILLISECONDS = 15_000;

const isImmutable = (/** @type {string} */ path) => /^(static\/[\w-]+\.|data\/)[0-9a-f]{12}[./]/.test(path);
/** What people open and print. It has the same address in every version, so the network's copy goes first. */
const isDocument = (/** @type {string} */ path) =>
  /^((area|class)\/(\d{7}|index)(\.en)?\.html|thresholds\.csv)$/.test(path);
const pathOf = (/** @type {Request} */ request) => request.url.slice(scope.length).split(/[?#]/)[0] || INDEX;
const earlierCaches = async () => (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);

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

/** Where this version has what an earlier one stored on use; nothing if it has none. @param {string} path */
function successorOf(path) {
  if (isDocument(path)) return [path];
  if (path.startsWith("data/")) return [path.replace(/^data\/\w+\//, data)];
  return later.filter((each) => each.split(".")[0] === path.split(".")[0]);
}

/** What worked offline under the last version does under this one. It is fetched anew: the old copy is superseded. */
async function carryOver() {
  const used = await Promise.all((await earlierCaches()).map(async (name) => (await caches.open(name)).keys()));
  const paths = new Set(used.flat().map(pathOf).flatMap(successorOf));
  const signal = AbortSignal.timeout(CARRY_MILLISECONDS);
  await Promise.allSettled([...paths].map((path) => fetchOnce(path, signal)));
}

async function install() {
  const [index, ...responses] = await Promise.all([downloadIndex(), ...files.map((file) => download(...file))]);
  const cache = await caches.open(current);
  await Promise.all(files.map(([path], i) => cache.put(path, responses[i])));
  await cache.put(INDEX, index);
  await carryOver().catch(() => {});
  await worker.skipWaiting();
}

/** The version before stays, for pages that are still open on it. */
async function activate() {
  await Promise.all((await earlierCaches()).slice(0, -1).map((name) => caches.delete(name)));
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

/** @param {string} path @param {AbortSignal} [signal] */
async function fetchOnce(path, signal) {
  if (await stored(path)) return;
  await keep(path, await fetch(path, { signal, cache: isDocument(path) ? "no-cache" : "default" }));
}

/** @param {string} path @param {Request} request */
async function answer(path, request) {
  if (isImmutable(path)) return immutableFile(path);
  if (!isDocument(path)) return (await stored(path)) ?? fetch(request);
  try {
    return await keep(path, await fetch(request));
  } catch {
    return (await stored(path)) ?? Response.error();
  }
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));

// A page tells what it fetched before this worker ran, and which town's printable table its visitor may want.
worker.addEventListener("message", (/** @type {any} */ event) => {
  event.source.postMessage(version);
  /** @type {string[]} */
  const paths = event.data;
  const fetches = [
    ...paths.filter(isImmutable).map(immutableFile),
    ...paths.filter(isDocument).map((path) => fetchOnce(path)),
  ];
  event.waitUntil(Promise.allSettled(fetches));
});

worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = pathOf(request);
  // The site may share its folder with other pages, which are none of this worker's business.
  const isOurs = path === INDEX || path === "manifest.webmanifest" || isImmutable(path) || isDocument(path);
  if (isOurs) event.respondWith(answer(path, request));
});

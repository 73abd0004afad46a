// Loads the application into index.html.
import { inView, restUntilTapped } from "./embedded.js";
import { firstArea, firstLanguage, firstTable } from "./first_look.js";
import { reloadInPlace, returnToPlace, superseded, workOffline } from "./offline.js";
import { watchPrinting } from "./paper.js";
import { linkPlainPage, showPlainPage } from "./plain_page.js";
import { byId, compiled, StartError, showFailure, showReady } from "./shell.js";
import { bytesOf, fetchFile, firstNames, isListed, request, sizeOf } from "./site_files.js";
import { start } from "./start.js";

const MODULE = "app.wasm";
const progress = /** @type {HTMLProgressElement} */ (byId("progress"));

/** @param {number} bytes */
function advance(bytes) {
  progress.value += bytes;
}

/** Compiles while it downloads, where the host gives the right type. */
async function loadModule() {
  if (typeof WebAssembly !== "object") throw new StartError("wasm", "WebAssembly is not defined");
  const response = await request(MODULE);
  const streams = response.headers.get("content-type") === "application/wasm" && "compileStreaming" in WebAssembly;
  const streamed = streams ? WebAssembly.compileStreaming(response.clone()).catch(() => null) : null;
  const bytes = await bytesOf(MODULE, response, advance);
  return (await streamed) ?? WebAssembly.compile(bytes);
}

/** @type {Map<string, Uint8Array>} */
const preloaded = new Map();

/** The index says which table the first town has. If that cannot be had now, the application asks again and tells. */
async function loadFirstTable(/** @type {Uint8Array} */ index) {
  const name = firstTable(index);
  linkPlainPage(name ? firstArea() : "");
  const bytes = name && (await fetchFile(name).catch(() => null));
  if (name && bytes) preloaded.set(name, bytes);
}

/** @param {string} name */
async function loadFirst(name) {
  const bytes = await fetchFile(name, advance);
  preloaded.set(name, bytes);
  if (name === "index.txt") await loadFirstTable(bytes);
}

/** @param {unknown} error */
function fail(error) {
  showFailure(error);
  showPlainPage(firstArea());
}

async function main() {
  await inView();
  const names = new Set(firstNames());
  const strings = `strings/${firstLanguage()}.json`;
  if (isListed(strings)) names.add(strings);
  progress.max = [...names].reduce((total, name) => total + sizeOf(name), 0);
  names.delete(MODULE);
  const [wasm] = await Promise.all([compiled(loadModule), ...[...names].map(loadFirst)]);
  const font = /** @type {Uint8Array} */ (preloaded.get("font.ttf"));
  preloaded.delete("font.ttf");
  const updates = { superseded, reload: reloadInPlace };
  await start({ root: byId("app"), wasm, font, preloaded, fetchFile, updates, onFailure: fail });
  showReady();
  returnToPlace();
  watchPrinting();
  restUntilTapped();
}

// After a failure too: the cure may be a newer version.
main().catch(fail).then(workOffline);

// Loads the application into index.html.
import { reloadIfOutdated, workOffline } from "./offline.js";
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

/** @param {string} name @returns {Promise<[string, Uint8Array]>} */
async function loadFirst(name) {
  const bytes = await fetchFile(name, advance);
  if (name === "index.txt") linkPlainPage(bytes);
  return [name, bytes];
}

/** @param {string} name */
async function fetchLater(name) {
  try {
    return await fetchFile(name);
  } catch (error) {
    reloadIfOutdated();
    throw error;
  }
}

/** @param {unknown} error */
function fail(error) {
  showFailure(error);
  showPlainPage();
}

async function main() {
  const names = new Set(firstNames());
  const strings = `strings/${new URLSearchParams(location.hash.slice(1)).get("lang")}.json`;
  if (isListed(strings)) names.add(strings);
  progress.max = [...names].reduce((total, name) => total + sizeOf(name), 0);
  names.delete(MODULE);
  const [wasm, ...files] = await Promise.all([compiled(loadModule), ...[...names].map(loadFirst)]);
  const preloaded = new Map(files);
  const font = /** @type {Uint8Array} */ (preloaded.get("font.ttf"));
  preloaded.delete("font.ttf");
  await start({ root: byId("app"), wasm, font, preloaded, fetchFile: fetchLater, facts: {}, onFailure: fail });
  showReady();
}

// After a failure too: the cure may be a newer version.
main().catch(fail).then(workOffline);

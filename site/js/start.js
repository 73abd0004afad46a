// Starts the application in an element, and starts it again from its address if the module crashes.
import createApp from "#app";
import { createFrames, toParcel } from "./frames.js";
import { drawGlyph, glyphAdvance } from "./glyphs.js";
import { createHost, text } from "./host.js";
import { watchInput } from "./input.js";
import { instantiate } from "./instantiate.js";
import { createMirror } from "./mirror.js";
import { watchPointer } from "./pointer.js";
import { createSurface } from "./surface.js";
import { watchZoom } from "./zoom.js";

/**
 * @typedef {object} Options
 * @property {HTMLElement} root an empty element, which is made to fill the window
 * @property {WebAssembly.Module | Promise<WebAssembly.Module>} wasm
 * @property {Uint8Array} font
 * @property {Map<string, Uint8Array>} preloaded
 * @property {(name: string) => Promise<Uint8Array>} fetchFile
 * @property {Record<string, string>} [facts] see Host::fact
 * @property {{ superseded: Promise<void>, reload: () => void }} [updates] see Host::watch_version
 * @property {(error: unknown) => void} onFailure it has crashed again and again
 */

const MOST_CRASHES_A_MINUTE = 3;

/** One life of the module. Rejects if it cannot draw its first frame. @param {Options} options @param {(error: unknown) => void} crashed */
async function run(options, crashed) {
  const module = await instantiate(createApp, options.wasm);
  const life = new AbortController();
  const { signal } = life;
  let running = false;
  const end = (/** @type {unknown} */ error) => {
    life.abort();
    module.stopListening?.();
    if (!running) throw error;
    crashed(error);
  };

  const mirror = createMirror();
  const surface = createSurface(options.root, mirror.root, signal);
  const frames = createFrames(module, end, signal);
  /** @type {import("./host.js").Calls} */
  const calls = {
    ...createHost(options, frames.send, signal),
    ...surface.calls,
    glyphAdvance: (_a, _b, code) => glyphAdvance(code),
    drawGlyph: (_a, _b, code, pixels) => drawGlyph(code, pixels),
    patch: (numbers, texts) =>
      mirror.apply(new Int32Array(numbers.buffer, numbers.byteOffset, numbers.length / 4), text(texts).split("\x1e")),
  };
  /** @type {(name: string, a: Uint8Array, b: Uint8Array, x: number, y: number) => number} */
  module.call = (name, a, b, x, y) => {
    const result = calls[name](a, b, x, y);
    module.parcel = toParcel(result);
    return typeof result === "number" ? result : 0;
  };

  if (!frames.send("start", [], options.font)) end(new Error("The font is damaged"));
  surface.attach(module, frames);
  watchInput(mirror, frames, signal);
  watchPointer(mirror, frames, signal);
  watchZoom(mirror, frames, signal);
  // For whoever watches a kiosk over months, and the monkey that stands in for them.
  const usage = () => ({
    memory: module.HEAPU8.length,
    inUse: module._kijun_bytes_in_use(),
    peak: module._kijun_bytes_at_peak(),
    atlasSide: module._kijun_atlas_side(),
  });
  Object.assign(window, { kijunUsage: usage });
  frames.draw();
  running = true;
}

/** Resolves after the first frame. After a failure, the caller empties and hides the root. @param {Options} options */
export async function start(options) {
  /** @type {number[]} */
  let crashes = [];
  /** @param {unknown} error */
  function restart(error) {
    console.error(error);
    crashes = [...crashes.filter((time) => time > Date.now() - 60_000), Date.now()];
    if (crashes.length > MOST_CRASHES_A_MINUTE) return options.onFailure(error);
    // The state in the address may be what crashes it. A kiosk's holds only the switch to its disaster notice.
    if (crashes.length > 1 && !options.facts?.kiosk) history.replaceState(null, "", location.href.split("#")[0]);
    run(options, restart).catch(restart);
  }

  options.root.classList.add("kijun");
  // For the text in a field that is being edited, which the browser draws.
  const face = new FontFace("Kijun", /** @type {BufferSource} */ (options.font));
  face.load().then(
    () => document.fonts.add(face),
    () => {},
  );
  await run(options, restart);
}

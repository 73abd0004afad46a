// Finds the build for Node tools and tests, and loads its WebAssembly modules.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { instantiate } from "../../site/js/instantiate.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The folder that holds `kijun`, `runtime/` and `wasm/`: KIJUN_BUILD, or else the build that was made last. */
export function buildFolder() {
  if (process.env.KIJUN_BUILD) return resolve(root, process.env.KIJUN_BUILD);
  const [dev, release] = [join(root, "build/dev"), join(root, "build/native")];
  const builtAt = (/** @type {string} */ folder) =>
    statSync(join(folder, ".ninja_log"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return builtAt(dev) > builtAt(release) ? dev : release;
}

/** @param {string} name */
export async function loadModule(name) {
  const base = join(buildFolder(), "wasm", name);
  if (!existsSync(`${base}.wasm`)) throw new Error(`${base}.wasm is not built: run ./run build`);
  return instantiate(createRequire(import.meta.url)(`${base}.js`), WebAssembly.compile(readFileSync(`${base}.wasm`)));
}

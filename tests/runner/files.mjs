// Lists the project's own files. It does not ask git, so that an unpacked archive can be tested too.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";

const FOLDERS = [".ci", "assets", "core", "site", "tests", "ui", "web"];

/** The paths that match, from the root of the checkout, sorted. @param {RegExp} pattern */
export function projectFiles(pattern) {
  const below = (/** @type {string} */ folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((path) => join(folder, path));
  return ["run", ...FOLDERS.flatMap(below)].filter((path) => pattern.test(path)).sort();
}

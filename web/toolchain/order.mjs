// node order.mjs BINARYEN_BIN MODULE: puts a module's functions in the order of their names, and drops the names.
// The instances of one template then lie together, within gzip's reach. Debian's Binaryen has no pass for this.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FEATURES = ["sign-ext", "nontrapping-float-to-int", "bulk-memory", "mutable-globals"];

/** A function's name, less its type, its parameters and its templates' arguments. @param {string} text */
function bareName(text) {
  let name = text.split(/\s/, 3)[2].slice(1).replaceAll("\\28anonymous\\20namespace\\29::", "");
  while (/<[^<>]*>/.test(name)) name = name.replace(/<[^<>]*>/g, "");
  return name.split("\\28")[0].replace(/.*\\20/, "");
}

const [tools, module] = process.argv.slice(2);
const text = `${module}.wat`;
execFileSync(join(tools, "wasm-dis"), [module, "-o", text]);
const [head, ...functions] = readFileSync(text, "latin1")
  .replace(/\)\s*$/, "")
  .split(/^(?= \(func \$)/m);
const ordered = functions
  .map((body) => ({ name: bareName(body), body }))
  .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name) || a.body.length - b.body.length);
writeFileSync(text, `${head}${ordered.map(({ body }) => body).join("")})`, "latin1");
execFileSync(join(tools, "wasm-as"), [text, "-o", module, "-v", "none", ...FEATURES.map((name) => `--enable-${name}`)]);
rmSync(text);

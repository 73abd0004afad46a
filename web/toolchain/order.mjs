// node order.mjs BINARYEN_BIN MODULE: puts a module's functions in the order of their names, and drops the names.
// The instances of one template then lie together, within gzip's reach. Debian's Binaryen has no pass for this.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FEATURES = ["sign-ext", "nontrapping-float-to-int", "bulk-memory", "mutable-globals"];

const [tools, module] = process.argv.slice(2);
const text = `${module}.wat`;
execFileSync(join(tools, "wasm-dis"), [module, "-o", text]);
const [head, ...functions] = readFileSync(text, "latin1")
  .replace(/\)\s*$/, "")
  .split(/^(?= \(func \$)/m);
writeFileSync(text, `${head}${functions.sort().join("")})`, "latin1");
execFileSync(join(tools, "wasm-as"), [text, "-o", module, "-v", "none", ...FEATURES.map((name) => `--enable-${name}`)]);
rmSync(text);

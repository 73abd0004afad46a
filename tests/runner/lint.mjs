// ./run lint [FILE|FOLDER...]
import { relative, resolve } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "./files.mjs";
import { lint } from "./linters.mjs";

const all = projectFiles(/./);
const named = process.argv.slice(2).flatMap((word) => {
  const path = relative(root, resolve(word));
  const found = all.filter((file) => file === path || file.startsWith(`${path}/`));
  if (found.length === 0) {
    console.error(`./run lint: no source file at ${word}`);
    process.exit(2);
  }
  return found;
});
const { failed } = await lint(named.length > 0 ? named : all);
process.exitCode = failed > 0 ? 1 : 0;

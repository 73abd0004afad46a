// The linters, each with the files it reads.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";
import { execute, mapInParallel } from "./process.mjs";

/** @param {string} folder */
function compiledIn(folder) {
  /** @type {{file: string}[]} */
  const commands = JSON.parse(readFileSync(join(folder, "compile_commands.json"), "utf8"));
  return new Set(commands.map(({ file }) => relative(root, file)));
}

/** Reads each file as the native build compiles it, or else as Emscripten does. @param {string[]} files */
async function clangTidy(files) {
  const native = compiledIn(buildFolder());
  const emscripten = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  const sysroot = emscripten.find((flag) => flag.startsWith("--sysroot="))?.split("=")[1];
  const asWasm = [
    ...["-p", join(buildFolder(), "wasm")],
    ...[...emscripten, `-isystem${sysroot}/include/c++/v1`].map((flag) => `--extra-arg=${flag}`),
  ];
  const runs = await mapInParallel(files, (file) =>
    execute(["clang-tidy", "--quiet", ...(native.has(file) ? ["-p", buildFolder()] : asWasm), file]),
  );
  const failed = runs.filter(({ ok }) => !ok);
  return { ok: failed.length === 0, output: failed.map(({ output }) => output).join("") };
}

const tool = (/** @type {string} */ name) => join(root, "node_modules/.bin", name);

/** @type {{name: string, reads: RegExp, run: (files: string[]) => Promise<{ok: boolean, output: string}>}[]} */
const LINTERS = [
  { name: "clang-format", reads: /\.(cpp|h)$/, run: (files) => execute(["clang-format", "-n", "-Werror", ...files]) },
  { name: "shellcheck", reads: /(^|\/)run$|\.sh$/, run: (files) => execute(["shellcheck", "-x", ...files]) },
  {
    name: "Biome",
    reads: /\.(m?js|ts|css)$/,
    run: (files) => execute([tool("biome"), "check", "--error-on-warnings", ...files]),
  },
  { name: "tsc", reads: /^(site|web)\/.*\.(m?js|ts)$/, run: () => execute([tool("tsc")]) },
  { name: "clang-tidy", reads: /\.cpp$/, run: clangTidy },
];

/** Prints each linter's verdict on the files that it reads, and counts the verdicts. @param {string[]} files */
export async function lint(files) {
  const count = { passed: 0, failed: 0, skipped: 0 };
  for (const { name, reads, run } of LINTERS) {
    const own = files.filter((file) => reads.test(file));
    if (own.length === 0) continue;
    const { ok, output } = await run(own);
    console.log(ok ? `✔ ${name} (${own.length} files)` : `${output}✖ ${name}`);
    count[ok ? "passed" : "failed"]++;
  }
  return count;
}

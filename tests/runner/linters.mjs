// The linters, each with the files it reads.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";
import { execute, mapInParallel } from "./process.mjs";

/** A template is read only where it is used. That spares most of the standard library, and a quarter of the time. */
const LAZY_TEMPLATES = [
  "-fdelayed-template-parsing",
  "-Wno-delayed-template-parsing-in-cxx20",
  "-Wno-unknown-warning-option",
].map((flag) => `--extra-arg=${flag}`);

/** The unit in which a build compiles each source: the file itself, or the one that includes its whole folder. */
function unitsIn(/** @type {string} */ build) {
  /** @type {{file: string}[]} */
  const commands = JSON.parse(readFileSync(join(build, "compile_commands.json"), "utf8"));
  const sourcesOf = (/** @type {string} */ unit) =>
    unit.endsWith(".cxx")
      ? [...readFileSync(unit, "utf8").matchAll(/#include "(.*)"/g)].map(([, path]) => path)
      : [unit];
  return new Map(commands.flatMap(({ file }) => sourcesOf(file).map((source) => [relative(root, source), file])));
}

/** A folder with the build's commands, less its precompiled headers, which may not have been made. */
function withoutPrecompiled(/** @type {string} */ build) {
  const folder = join(build, "tidy");
  const commands = readFileSync(join(build, "compile_commands.json"), "utf8");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "compile_commands.json"), commands.replace(/-Xclang -include(-pch)? -Xclang \S+/g, ""));
  return folder;
}

/**
 * Reads each file as the native build compiles it, or else as Emscripten does. Most of the time goes into the headers,
 * so a whole unit costs little more than one of its files.
 * @param {string[]} files @param {{nice?: boolean}} lane
 */
async function tidy(files, lane) {
  const native = unitsIn(buildFolder());
  const wasm = unitsIn(join(buildFolder(), "wasm"));
  const emscripten = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  const sysroot = emscripten.find((flag) => flag.startsWith("--sysroot="))?.split("=")[1];
  const asWasm = [
    ...["-p", join(buildFolder(), "wasm")],
    ...[...emscripten, `-isystem${sysroot}/include/c++/v1`].map((flag) => `--extra-arg=${flag}`),
  ];
  const asNative = ["-p", withoutPrecompiled(buildFolder())];
  const units = new Map(
    files.map((file) => (native.has(file) ? [native.get(file), asNative] : [wasm.get(file) ?? file, asWasm])),
  );
  const runs = await mapInParallel([...units], ([unit, options]) =>
    execute(
      ["clang-tidy", "--quiet", `--config-file=${join(root, ".clang-tidy")}`, ...LAZY_TEMPLATES, ...options, unit],
      lane,
    ),
  );
  const failed = runs.filter(({ ok }) => !ok);
  return { ok: failed.length === 0, output: failed.map(({ output }) => output).join("") };
}

const tool = (/** @type {string} */ name) => join(root, "node_modules/.bin", name);

/** @typedef {{name: string, reads: RegExp, run: (files: string[]) => Promise<{ok: boolean, output: string}>}} Linter */

/** Those that need no build, and take seconds. @type {Linter[]} */
export const QUICK_LINTERS = [
  { name: "clang-format", reads: /\.(cpp|h)$/, run: (files) => execute(["clang-format", "-n", "-Werror", ...files]) },
  { name: "shellcheck", reads: /(^|\/)run$|\.sh$/, run: (files) => execute(["shellcheck", "-x", ...files]) },
  {
    name: "Biome",
    reads: /\.(m?js|ts|css)$/,
    run: (files) => execute([tool("biome"), "check", "--error-on-warnings", ...files]),
  },
  { name: "tsc", reads: /^(site|web)\/.*\.(m?js|ts)$/, run: () => execute([tool("tsc")]) },
];

/** @returns {Linter} */
export const clangTidy = (lane = {}) => ({ name: "clang-tidy", reads: /\.cpp$/, run: (files) => tidy(files, lane) });

/** Prints each linter's verdict on the files that it reads, and counts the verdicts. @param {string[]} files */
export async function lint(files, linters = [...QUICK_LINTERS, clangTidy()]) {
  const count = { passed: 0, failed: 0, skipped: 0 };
  for (const { name, reads, run } of linters) {
    const own = files.filter((file) => reads.test(file));
    if (own.length === 0) continue;
    const { ok, output } = await run(own);
    console.log(ok ? `✔ ${name} (${own.length} files)` : `${output}✖ ${name}`);
    count[ok ? "passed" : "failed"]++;
  }
  return count;
}

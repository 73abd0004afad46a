// Gathers the runtime: every file that `kijun site` needs beside the data. Run by web/CMakeLists.txt.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { subsetFonts } from "./fonts.mjs";
import { licenses } from "./licenses.mjs";
import { root } from "./node_module.mjs";
import { pdfjsInline } from "./pdfjs_inline.mjs";

const path = /** @type {const} */ ({ type: "string", default: "" });
const { modules, out, font, imgui, sdl, qrcodegen, minify } = parseArgs({
  options: {
    modules: path,
    out: path,
    font: path,
    imgui: path,
    sdl: path,
    qrcodegen: path,
    minify: { type: "boolean" },
  },
}).values;

const oldestBrowsers = JSON.parse(readFileSync(new URL("browsers.json", import.meta.url), "utf8"));

/** @param {string} folder @param {RegExp} pattern */
function filesIn(folder, pattern) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** @type {import("esbuild").Plugin} */
const emscriptenModules = {
  name: "emscripten-modules",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^#(app|setup)$/ }, ({ path }) => ({ path: join(modules, `${path.slice(1)}.js`) })),
};

/** @param {string[]} files @param {import("esbuild").BuildOptions} options */
const bundle = (files, options) =>
  build({
    entryPoints: files.map((file) => ({ in: file, out: basename(file).split(".")[0] })),
    absWorkingDir: root,
    outdir: out,
    minify,
    charset: "utf8",
    target: Object.entries(oldestBrowsers).map(([name, version]) => `${name}${version}`),
    plugins: [emscriptenModules, pdfjsInline],
    logOverride: { "empty-import-meta": "silent" }, // in the branch of pdf.js that only Node takes
    logLevel: "warning",
    ...options,
  });

rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });

const site = join(root, "site");
await Promise.all([
  bundle(filesIn(join(site, "js"), /\.entry\.js$/), { bundle: true, format: "iife" }),
  bundle(filesIn(site, /\.css$/), {}),
]);

const copied = [
  ...filesIn(modules, /^(app|setup)\.wasm$/),
  ...filesIn(site, /^templates$|\.(svg|png)$/),
  ...subsetFonts(font, modules),
];
for (const file of copied) cpSync(file, join(out, basename(file)), { recursive: true });

writeFileSync(join(out, "licenses.txt"), licenses({ imgui, sdl, qrcodegen }));

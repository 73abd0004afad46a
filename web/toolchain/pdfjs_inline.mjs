// The module "#pdfjs-inline": pdf.js's worker and Japanese CMaps as strings, since a page opened from a file cannot fetch.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { root } from "./node_module.mjs";

const pdfjs = join(root, "node_modules/pdfjs-dist");
const japaneseMaps = /^(Adobe-Japan1-|UniJIS|EUC-|H\.|V\.|.*RKSJ)/;

async function contents() {
  // A classic script: Chromium refuses a module worker on a page opened from a file.
  const { outputFiles } = await build({
    entryPoints: [join(pdfjs, "legacy/build/pdf.worker.min.mjs")],
    format: "iife",
    minify: true,
    legalComments: "none",
    write: false,
  });
  const cmaps = readdirSync(join(pdfjs, "cmaps"))
    .filter((name) => japaneseMaps.test(name))
    .sort()
    .map((name) => [basename(name, ".bcmap"), readFileSync(join(pdfjs, "cmaps", name), "base64")]);
  return JSON.stringify({ worker: outputFiles[0].text, cmaps: Object.fromEntries(cmaps) });
}

/** @type {import("esbuild").Plugin} */
export const pdfjsInline = {
  name: "pdfjs-inline",
  setup(bundler) {
    bundler.onResolve({ filter: /^#pdfjs-inline$/ }, ({ path }) => ({ path, namespace: "pdfjs" }));
    bundler.onLoad({ filter: /^/, namespace: "pdfjs" }, async () => ({ contents: await contents(), loader: "json" }));
  },
};

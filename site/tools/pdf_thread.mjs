// The thread in which pdf_reader.mjs runs the extractor: it answers each file's bytes with their geometry.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { extract } from "../js/pdf/extract.js";

const { resolve } = createRequire(import.meta.url);
const readCMap = async (/** @type {string} */ name) =>
  new Uint8Array(await readFile(resolve(`pdfjs-dist/cmaps/${name}.bcmap`)));

parentPort?.on("message", async (bytes) => parentPort?.postMessage(await extract(bytes, { readCMap })));

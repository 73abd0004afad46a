// Writes a .gz and a .br copy beside each file of a site that gains from it: node compress.mjs FOLDER.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

const COMPRESSIBLE = /\.(html|css|m?js|json|wasm|ttf|svg|txt|tsv|csv|bin|webmanifest)$/;
const SMALLEST = 1024;
// Brotli's best setting takes half a minute over the two single files, which no visitor loads, to save a tenth.
const LARGEST_AT_BEST = 3 << 20;

const changedAt = (/** @type {string} */ path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const folder = process.argv[2];
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => COMPRESSIBLE.test(name));
const queue = names.values();

async function work() {
  for (const name of queue) {
    const path = join(folder, name);
    if (changedAt(`${path}.br`) > changedAt(path)) continue; // `kijun site` leaves an unchanged file alone
    const bytes = readFileSync(path);
    if (bytes.length < SMALLEST) continue;
    const params = { [constants.BROTLI_PARAM_QUALITY]: bytes.length > LARGEST_AT_BEST ? 6 : 11 };
    writeFileSync(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
    writeFileSync(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
  }
}
await Promise.all([work(), work(), work(), work()]);

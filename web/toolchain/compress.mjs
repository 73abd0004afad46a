// Writes a .gz and a .br copy beside each file of a site that gains from it: node compress.mjs FOLDER.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";

const COMPRESSIBLE = /\.(html|css|m?js|json|wasm|ttf|svg|txt|tsv|csv|bin|webmanifest)$/;
const SMALLEST = 1024;

const folder = process.argv[2];
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => COMPRESSIBLE.test(name));
const queue = names.values();

async function work() {
  for (const name of queue) {
    const path = join(folder, name);
    const bytes = readFileSync(path);
    if (bytes.length < SMALLEST) continue;
    writeFileSync(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
    writeFileSync(`${path}.br`, await promisify(brotliCompress)(bytes));
  }
}
await Promise.all([work(), work(), work(), work()]);

// A file that the tool did not write, or that has been changed since, is kept as a copy, and the report says so.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rename } from "node:fs/promises";

/** The copies of this run. @type {string[]} */
export const copies = [];

/** Gives a file a name that no loader reads, and returns it. @param {string} path */
export async function setAside(path) {
  let backup = `${path}.bak`;
  for (let n = 2; existsSync(backup); n++) backup = `${path}.bak${n}`;
  await rename(path, backup);
  return backup;
}

export const keepCopy = async (/** @type {string} */ path) => copies.push(await setAside(path));

export const sha256Of = async (/** @type {string} */ path) =>
  createHash("sha256")
    .update(await readFile(path))
    .digest("hex");

/** Before a file is replaced. @param {string} path @param {(string | undefined)[]} known the hashes that lose nothing */
export async function keepUnlessKnown(path, ...known) {
  if (existsSync(path) && !known.includes(await sha256Of(path))) await keepCopy(path);
}

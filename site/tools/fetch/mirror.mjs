// The folder of downloads. Beside each file, NAME.json holds what a conditional request needs; a file that is still
// arriving is NAME.part. Every step leaves the folder fit to go on from, whenever the process is stopped.
import { appendFile, mkdir, open, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { keepUnlessKnown, sha256Of } from "./copies.mjs";
import { Failure } from "./failure.mjs";

const DAY = 24 * 60 * 60 * 1000;

/**
 * @typedef {object} FileRecord
 * @property {string} [etag]
 * @property {string} [modified]
 * @property {string} [address] where it was found, after redirects
 * @property {string} [sha256]
 * @property {import("./imports.mjs").Imported[]} [imported] what `kijun import` made of these very bytes
 * @property {boolean} [withData] whether it had an area list, or other data, to go by
 */

const sizeOf = async (/** @type {string} */ path) => (await stat(path).catch(() => undefined))?.size;

/** @param {string} path of the file that it describes @returns {Promise<FileRecord>} empty if lost or broken */
export async function readRecord(path) {
  try {
    await stat(path);
    return { ...JSON.parse(await readFile(`${path}.json`, "utf8")) };
  } catch {
    return {};
  }
}

/** @param {string} path @param {string} text */
export async function writeAtomically(path, text) {
  await writeFile(`${path}.tmp`, text);
  await rename(`${path}.tmp`, path);
}

/** @param {string} path @param {FileRecord} record */
export const writeRecord = (path, record) => writeAtomically(`${path}.json`, JSON.stringify(record));

/** @param {string} path @returns {Promise<Record<string, string>>} */
async function conditionsFor(path) {
  const part = await readRecord(`${path}.part`);
  const validator = part.etag && !part.etag.startsWith("W/") ? part.etag : part.modified;
  if (validator) return { range: `bytes=${await sizeOf(`${path}.part`)}-`, "if-range": validator };
  const { etag, modified } = await readRecord(path);
  return { ...(etag && { "if-none-match": etag }), ...(modified && { "if-modified-since": modified }) };
}

const dropPart = (/** @type {string} */ path) =>
  Promise.all([`${path}.part.json`, `${path}.part`].map((name) => rm(name, { force: true })));

/**
 * @param {string} path @param {Kind} kind @param {import("undici").Response} response @param {AsyncIterable<Uint8Array>} body
 * @returns {Promise<"downloaded" | "unchanged">}
 */
async function receive(path, kind, response, body) {
  const { status, headers } = response;
  const part = `${path}.part`;
  if (status === 304 && (await sizeOf(path)) !== undefined) return "unchanged";
  let size = status === 206 ? ((await sizeOf(part)) ?? 0) : 0;
  const fits = status === 206 && headers.get("content-range")?.startsWith(`bytes ${size}-`);
  if (!fits) await dropPart(path);
  if (!fits && status !== 200) throw new Failure("fetch.status", { status }, status === 206 || status === 416);
  if (!kind.isPage && headers.get("content-type")?.startsWith("text/html")) throw new Failure("fetch.error_page");

  const tooLarge = new Failure("fetch.too_large", { limit: kind.megabytes });
  if (size + Number(headers.get("content-length")) > kind.megabytes << 20) throw tooLarge;
  const record = {
    etag: headers.get("etag") ?? undefined,
    modified: headers.get("last-modified") ?? undefined,
    address: response.url,
  };
  const file = await open(part, "a");
  try {
    await writeRecord(part, record);
    for await (const chunk of body) {
      size += chunk.length;
      if (size > kind.megabytes << 20) break;
      await file.appendFile(chunk);
    }
  } finally {
    await file.close();
  }
  if (size > kind.megabytes << 20) throw await dropPart(path).then(() => tooLarge);

  const sha256 = await sha256Of(part);
  const old = await readRecord(path);
  await keepUnlessKnown(path, old.sha256, sha256);
  await rm(`${path}.json`, { force: true });
  await rename(part, path);
  await writeRecord(path, { ...(old.sha256 === sha256 && old), ...record, sha256 });
  await dropPart(path);
  return old.sha256 === sha256 ? "unchanged" : "downloaded";
}

/** @typedef {{isPage: boolean, megabytes: number}} Kind */

export class Mirror {
  #journal;
  /** @type {Set<string>} the addresses that an interrupted run had dealt with */
  #settled = new Set();

  /** @param {string} folder @param {URL} base @param {import("./client.mjs").Client} client */
  constructor(folder, base, client) {
    this.folder = folder;
    this.base = base;
    this.client = client;
    this.#journal = join(folder, "unfinished.txt");
  }

  /** Takes up the run that was interrupted within the last day, if there is one. */
  async begin() {
    await mkdir(this.folder, { recursive: true });
    const found = await stat(this.#journal).catch(() => undefined);
    if (!found || Date.now() - found.mtimeMs > DAY) return this.finish();
    this.#settled = new Set((await readFile(this.#journal, "utf8")).split("\n"));
  }

  finish() {
    return rm(this.#journal, { force: true });
  }

  /** The address below the base, spelled so that it is a safe relative path on any system. @param {URL} url */
  nameOf(url) {
    const path = url.pathname.slice(this.base.pathname.length).replace(/(^|\/)$/, "$1index.html");
    return (url.search.slice(1) ? `${url.search.slice(1).replace(/\W/g, "_")}/${path}` : path).replace(
      /[^\w./%-]/g,
      "_",
    );
  }

  pathOf(/** @type {URL} */ url) {
    return join(this.folder, this.nameOf(url));
  }

  /** Brings one file up to date, or throws a Failure and leaves it as it was. @param {URL} url @param {Kind} kind */
  async update(url, kind, { resumable = true } = {}) {
    const path = this.pathOf(url);
    if (this.#settled.has(url.href) && (await readRecord(path)).sha256) return "unchanged";
    await mkdir(dirname(path), { recursive: true });
    const outcome = await this.client.get(
      url,
      () => conditionsFor(path),
      (response, body) => receive(path, kind, response, body),
    );
    if (resumable) await appendFile(this.#journal, `${url.href}\n`);
    return outcome;
  }
}

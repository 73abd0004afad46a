// Imports what was downloaded. An annex is told by its first line, because JMA renames the files.
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { encodingOf } from "../../js/decode.js";
import { importFiles } from "../command.mjs";
import { keepCopy, setAside } from "./copies.mjs";
import { readRecord, writeRecord } from "./mirror.mjs";

/**
 * @typedef {object} Imported one entry of `kijun import --json`
 * @property {"table" | "annex" | "skipped"} [kind]
 * @property {string} [written] absent if a newer edition has set it aside
 * @property {string} [edition]
 * @property {string[]} [areas]
 * @property {string[]} [notes] what was set aside, and what a revised table has kept; only when it is imported
 * @property {string} [backup] likewise
 * @property {string} [error]
 */

const HEAD_BYTES = 4096;

const isRegional = (/** @type {string} */ written) => /^region-.*\.json$/.test(basename(written));

/** The annex that a CSV's first line of text names, such as "2-2". @param {string} path */
async function annexNamedIn(path) {
  const bytes = await readFile(path);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, HEAD_BYTES));
  const first = text.split(/[\r\n]/).find((line) => /[^\s,"]/.test(line)) ?? "";
  return /別紙\s*(\d+)(?:[\p{Pd}−ー](\d+))?/u.exec(first.normalize("NFKC"))?.slice(1).filter(Boolean).join("-");
}

/**
 * Imports one download, unless these very bytes were imported before: an official may have corrected the result since.
 * @param {string} path @param {string[]} options of `kijun import` @param {import("../pdf_reader.mjs").PdfReader} reader
 * @returns {Promise<Imported[]>}
 */
export async function importDownload(path, options, reader) {
  const record = await readRecord(path);
  const withData = options.includes("--data");
  // A prefecture-wide table gets its municipalities once there is an area list.
  const regional = (record.imported ?? []).flatMap(({ written = "" }) => (isRegional(written) ? [written] : []));
  const gains = withData && !record.withData && regional.length > 0;
  if (!gains && record.imported?.every(({ written }) => written && existsSync(written))) return record.imported;
  if (/\.csv$/i.test(path) && !(await annexNamedIn(path))) return [{ kind: "skipped" }];
  // A name alone may fit several parts of a split city. The command checks the code against the name.
  const code = /_(\d{7})\.pdf$/i.exec(path)?.[1];
  const { stdout, stderr } = await importFiles([path, "--json", ...options, ...(code ? ["--area", code] : [])], reader);
  /** @type {Imported[]} */
  const results = stdout ? JSON.parse(stdout).files : [{ error: stderr.trim() }];
  const imported = results.map(({ kind, written, edition, areas, error }) => ({
    kind,
    written,
    edition,
    areas,
    error: error?.replace(`${path}: `, "").replace(`${path}:`, ""),
  }));
  // Its file is named after its first area, which may be another now.
  if (gains && imported.every(({ written }) => written)) {
    const left = regional.filter((old) => existsSync(old) && !imported.some(({ written }) => written === old));
    for (const old of left) await keepCopy(old);
  }
  await writeRecord(path, { ...record, imported, withData });
  return imported.map((each, i) => ({ ...each, notes: results[i].notes, backup: results[i].backup }));
}

/** The annex that was imported from a download, if it is still in the data folder. @param {string} path */
async function annexFrom(path) {
  const [{ kind, written = "", edition = "", areas = [] } = {}] = (await readRecord(path)).imported ?? [];
  return kind === "annex" && existsSync(written) ? [{ written, edition, areas, number: await annexNamedIn(path) }] : [];
}

/**
 * Renames to .bak each annex of an earlier run that the site now gives under another name, that is, with the same
 * number and for one of the same areas. Left in the data folder, its rows would add to those of its edition.
 * @param {string} downloads @param {import("./crawl.mjs").Visit[]} visits
 */
export async function retireRenamedAnnexes(downloads, visits) {
  const linked = new Set(visits.map(({ path }) => path));
  const names = (await readdir(downloads, { recursive: true })).filter((name) => /\.csv$/i.test(name));
  const current = [];
  const earlier = [];
  for (const path of names.map((name) => join(downloads, name))) {
    if (linked.has(path)) current.push(...(await annexFrom(path)));
    else earlier.push(...(await annexFrom(path)));
  }
  const inUse = new Set(current.map(({ written }) => written));
  const retired = [];
  for (const { written, edition, areas, number } of earlier) {
    const successor = current.find((now) => now.number === number && now.areas.some((area) => areas.includes(area)));
    if (!successor || successor.edition < edition || inUse.has(written) || !existsSync(written)) continue;
    const backup = await setAside(written);
    retired.push({ file: basename(written), successor: basename(successor.written), backup: basename(backup) });
  }
  return retired;
}

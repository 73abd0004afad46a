// Imports what was downloaded, and says how much of the country that covers.
import { existsSync } from "node:fs";
import { importFiles, kijun } from "../command.mjs";
import { readRecord, writeRecord } from "./mirror.mjs";

/** @typedef {{kind?: "table" | "annex", written?: string, areas?: string[], error?: string}} Imported */
/** @typedef {(key: string, values?: Record<string, string | number>) => string} Say */

/**
 * Imports one download, unless these very bytes were imported before: an official may have corrected the result since.
 * @param {string} path @param {string[]} options of `kijun import` @param {import("../pdf_reader.mjs").PdfReader} reader
 * @returns {Promise<Imported[]>}
 */
export async function importDownload(path, options, reader) {
  const record = await readRecord(path);
  if (record.imported?.every(({ written }) => written && existsSync(written))) return record.imported;
  // The register cannot tell the parts of a split city apart by name. The command checks the code against the name.
  const code = /_(\d{7})\.pdf$/i.exec(path)?.[1];
  const { stdout, stderr } = await importFiles([path, "--json", ...options, ...(code ? ["--area", code] : [])], reader);
  /** @type {Imported[]} */
  const results = stdout ? JSON.parse(stdout).files : [{ error: stderr.trim() }];
  const imported = results.map(({ kind, written, areas, error }) => ({
    kind,
    written,
    areas,
    error: error?.replace(`${path}: `, "").replace(`${path}:`, ""),
  }));
  await writeRecord(path, { ...record, imported });
  return imported;
}

/** The most frequent first. @param {string[]} files criteria JSON */
async function unreadWording(files) {
  /** @type {Map<string, {wording: string, count: number, example: string}>} */
  const found = new Map();
  const checked = files.length > 0 ? JSON.parse((await kijun(["check", "--json", ...files])).stdout).files : [];
  for (const { file, problems = [] } of checked) {
    for (const { kind, wording, text } of problems) {
      if (kind !== "unread") continue;
      const entry = found.get(wording ?? text) ?? { wording: wording ?? text, count: 0, example: file };
      found.set(entry.wording, { ...entry, count: entry.count + 1 });
    }
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}

/** How many municipalities these areas lie in, and how many there are. @param {string[]} codes */
async function municipalities(codes) {
  const municipal = (/** @type {string} */ code) => code.slice(0, 5);
  /** @type {{code: string, fictional: boolean}[]} */
  const register = JSON.parse((await kijun(["areas", "--all", "--json"])).stdout).areas;
  const all = new Set(register.filter(({ fictional }) => !fictional).map(({ code }) => municipal(code)));
  return { covered: new Set(codes.map(municipal).filter((code) => all.has(code))).size, all: all.size };
}

/**
 * @param {import("./crawl.mjs").Office[]} offices
 * @param {(import("./crawl.mjs").Visit & {imported?: Imported[]})[]} visits
 * @param {Say} say
 */
export async function coverage(offices, visits, say) {
  const results = visits.flatMap(({ office, imported = [] }) => imported.map((result) => ({ office, ...result })));
  const tally = (/** @type {typeof results} */ some) => {
    const tables = some.filter(({ kind }) => kind === "table");
    const areas = new Set(tables.flatMap(({ areas = [] }) => areas)).size;
    return { tables: tables.length, areas, annexes: some.filter(({ kind }) => kind === "annex").length };
  };
  /** @type {Map<string, string>} */
  const sources = new Map();
  const failures = visits.flatMap(({ name, failure, imported = [] }) => {
    const causes = failure ? [say(failure.key, failure.values)] : [];
    for (const { error, written = "" } of imported) {
      const other = sources.get(written) ?? name;
      if (error) causes.push(error);
      else if (other !== name) causes.push(say("fetch.same_output", { other }));
      sources.set(written, name);
    }
    return causes.map((cause) => ({ file: name, cause }));
  });
  const files = (/** @type {string} */ outcome) => visits.filter((v) => !v.isPage && v.outcome === outcome).length;
  return {
    downloaded: files("downloaded"),
    unchanged: files("unchanged"),
    ...tally(results),
    municipalities: await municipalities(results.flatMap((r) => (r.kind === "table" && r.areas) || [])),
    offices: offices.map(({ id, label }) => ({ id, label, ...tally(results.filter(({ office }) => office === id)) })),
    failures,
    unread: await unreadWording([...new Set(results.flatMap((r) => (r.kind === "table" && r.written) || []))]),
  };
}

/** @param {Awaited<ReturnType<typeof coverage>>} report @param {Say} say @returns {string[]} */
export function linesOf({ offices, municipalities, failures, unread, ...totals }, say) {
  return [
    say("fetch.report", totals),
    ...offices.map((office) => `  ${say("fetch.office", office)}`),
    say("fetch.municipalities", municipalities),
    say("fetch.failures", { count: failures.length }),
    ...failures.map(({ file, cause }) => `  ${file}: ${cause}`),
    say("fetch.unread", { count: unread.length }),
    ...unread.map(({ count, wording, example }) => `${String(count).padStart(6)}  ${wording}  (${example})`),
  ];
}

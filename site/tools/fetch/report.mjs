// Says how much of the country the imported downloads cover, and what was left out.
import { kijun } from "../command.mjs";
import { copies } from "./copies.mjs";

/** @import { Imported } from "./imports.mjs" */
/** @typedef {(key: string, values?: Record<string, string | number>) => string} Say */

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
    const causes = failure ? [failure.describe(say)] : [];
    for (const { error, written = "" } of imported.filter(({ kind }) => kind !== "skipped")) {
      const other = sources.get(written) ?? name;
      if (error) causes.push(error);
      else if (written && other !== name) causes.push(say("fetch.same_output", { other }));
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
    notes: results.flatMap(({ notes = [] }) => notes),
    copies: [...copies, ...results.flatMap(({ backup }) => backup ?? [])],
    skipped: visits.filter(({ imported }) => imported?.[0]?.kind === "skipped").map(({ name }) => name),
    unread: await unreadWording([...new Set(results.flatMap((r) => (r.kind === "table" && r.written) || []))]),
  };
}

/** @param {Awaited<ReturnType<typeof coverage>>} report @param {Say} say @returns {string[]} */
export function linesOf({ offices, municipalities, failures, skipped, unread, notes, copies: kept, ...totals }, say) {
  return [
    say("fetch.report", totals),
    ...offices.map((office) => `  ${say("fetch.office", office)}`),
    say("fetch.municipalities", municipalities),
    ...notes,
    ...kept.map((path) => say("fetch.copy_kept", { path })),
    say("fetch.failures", { count: failures.length }),
    ...failures.map(({ file, cause }) => `  ${file}: ${cause}`),
    ...(skipped.length > 0 ? [say("fetch.skipped", { count: skipped.length })] : []),
    ...skipped.map((file) => `  ${file}`),
    say("fetch.unread", { count: unread.length }),
    ...unread.map(({ count, wording, example }) => `${String(count).padStart(6)}  ${wording}  (${example})`),
  ];
}

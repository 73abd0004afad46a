// ./run fetch [OFFICE…]: downloads tables and annexes from JMA's site, imports them, and reports the coverage.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../web/toolchain/node_module.mjs";
import { bringAreaList } from "./fetch/area_list.mjs";
import { Client } from "./fetch/client.mjs";
import { keepCopy } from "./fetch/copies.mjs";
import { Crawl } from "./fetch/crawl.mjs";
import { Failure } from "./fetch/failure.mjs";
import { importDownload, retireRenamedAnnexes } from "./fetch/imports.mjs";
import { Mirror, writeAtomically } from "./fetch/mirror.mjs";
import { coverage, linesOf } from "./fetch/report.mjs";
import { Route } from "./fetch/route.mjs";
import { PdfReader } from "./pdf_reader.mjs";

const OPTIONS = /** @type {const} */ ({
  output: { type: "string", short: "o", default: join(root, "build/jma") },
  from: { type: "string", default: "https://www.jma.go.jp/jma/kishou/know/kijun/" },
  pause: { type: "string", default: "1" },
  timeout: { type: "string", default: "30" },
  retries: { type: "string", default: "3" },
  data: { type: "string", multiple: true },
  list: { type: "boolean" },
  json: { type: "boolean" },
  lang: { type: "string", default: "ja" },
  help: { type: "boolean", short: "h" },
});

// Read before the rest, so that a fault in the rest is told in that language.
const language = parseArgs({ options: OPTIONS, strict: false }).values.lang === "en" ? "en" : "ja";
const texts = JSON.parse(readFileSync(join(root, `assets/strings/${language}/staff_fetch.json`), "utf8"));
/** @type {import("./fetch/report.mjs").Say} */
const say = (key, values = {}) =>
  texts[key].replace(/\{(\w+)\}/g, (/** @type {string[]} */ ...found) => values[found[1]]);

/** What a site says must not steer the terminal. @param {NodeJS.WriteStream} stream @param {string[]} lines */
const print = (stream, ...lines) => stream.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, " ")}\n`).join(""));

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Failure("fetch.bad_option", { option: /'(-[^' ]*)/.exec(String(error))?.[1].replace(",", "") ?? "" });
  }
}

/** @param {string} option @param {string} value @param {number} least @param {number} most */
function numberOf(option, value, least, most) {
  const number = value.trim() ? Number(value) : Number.NaN;
  if (number >= least && number <= most) return number;
  throw new Failure("fetch.bad_number", { option, value, least, most });
}

/** An office is named by its page (niigata) or as the index prints it (新潟県, 新潟). */
function choose(/** @type {import("./fetch/crawl.mjs").Office[]} */ offices, /** @type {string[]} */ names) {
  const chosen = names.flatMap((name) => {
    const word = name.normalize("NFKC").toLowerCase();
    const fits = offices.filter(({ id, label }) => [id, label, label.replace(/(都|府|県|地方)$/, "")].includes(word));
    if (fits.length > 0) return fits;
    throw new Failure("fetch.unknown_office", { name, offices: offices.map(({ id }) => id).join(", ") });
  });
  return names.length > 0 ? [...new Set(chosen)] : offices;
}

/** @param {(import("./fetch/crawl.mjs").Visit & {imported?: import("./fetch/imports.mjs").Imported[]})[]} visits @param {string[]} options */
async function importAll(visits, options) {
  const reader = new PdfReader();
  // A file that failed this time may be there from the last.
  const files = visits.filter(({ isPage, path }) => !isPage && existsSync(`${path}.json`));
  try {
    for (const [i, visit] of files.entries()) {
      print(process.stderr, say("fetch.importing", { done: i + 1, all: files.length, file: visit.name }));
      visit.imported = await importDownload(visit.path, options, reader);
    }
  } finally {
    await reader.close();
  }
}

/** @type {Route | undefined} */
let route;

/** @returns {Promise<number>} the exit status */
async function main() {
  const { values, positionals } = readArguments();
  if (values.help) {
    print(process.stdout, ...say("fetch.help").split("\n"));
    return 0;
  }
  if (!/^https?:/.test(values.from) || !URL.canParse(values.from))
    throw new Failure("fetch.bad_address", { value: values.from });
  const index = new URL(values.from);
  if (!/(\.html?|\/)$/.test(index.pathname)) index.pathname += "/";
  route = new Route(index);
  const client = new Client(route, {
    pause: numberOf("--pause", values.pause, 0, 3600),
    timeout: numberOf("--timeout", values.timeout, 0.1, 3600),
    retries: numberOf("--retries", values.retries, 0, 10),
  });
  const missing = values.data?.find((path) => !existsSync(path));
  if (missing) throw new Failure("fetch.no_data", { path: missing });

  const folder = resolve(values.output);
  const mirror = new Mirror(join(folder, "downloads"), new URL(".", index), client);
  const crawl = new Crawl(mirror, ({ office, name, outcome, failure }, done, all) => {
    const result = failure ? failure.describe(say) : say(`fetch.${outcome}`);
    print(process.stderr, `[${office} ${done}/${all}] ${name}: ${result}`);
  });
  await mirror.begin();
  const listed = await crawl.offices(index).catch((error) => {
    if (!(error instanceof Failure)) throw error;
    throw new Failure("fetch.no_index", { address: index.href, cause: error.describe(say) });
  });
  if (listed.length === 0) throw new Failure("fetch.no_offices", { address: index.href });
  const offices = choose(listed, positionals);
  if (values.list) {
    const entries = offices.map(({ id, label }) => ({ id, label }));
    print(
      process.stdout,
      ...(values.json ? [JSON.stringify({ offices: entries })] : entries.map(({ id, label }) => `${id}  ${label}`)),
    );
    return 0;
  }

  const data = join(folder, "data");
  const areaList = await bringAreaList(mirror, data, language, say);
  for (const office of offices) await crawl.download(office);
  const given = [...(areaList.file ? [areaList.file] : []), ...(values.data ?? [])];
  await importAll(crawl.visits, ["-o", data, "--lang", language, ...given.flatMap((path) => ["--data", path])]);
  const retired = await retireRenamedAnnexes(mirror.folder, crawl.visits);
  const reportFile = join(folder, "report.json");
  if (existsSync(reportFile) && !/^\{"complete":.*\}$/.test(readFileSync(reportFile, "utf8")))
    await keepCopy(reportFile);
  const report = await coverage(offices, crawl.visits, say);
  const json = JSON.stringify({ complete: !crawl.gaveUp, ...report, area_list: areaList, retired });
  await writeAtomically(reportFile, json);
  if (!crawl.gaveUp) await mirror.finish();

  const found = report.downloaded + report.unchanged > 0;
  const ending = say(crawl.gaveUp ? "fetch.gave_up" : found ? "fetch.next" : "fetch.nothing", { folder: data });
  const notes = [
    ...retired.map((annex) => say("fetch.retired", annex)),
    ...(areaList.cause ? [say("fetch.area_list_failed", { cause: areaList.cause })] : []),
    areaList.file ? say("fetch.area_list", { file: areaList.file }) : say("fetch.no_area_list"),
  ];
  print(process.stdout, ...(values.json ? [json] : [...linesOf(report, say), ...notes, ending]));
  return found && report.failures.length === 0 ? 0 : 1;
}

process.exitCode = await main().catch((error) => {
  if (!(error instanceof Failure || error.syscall)) throw error;
  print(process.stderr, error.syscall ? say("fetch.disk", { cause: error.message }) : error.describe(say));
  return 2;
});
// A proxy that never answered would otherwise keep the process for minutes.
await route?.dispatcher.destroy();

// Reads the files that were dropped or chosen, and hands them to the core. A bad one does not stop the rest.
import { decodeText, NotTextError, textPieces } from "../decode.js";
import { extractPdf, isPdf } from "../pdf/browser.js";
import { Refusal } from "./core.js";
import { t } from "./dom.js";
import { isKiosk, kioskReaders } from "./kiosk_file.js";

/** @typedef {import("./types.js").Outcome} Outcome */
/** @typedef {import("./types.js").Reader} Reader */
/** @typedef {import("./page.js").Page} Page */

const MEGABYTE = 1 << 20;
const HEAD_BYTES = 64 << 10;
// The core has the same limits for text and PDFs. These spare the browser from reading what it would refuse.
const MAX_TEXT_MEGABYTES = 4;
/** @type {Record<string, number>} */
const MAX_MEGABYTES = { pdf: 32, kiosk: 128, annex: 128 };
const WORKBOOK_SIGNATURES = ["80,75,3,4", "208,207,17,224"];
// area.json and a column map change how a table is read. What was saved here goes before the originals that it was
// made from, which then leave it alone.
const ORDER = ["support", "saved", "annex", "kiosk", "pdf", "original"];

// Two tables of one date that come together are asked about, so the core is told which files did.
let drops = 0;

const bytesOf = async (/** @type {Blob} */ blob) => new Uint8Array(await blob.arrayBuffer());

/** @param {Page} page @param {File} file @returns {Promise<string>} one of ORDER */
async function kindOf(page, file) {
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  if (isPdf(head, file.name)) return "pdf";
  if (WORKBOOK_SIGNATURES.includes(head.subarray(0, 4).join())) {
    throw new Refusal(`${file.name}: ${t("import.workbook")}`);
  }
  const start = new TextDecoder().decode(head);
  if (isKiosk(start)) return "kiosk";
  if (/^\s*<!doctype html/i.test(start)) throw new Refusal(t("web_page", { file: file.name }));
  const limit = MAX_MEGABYTES.annex;
  if (file.size > limit * MEGABYTE) throw new Refusal(t("too_large", { file: file.name, limit }));
  const bytes = await bytesOf(file);
  const small = file.size <= MAX_TEXT_MEGABYTES * MEGABYTE;
  return page.core.ask("sniff", {}, small ? decodeText(bytes) : textPieces(bytes).next().value.text);
}

/** @param {Page} page @param {File} file @returns {Reader} */
const annexReader = (page, file) => async () => {
  page.core.ask("annex_begin", { name: file.name, size: file.size });
  for (const { text, end } of textPieces(await bytesOf(file))) {
    if (!page.core.ask("annex_feed", {}, text)) break;
    page.say(t("reading_share", { file: file.name, percent: Math.floor((100 * end) / file.size) }));
    await bytesOf(file.slice(0, 1)); // lets the page show that
  }
  return page.core.ask("annex_end", { name: file.name });
};

/** @param {Page} page @param {File} file @param {string} kind @param {string} drop @returns {Promise<Reader[]>} */
async function readersOf(page, file, kind, drop) {
  if (kind === "annex") return [annexReader(page, file)];
  const { name } = file;
  const limit = MAX_MEGABYTES[kind] ?? MAX_TEXT_MEGABYTES;
  if (file.size > limit * MEGABYTE) throw new Refusal(t("too_large", { file: name, limit }));
  const bytes = await bytesOf(file);
  // It is always UTF-8, and its scripts hold characters that no table would.
  if (kind === "kiosk") return kioskReaders(page.core, name, new TextDecoder().decode(bytes), drop);
  const text = kind === "pdf" ? await extractPdf(bytes) : decodeText(bytes);
  const pdf = kind === "pdf" ? page.keeper.addPdf(bytes) : "";
  return [() => page.core.ask("load", { name, pdf, drop }, text)];
}

/** @param {File} file @param {unknown} error @returns {Outcome} */
function failure(file, error) {
  if (error instanceof Refusal) return { kind: "error", text: error.message };
  return {
    kind: "error",
    text: `${file.name}: ${t(error instanceof NotTextError ? "import.not_text" : "unreadable")}`,
  };
}

/** @param {Page} page @param {File[]} files @returns {Promise<Outcome[]>} in the files' order */
export async function loadFiles(page, files) {
  const drop = String(++drops);
  const queue = files.map((file) => ({ file, kind: "", outcomes: /** @type {Outcome[]} */ ([]) }));
  for (const entry of queue) {
    try {
      entry.kind = await kindOf(page, entry.file);
    } catch (error) {
      entry.outcomes.push(failure(entry.file, error));
    }
  }
  for (const { file, kind, outcomes } of ORDER.flatMap((each) => queue.filter((entry) => entry.kind === each))) {
    page.say(t("reading", { file: file.name }));
    try {
      for (const reader of await readersOf(page, file, kind, drop)) {
        outcomes.push(...(await reader()));
        if (outcomes.some((outcome) => outcome.kind === "error")) break; // settings are of no use without their tables
      }
    } catch (error) {
      outcomes.push(failure(file, error));
    }
  }
  return queue.flatMap(({ outcomes }) => outcomes);
}

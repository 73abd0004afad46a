// Reads the files that were dropped or chosen, and hands them to the core. A bad one does not stop the rest.
import { createDecoder, decodeText, NotTextError } from "../decode.js";
import { extractPdf, isPdf } from "../pdf/browser.js";
import { Refusal } from "./core.js";
import { t } from "./dom.js";

/** @typedef {import("./types.js").Outcome} Outcome */
/** @typedef {import("./page.js").Page} Page */

const MEGABYTE = 1 << 20;
const HEAD_BYTES = 64 << 10;
// The core has the same limits. These spare the browser from reading what it would refuse.
const MAX_TEXT_MEGABYTES = 4;
const MAX_PDF_MEGABYTES = 32;
const WORKBOOK_SIGNATURES = ["80,75,3,4", "208,207,17,224"];

const bytesOf = async (/** @type {Blob} */ blob) => new Uint8Array(await blob.arrayBuffer());

/** @param {Page} page @param {File} file @returns {Promise<"pdf" | "annex" | "support" | "table">} */
async function kindOf(page, file) {
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  if (isPdf(head, file.name)) return "pdf";
  if (WORKBOOK_SIGNATURES.includes(head.subarray(0, 4).join())) {
    throw new Refusal(`${file.name}: ${t("import.workbook")}`);
  }
  const small = file.size <= MAX_TEXT_MEGABYTES * MEGABYTE;
  return page.core.ask("sniff", {}, small ? decodeText(await bytesOf(file)) : createDecoder()(head, false));
}

/** @param {Page} page @param {File} file @returns {Promise<Outcome[]>} */
async function loadAnnex(page, file) {
  page.core.ask("annex_begin", { name: file.name, size: file.size });
  const decode = createDecoder();
  let accepted = true;
  for (let at = 0; accepted && at < file.size; at += MEGABYTE) {
    page.say(t("reading_share", { file: file.name, percent: Math.floor((100 * at) / file.size) }));
    const piece = await bytesOf(file.slice(at, at + MEGABYTE));
    accepted = page.core.ask("annex_feed", {}, decode(piece, at + MEGABYTE >= file.size));
  }
  return [{ kind: "done", text: t("loaded_annex", { file: file.name, towns: page.core.ask("annex_end") }) }];
}

/** @param {Page} page @param {import("./types.js").Source} source @param {object} [fields] @returns {Outcome[]} */
export function loadText(page, source, fields = {}) {
  /** @type {Outcome[]} */
  const outcomes = page.core.ask("load", { name: source.name, pdf: source.pdf, ...fields }, source.text);
  return outcomes.map((outcome) => (outcome.town ? { ...outcome, source } : outcome));
}

/** @param {Page} page @param {File} file @param {string} kind */
async function loadFile(page, file, kind) {
  if (kind === "annex") return loadAnnex(page, file);
  const limit = kind === "pdf" ? MAX_PDF_MEGABYTES : MAX_TEXT_MEGABYTES;
  if (file.size > limit * MEGABYTE) throw new Refusal(t("too_large", { file: file.name, limit }));
  const bytes = await bytesOf(file);
  if (kind !== "pdf") return loadText(page, { name: file.name, text: decodeText(bytes), pdf: "" });
  return loadText(page, { name: file.name, text: await extractPdf(bytes), pdf: page.keeper.addPdf(bytes) });
}

/** @param {File} file @param {unknown} error @returns {Outcome} */
function failure(file, error) {
  if (error instanceof Refusal) return { kind: "error", text: error.message };
  return {
    kind: "error",
    text: `${file.name}: ${t(error instanceof NotTextError ? "import.not_text" : "unreadable")}`,
  };
}

/** @param {Page} page @param {File[]} files */
export async function loadFiles(page, files) {
  /** @type {Outcome[]} */
  const outcomes = [];
  /** @type {{ file: File, kind: string }[]} */
  const queue = [];
  for (const file of files) {
    try {
      queue.push({ file, kind: await kindOf(page, file) });
    } catch (error) {
      outcomes.push(failure(file, error));
    }
  }
  // area.json and a column map go first, since they change how a table is read.
  queue.sort((a, b) => Number(b.kind === "support") - Number(a.kind === "support"));
  for (const { file, kind } of queue) {
    page.say(t("reading", { file: file.name }));
    outcomes.push(...(await loadFile(page, file, kind).catch((error) => [failure(file, error)])));
  }
  page.loaded(outcomes);
}

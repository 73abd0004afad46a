// Takes the work back out of a kiosk.html that was saved here: its tables, settings and annexes.
import { inlineFile, inlineNames } from "../inline_files.js";
import { Refusal } from "./core.js";
import { t } from "./dom.js";

// See core/site/kiosk_annexes.h.
const LEFT_OUT = "annexes-left-out.txt";

/** @param {string} start of a file */
export const isKiosk = (start) => /^\s*<!doctype html/i.test(start) && start.includes('<div id="app" data-first=');

/**
 * The page is only parsed: none of its scripts runs.
 * @param {import("./core.js").Core} core @param {string} name @param {string} html @param {string} drop
 * @returns {import("./types.js").Reader[]}
 */
export function kioskReaders(core, name, html, drop) {
  const broken = () => new Refusal(`${name}: ${t("broken_kiosk")}`);
  if (!html.trimEnd().endsWith("</html>")) throw broken();
  const kiosk = new DOMParser().parseFromString(html, "text/html");
  /** @param {string} path */
  function carried(path) {
    try {
      return inlineFile(path, kiosk);
    } catch {
      throw broken();
    }
  }
  const [tables, settings] = ["tables.txt", "settings.json"].map(carried);
  const shares = inlineNames(kiosk).flatMap((path) => {
    const area = /^annex\/(\d{7})\.bin$/.exec(path)?.[1];
    return area ? [{ area, bytes: carried(path) }] : [];
  });
  const record = inlineNames(kiosk).includes(LEFT_OUT) ? new TextDecoder().decode(carried(LEFT_OUT)) : undefined;

  async function annexes() {
    const sizes = shares.map(({ area, bytes }) => ({ area, size: bytes.length }));
    const all = await new Blob(shares.map(({ bytes }) => bytes)).arrayBuffer();
    return core.ask("load_shares", { name, shares: sizes, leftOut: record }, new Uint8Array(all));
  }
  return [
    () => core.ask("load_packed_tables", { name, drop }, tables),
    () => core.ask("load", { name }, settings),
    annexes,
  ];
}

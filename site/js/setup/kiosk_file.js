// Takes the work back out of a kiosk.html that was saved here: its tables, settings and annexes.
import { inlineFile, inlineNames } from "../inline_files.js";
import { Refusal } from "./core.js";
import { t } from "./dom.js";

/** @param {string} start of a file */
export const isKiosk = (start) => /^\s*<!doctype html/i.test(start) && start.includes('<div id="app" data-first=');

/**
 * The page is only parsed: none of its scripts runs.
 * @param {import("./core.js").Core} core @param {string} name @param {string} html
 * @returns {import("./types.js").Reader[]}
 */
export function kioskReaders(core, name, html) {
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

  /** @type {import("./types.js").Reader} */
  function annexes(answers) {
    const results = shares.map(({ area, bytes }) => core.ask("load_share", { name, area, ...answers }, bytes));
    const [held, taken] = ["held", "taken"].map((result) => results.filter((each) => each === result).length);
    if (held > 0) return [{ kind: "question", text: t("ask_annexes", { file: name, towns: held }), subject: "annex" }];
    return taken > 0 ? [{ kind: "done", text: t("loaded_annex", { file: name, towns: taken }) }] : [];
  }
  return [
    (answers) => core.ask("load_packed_tables", { name, ...answers }, tables),
    (answers) => core.ask("load", { name, ...answers }, settings),
    annexes,
  ];
}

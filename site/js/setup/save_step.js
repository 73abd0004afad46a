// Step 6: take away kiosk.html, the site, and the files to keep.
import { zipSync } from "fflate";
import { download } from "../download.js";
import { Refusal } from "./core.js";
import { actions, button, buttonFor, card, columns, el, hint, lineItem, rows, t } from "./dom.js";
import { formSelector } from "./forms.js";
import { draftSummary } from "./load_step.js";

/** @type {Record<string, string>} */
const TYPES = { html: "text/html", json: "application/json", csv: "text/csv", zip: "application/zip" };

/** @param {import("./page.js").Page} page @param {HTMLElement} failure @param {string} what @param {object} [fields] */
async function writeOut(page, failure, what, fields) {
  const count = page.unapplied;
  // The core refuses while a question is open.
  if (count > 0 && page.overview.questions.length === 0 && !confirm(t("save_without", { count }))) return;
  failure.textContent = "";
  page.say(t("writing"));
  // Lets the message show before the core takes the thread.
  await new Promise((resolve) => setTimeout(resolve, 50));
  try {
    const files = page.core.files(what, fields);
    const [name, bytes] = what === "site" ? ["kijun-site.zip", zipSync(Object.fromEntries(files))] : [...files][0];
    download(name, TYPES[name.slice(name.lastIndexOf(".") + 1)], bytes);
    page.say(t("written", { name }));
  } catch (error) {
    page.say("");
    failure.textContent = error instanceof Refusal ? error.message : t("failed");
    failure.scrollIntoView({ block: "center" });
  }
}

/** @param {import("./page.js").Page} page @param {import("./typing.js").Entry} entry */
function typedItem(page, { id, label, step, table, town, values }) {
  const { drafts, towns } = page.overview;
  const gone =
    (table && !drafts.some(({ subject }) => subject === table)) || (town && !towns.some(({ value }) => value === town));
  const typed = Object.entries(values).flatMap(([name, list]) => (name === "cell" ? [] : list.filter(Boolean)));
  return lineItem(
    el(
      "div",
      { class: "grow" },
      el("strong", {}, label),
      el("p", { class: "hint excerpt" }, typed.join(" / ")),
      gone && hint(t("table_gone")),
    ),
    !gone && buttonFor(t("open_typed"), label, () => page.go({ step, table, town }, `${formSelector(id)} [name]`)),
    buttonFor(t("discard"), label, () => page.remove({ forms: [id] })),
  );
}

/** What was typed or dropped, and would still be missing from the files. @param {import("./page.js").Page} page */
function unappliedCard(page) {
  const fileItem = (/** @type {import("./types.js").Question} */ { text, file }) =>
    lineItem(
      el("p", { class: "grow" }, text),
      buttonFor(t("open_typed"), file, () => page.go({ step: "load" }, "#outcomes h3")),
    );
  const items = [
    ...page.typing.unapplied().map((entry) => typedItem(page, entry)),
    ...page.overview.questions.map(fileItem),
  ];
  const title = t("unapplied", { count: items.length });
  return items.length > 0 && el("div", { id: "unapplied" }, card(title, hint(t("unapplied_help")), rows(items)));
}

/** @param {import("./page.js").Page} page */
export function saveStep(page) {
  const { drafts, hasCoasts, settings, towns } = page.overview;
  const failure = el("p", { class: "error", role: "alert" });
  const save = (/** @type {string} */ what, fields = {}) => writeOut(page, failure, what, fields);
  const home = towns.find(({ value }) => value === settings.home);
  /** @type {import("./types.js").Town} */
  const { annexes } = page.core.ask("view_town", { code: home?.value ?? "" });
  const absent = annexes.filter(({ loaded }) => !loaded).map(({ name }) => name);
  const open = drafts.filter(({ grave }) => grave > 0).map(({ name }) => name);
  /** @type {{ setAside: string[], leftOut: string[] }} */
  const { setAside, leftOut } = page.core.ask("view_saving");
  const lines = (/** @type {string[]} */ texts) => rows(texts.map((text) => el("li", {}, text)));
  const product = (/** @type {string} */ what) =>
    card(
      t(`save_${what}_title`),
      el("p", {}, t(`save_${what}_help`)),
      what === "kiosk" && leftOut.length > 0 && [hint(t("left_out_help")), lines(leftOut)],
      actions(button(t(`save_${what}`), () => save(what), { class: "primary" })),
    );
  const items = drafts.map((draft, index) =>
    lineItem(
      draftSummary(draft),
      buttonFor(t("save_criteria"), draft.name, () => save("criteria", { draft: index })),
    ),
  );
  return [
    unappliedCard(page),
    open.length > 0 && el("p", { class: "error" }, t("still_open", { names: open.join(", ") })),
    failure,
    card(
      home ? t("save_home", { name: home.label }) : t("save_no_home"),
      home && absent.length > 0 && hint(t("save_absent", { names: absent.join(", ") })),
    ),
    setAside.length > 0 && card(t("set_aside"), lines(setAside)),
    columns(product("kiosk"), product("site")),
    card(
      t("save_sources"),
      hint(t("save_sources_help")),
      rows(items),
      actions(
        button(t("save_settings"), () => save("settings")),
        hasCoasts && button(t("save_coasts"), () => save("coasts")),
      ),
    ),
  ];
}

// Step 3: annexes, and the storm surge heights that have to be typed in.
import { actions, button, buttonFor, card, el, field, hint, input, lineItem, rows, select, submit, t } from "./dom.js";
import { form } from "./forms.js";
import { dropArea, outcomeList } from "./load_step.js";

/** @typedef {import("./page.js").Page} Page */

// In the core's order: see surge_column.
const HEIGHTS = ["tide_4", "tide_5", "water_4", "water_5"];

/** @param {import("./types.js").Coast} coast @param {number} index */
const coastRow = ({ name, heights }, index) =>
  el(
    "fieldset",
    { class: "coast" },
    el("legend", {}, t("coast", { number: index + 1 })),
    field(t("coast_name"), input("name", name, { lang: "ja" })),
    HEIGHTS.map((key, column) => field(t(key), input(key, heights[column], { inputmode: "decimal" }))),
  );

/** @param {Page} page @param {string} code */
const nameOf = (page, code) => page.overview.towns.find(({ value }) => value === code)?.label ?? code;

/** @param {Page} page @param {string} code @param {import("./types.js").Town} town */
function surgeForm(page, code, town) {
  const id = `coasts ${code}`;
  const blank = { name: "", heights: [] };
  const length = page.typing.get(id)?.values.name.length ?? Math.max(1, town.coasts.length);
  const list = el(
    "div",
    {},
    Array.from({ length }, (_, row) => coastRow(town.coasts[row] ?? blank, row)),
  );
  const addRow = () => list.appendChild(coastRow(blank, list.children.length)).querySelector("input")?.focus();
  return form(
    page,
    { id, label: `${nameOf(page, code)}: ${t("surge")}`, town: code, whole: true },
    ({ all, one }) => {
      const coasts = all("name").map((name, row) => ({ name, heights: HEIGHTS.map((key) => all(key)[row]) }));
      page.change("set_coasts", { code, coasts, edition: one("edition") }, "#surge h3");
    },
    hint(t("surge_help")),
    field(t("surge_edition"), input("edition", town.edition, { type: "date", required: true })),
    list,
    actions(submit(t("apply")), button(t("add_coast"), addRow)),
  );
}

/** @param {Page} page @param {import("./types.js").AnnexRow} annex */
function annexItem(page, annex) {
  const town = annex.typedFor && nameOf(page, annex.typedFor);
  const facts = town ? t("annex_typed", { town, count: annex.count }) : t("annex_facts", annex);
  const remove = () => page.remove({ op: "remove_annex", fields: { row: annex.row } });
  return lineItem(
    el("p", { class: "grow" }, el("strong", {}, annex.name), " ", el("span", { class: "hint" }, facts)),
    buttonFor(t("remove"), town ? `${annex.name} ${town}` : annex.file, remove),
  );
}

/** @param {Page} page */
export function annexStep(page) {
  const { towns, settings, annexes } = page.overview;
  const chooser = select("town", towns, page.town || settings.home, { id: "town" });
  // Loading a table may change the home town, and must not change whose heights are being typed.
  page.town = chooser.value;
  chooser.addEventListener("change", () => page.go({ town: chooser.value }, "#town"));
  /** @type {import("./types.js").Town} */
  const town = page.core.ask("view_town", { code: page.town });
  const chips = town.annexes.map(({ name, loaded }) =>
    el("li", { class: loaded ? "chip on" : "chip" }, t(loaded ? "annex_loaded" : "annex_absent", { name })),
  );
  return [
    dropArea(page, t("drop_annex_help")),
    outcomeList(page),
    annexes.length > 0 && card(t("annex_files"), rows(annexes.map((annex) => annexItem(page, annex)))),
    card(t("town_annexes"), field(t("town"), chooser), el("ul", { class: "chips" }, chips), hint(t("annex_key"))),
    el("div", { id: "surge" }, card(t("surge"), surgeForm(page, page.town, town))),
  ];
}

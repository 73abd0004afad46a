// Step 3: annexes, and the storm surge heights that have to be typed in.
import { actions, button, buttonFor, card, el, field, form, hint, input, rows, select, submit, t } from "./dom.js";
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

/** @param {Page} page @param {import("./types.js").Town} town */
function surgeForm(page, town) {
  const blank = { name: "", heights: [] };
  const list = el("div", {}, (town.coasts.length > 0 ? town.coasts : [blank]).map(coastRow));
  const addRow = () => list.appendChild(coastRow(blank, list.children.length)).querySelector("input")?.focus();
  return form(
    ({ all }) => {
      const coasts = all("name").map((name, row) => ({ name, heights: HEIGHTS.map((key) => all(key)[row]) }));
      page.change("set_coasts", { code: page.town, coasts }, "#surge h3");
    },
    hint(t("surge_help")),
    list,
    actions(submit(t("apply")), button(t("add_coast"), addRow)),
  );
}

/** @param {Page} page */
function fileList(page) {
  const items = page.overview.annexes.map((annex) =>
    el(
      "li",
      { class: "line" },
      el(
        "p",
        { class: "grow" },
        el("strong", {}, annex.name),
        " ",
        el("span", { class: "hint" }, t("annex_facts", annex)),
      ),
      buttonFor(t("remove"), annex.file, () => page.change("remove_annex", { file: annex.file })),
    ),
  );
  return items.length > 0 && card(t("annex_files"), rows(items));
}

/** @param {Page} page */
export function annexStep(page) {
  const { towns, settings } = page.overview;
  const chooser = select("town", towns, page.town || settings.home, { id: "town" });
  page.town = chooser.value;
  chooser.addEventListener("change", () => {
    page.town = chooser.value;
    page.render("#town");
  });
  /** @type {import("./types.js").Town} */
  const town = page.core.ask("view_town", { code: page.town });
  const chips = town.annexes.map(({ name, loaded }) =>
    el("li", { class: loaded ? "chip on" : "chip" }, t(loaded ? "annex_loaded" : "annex_absent", { name })),
  );
  return [
    dropArea(page, t("drop_annex_help")),
    outcomeList(page),
    fileList(page),
    card(t("town_annexes"), field(t("town"), chooser), el("ul", { class: "chips" }, chips), hint(t("annex_key"))),
    el("div", { id: "surge" }, card(t("surge"), surgeForm(page, town))),
  ];
}

// Step 4: provisional criteria (暫定基準), laid over the table with their date and reason.
import { cellView } from "./cells.js";
import { actions, buttonFor, card, el, field, form, input, options, rows, select, submit, t, textarea } from "./dom.js";
import { withDraft } from "./review_step.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./types.js").Draft} Draft */

/** @param {Page} page @param {Draft} draft */
const overlayCards = (page, draft) =>
  draft.overlays.map((overlay, index) => {
    const title = t("overlay_title", overlay);
    return card(
      title,
      overlay.scaled.length > 0 &&
        el("p", {}, t("overlay_scaled", { products: overlay.scaled.join(", "), percent: overlay.percent })),
      rows(draft.cells.filter((cell) => cell.overlay === index).map((cell) => el("li", {}, cellView(cell)))),
      actions(buttonFor(t("overlay_end"), title, () => page.change("remove_overlay", { overlay: index }))),
    );
  });

/** @param {Page} page @param {Draft} draft */
function overlayForm(page, draft) {
  const cells = draft.cells.filter((cell) => cell.overlay < 0 && cell.wording !== "" && cell.basis !== "lost");
  const choices = [
    { value: "", label: t("overlay_no_cell") },
    ...cells.map(({ index, label }) => ({ value: String(index), label })),
  ];
  const chooser = select("cell", choices);
  const wording = textarea("wording", "", { lang: "ja", rows: 2, disabled: true });
  chooser.addEventListener("change", () => {
    wording.value = cells.find(({ index }) => String(index) === chooser.value)?.wording ?? "";
    wording.disabled = chooser.value === "";
  });
  return form(
    ({ one, all }) =>
      page.change("add_overlay", {
        since: one("since"),
        reason: one("reason"),
        scaled: all("scaled"),
        percent: one("percent"),
        ...(one("cell") ? { cell: Number(one("cell")), wording: one("wording") } : {}),
      }),
    el(
      "div",
      { class: "columns" },
      field(t("overlay_since"), input("since", "", { type: "date", required: true })),
      field(t("overlay_reason"), input("reason", "", { required: true })),
    ),
    el("h4", { class: "part" }, t("overlay_by_share")),
    options(
      "checkbox",
      t("overlay_products"),
      "scaled",
      page.overview.products.filter(({ annexed }) => annexed),
      [],
    ),
    field(t("overlay_percent"), input("percent", "", { inputmode: "numeric", size: 5 }), t("overlay_percent_help")),
    el("h4", { class: "part" }, t("overlay_by_wording")),
    field(t("overlay_cell"), chooser),
    field(t("overlay_wording"), wording),
    actions(submit(t("overlay_submit"))),
  );
}

/** @param {Page} page */
export const overlayStep = (page) =>
  withDraft(page, (draft) => [overlayCards(page, draft), card(t("overlay_new"), overlayForm(page, draft))]);

// Step 4: provisional criteria (暫定基準), laid over the table with their date and reason.
import { cellId, cellView } from "./cells.js";
import { Refusal } from "./core.js";
import {
  actions,
  buttonFor,
  card,
  columns,
  el,
  field,
  input,
  options,
  rows,
  select,
  submit,
  t,
  textarea,
  typeset,
} from "./dom.js";
import { form } from "./forms.js";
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
      actions(
        buttonFor(t("overlay_end"), title, () => page.remove({ op: "remove_overlay", fields: { overlay: index } })),
      ),
    );
  });

/** @param {Page} page @param {Draft} draft */
function overlayForm(page, draft) {
  const cells = draft.cells.filter((cell) => cell.overlay < 0 && cell.wording !== "" && cell.basis !== "lost");
  const choices = [
    { value: "", label: t("overlay_no_cell") },
    ...cells.map((cell) => ({ value: cellId(draft, cell), label: cell.label })),
  ];
  const chooser = select("cell", choices);
  const chosen = () => cells[chooser.selectedIndex - 1];
  const wording = textarea("wording", "", { lang: "ja", rows: 2 });
  // Before the form notes what is typed. Choosing another cell replaces a cell's own wording, and never the user's.
  chooser.addEventListener("input", () => {
    const copied = wording.value === "" || cells.some((cell) => typeset(cell.wording) === wording.value);
    if (copied) wording.value = typeset(chosen()?.wording ?? "");
  });
  return form(
    page,
    { id: `overlay ${draft.subject}`, label: `${draft.name}: ${t("overlay_new")}`, table: draft.subject },
    ({ one, all }) => {
      if (one("wording").trim() && !chosen()) throw new Refusal(t("wording_needs_cell"), "cell");
      page.change("add_overlay", {
        since: one("since"),
        reason: one("reason"),
        scaled: all("scaled"),
        percent: one("percent"),
        ...(chosen() && { cell: chosen().index, wording: one("wording") }),
      });
    },
    columns(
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
    field(t("overlay_percent"), input("percent", "", { size: 8 }), t("overlay_percent_help")),
    el("h4", { class: "part" }, t("overlay_by_wording")),
    field(t("overlay_cell"), chooser),
    field(t("overlay_wording"), wording),
    actions(submit(t("overlay_submit"))),
  );
}

/** @param {Page} page */
export const overlayStep = (page) =>
  withDraft(page, (draft) => [overlayCards(page, draft), card(t("overlay_new"), overlayForm(page, draft))]);

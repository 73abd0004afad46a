// Step 2: what needs a look, what has changed, and then every cell beside its reading.
import { cellEditor, cellId, cellItem, cellView, editable, isGrave, newCell, pair, problemLine } from "./cells.js";
import {
  actions,
  button,
  buttonFor,
  card,
  chip,
  columns,
  el,
  field,
  folded,
  hint,
  input,
  options,
  rows,
  select,
  submit,
  t,
  textarea,
  typeset,
} from "./dom.js";
import { form, formSelector } from "./forms.js";
import { pdfPane } from "./pdf_pane.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./types.js").Draft} Draft */
/** @typedef {import("./types.js").Problem} Problem */

/**
 * The table in view, with a way to choose another.
 * @param {Page} page @param {(draft: Draft) => import("./dom.js").Children} view
 */
export function withDraft(page, view) {
  const { drafts } = page.overview;
  if (drafts.length === 0) return [card(t("no_drafts"), hint(t("no_drafts_help")))];
  const choices = drafts.map(({ name, subject }) => ({ value: subject, label: name }));
  const chooser = select("draft", choices, drafts[page.draft].subject, { id: "draft" });
  chooser.addEventListener("change", () => page.go({ table: chooser.value }, "#draft"));
  /** @type {Draft} */
  const draft = page.core.ask("view_draft", { draft: page.draft });
  const facts = [draft.code, draft.forecastArea, draft.editionText, draft.office, draft.file]
    .filter(Boolean)
    .join(" / ");
  return [
    drafts.length > 1 && field(t("table_in_view"), chooser),
    el(
      "p",
      { class: "subject" },
      el("strong", { lang: "ja" }, draft.name),
      " ",
      draft.fictional && chip(t("fictional")),
      el("span", { class: "hint" }, facts),
    ),
    view(draft),
  ];
}

/** @param {Draft} draft @param {Problem} problem */
const placed = (draft, problem) =>
  problemLine(problem.line ? { ...problem, text: t(draft.pdf ? "at_page" : "at_line", problem) } : problem);

/** @param {Page} page @param {Draft} draft @param {Problem} problem */
function problemItem(page, draft, problem) {
  const line = (/** @type {import("./dom.js").Child} */ control) =>
    el("div", { class: "line" }, el("div", { class: "grow" }, placed(draft, problem)), control);
  const product = page.overview.products.find(({ value }) => value === problem.product);
  if (problem.fault === undefined && product) {
    return editable(page, draft, newCell(product), (edit) => [line(buttonFor(t("add"), product.label, edit))]);
  }
  const dismiss = () => page.change("dismiss_fault", { fault: problem.fault }, "#problems h3");
  return el("li", {}, line(problem.fault !== undefined && buttonFor(t("dismiss"), problem.text, dismiss)));
}

/** @param {Draft} draft */
function changesCard({ changes: { compared, older, list } }) {
  if (!compared) return undefined;
  const lines = (/** @type {string[]} */ texts) =>
    (texts.length > 0 ? texts : [t("nothing")]).map((text) => el("p", {}, typeset(text)));
  const items = list.map(({ subject, regions, before, after }) =>
    el(
      "li",
      {},
      el("h4", {}, subject, regions.length > 0 && ` (${regions.join(", ")})`),
      pair("before", lines(before), "after", lines(after)),
    ),
  );
  return card(
    t("changes", { count: list.length }),
    older && el("p", { class: "error" }, t("older")),
    rows(items) || hint(t("no_changes")),
  );
}

/** @param {Page} page @param {Draft} draft */
function detailsForm(page, draft) {
  const zones = draft.zones.map(({ name }) => ({ value: name, label: name }));
  const seas = draft.zones.filter(({ sea }) => sea).map(({ name }) => name);
  return form(
    page,
    { id: `details ${draft.subject}`, label: `${draft.name}: ${t("details")}`, table: draft.subject },
    ({ one, all }) =>
      page.change("set_details", {
        edition: one("edition"),
        office: one("office"),
        footnotes: one("footnotes"),
        seas: all("seas"),
        areas: draft.regional ? draft.regions.map(({ name }) => one(`areas ${name}`)) : [],
      }),
    columns(
      field(t("edition"), input("edition", draft.edition, { type: "date", required: true })),
      field(t("office"), input("office", draft.office, { required: true })),
    ),
    field(
      t("footnotes"),
      textarea("footnotes", typeset(draft.footnotes.join("\n")), { lang: "ja" }),
      t("footnotes_help"),
    ),
    zones.length > 0 && options("checkbox", t("seas"), "seas", zones, seas),
    draft.regional &&
      draft.regions.map(({ name, areas }) =>
        field(t("areas_of", { name }), textarea(`areas ${name}`, areas, { rows: 2, lang: "ja" }), t("areas_help")),
      ),
    actions(submit(t("apply"))),
  );
}

/**
 * The editors of cells that are being added, and of cells that have gone while they were being corrected: what was
 * typed can still be added as a new cell.
 * @param {Page} page @param {Draft} draft @param {HTMLElement} above the rest of the review
 */
function addCell(page, draft, above) {
  const { products } = page.overview;
  const placed = new Set(Array.from(above.querySelectorAll("form"), (each) => each.dataset.place));
  const cells = new Map(products.map(newCell).map((cell) => [cellId(draft, cell), cell]));
  const open = new Map([...cells].filter(([id]) => page.opened.has(id)));
  for (const { id, table, cell } of page.typing.all()) if (cell && table === draft.subject) open.set(id, cell);
  const editors = [...open]
    .filter(([id]) => !placed.has(id))
    .map(([id, cell]) =>
      el("li", {}, cell.index >= 0 && hint(t("cell_gone")), cellEditor(page, draft, { ...cell, index: -1 }, id)),
    );
  const chooser = select("product", products);
  function add() {
    const id = [...cells.keys()][chooser.selectedIndex];
    page.opened.add(id);
    page.render(`${formSelector(id)} textarea`);
  }
  return folded(t("add_cell"), rows(editors), field(t("product"), chooser), actions(button(t("add"), add)));
}

/** A provisional cell is changed on its own step. @param {Page} page @param {import("./types.js").Cell} cell */
const provisionalItem = (page, cell) =>
  el(
    "li",
    {},
    cellView(
      { ...cell, label: t("problem.in_overlay", { cell: cell.label }) },
      el("a", { class: "button", href: page.link({ step: "overlays" }) }, t("open_overlays")),
    ),
  );

/** @param {Page} page @param {Draft} draft */
function review(page, draft) {
  const cells = draft.cells.filter((cell) => cell.overlay < 0);
  const items = (/** @type {typeof cells} */ some) => some.map((cell) => cellItem(page, draft, cell));
  const grave = [
    ...items(cells.filter(isGrave)),
    ...draft.cells.filter((cell) => cell.overlay >= 0 && isGrave(cell)).map((cell) => provisionalItem(page, cell)),
    ...draft.problems.filter((problem) => problem.grave).map((problem) => problemItem(page, draft, problem)),
  ];
  const remarked = items(cells.filter((cell) => !isGrave(cell) && cell.problems.length > 0));
  const mended = draft.problems
    .filter((problem) => !problem.grave)
    .map((problem) => el("li", {}, placed(draft, problem)));
  const details = folded(t("details"), detailsForm(page, draft));
  details.open = draft.regions.some(({ areas }) => areas === "");
  const plain = items(cells.filter((cell) => cell.problems.length === 0));
  const element = el(
    "div",
    {},
    el(
      "div",
      { id: "problems" },
      card(t("to_check", { count: grave.length }), rows(grave) || hint(t("nothing_to_check"))),
    ),
    remarked.length > 0 && card(t("remarked", { count: remarked.length }), rows(remarked)),
    mended.length > 0 && folded(t("mended", { count: mended.length }), rows(mended)),
    changesCard(draft),
    details,
    card(t("other_cells", { count: plain.length }), rows(plain)),
  );
  element.append(addCell(page, draft, element));
  return element;
}

/** @param {Page} page */
export const reviewStep = (page) =>
  withDraft(page, (draft) => [
    el("div", { class: draft.pdf ? "beside" : "" }, review(page, draft), draft.pdf && pdfPane(page, draft)),
  ]);

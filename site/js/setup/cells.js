// A cell beside its reading, and the form that corrects it in place.
import { Refusal } from "./core.js";
import {
  actions,
  button,
  buttonFor,
  chip,
  columns,
  el,
  field,
  hint,
  input,
  nodes,
  options,
  submit,
  t,
  textarea,
  typeset,
} from "./dom.js";
import { form, valuesOf } from "./forms.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./types.js").Cell} Cell */
/** @typedef {import("./types.js").Draft} Draft */

/** @param {import("./types.js").Problem} problem */
export const problemLine = ({ kind, grave, text }) =>
  el("p", { class: "problem" }, chip(t(`problem.${kind}`), grave), typeset(text));

/** @param {Cell} cell */
export const isGrave = (cell) => cell.problems.some(({ grave }) => grave);

/** @param {Cell} cell */
const readingLines = (cell) =>
  cell.readings.map(({ text, regions }) =>
    el("p", {}, cell.readings.length > 1 && `${regions.join(", ")}: `, typeset(text)),
  );

/** @param {Cell} cell */
function wordingOf({ wording, parts }) {
  const [before, unread, after] = parts.map(typeset);
  return wording ? el("p", { lang: "ja" }, before, unread && el("mark", {}, unread), after) : hint(t("blank"));
}

/**
 * Names a cell in a way that lasts while other cells come and go. A lost cell's regions shrink as others are settled.
 * @param {Draft} draft @param {Cell} cell
 */
export function cellId(draft, cell) {
  /** @param {Cell} each */
  const nameOf = ({ products, zone, element, basis, wording, regions }) =>
    JSON.stringify([products, zone, element, basis === "lost" ? wording : regions]);
  const twins = draft.cells.filter(
    (each) => each.overlay < 0 && each.index < cell.index && nameOf(each) === nameOf(cell),
  );
  return `cell ${draft.subject} ${nameOf(cell)} ${cell.index < 0 ? "new" : twins.length}`;
}

/** @param {string} leftKey @param {import("./dom.js").Child} left @param {string} rightKey @param {import("./dom.js").Child} right */
export const pair = (leftKey, left, rightKey, right) =>
  el(
    "dl",
    { class: "pair" },
    el("div", {}, el("dt", {}, t(leftKey)), el("dd", {}, left)),
    el("div", {}, el("dt", {}, t(rightKey)), el("dd", {}, right)),
  );

/** @param {Cell} cell @param {import("./dom.js").Child} [control] */
export const cellView = (cell, control) => [
  el("div", { class: "line" }, el("h4", { class: `grow tier ${cell.tier}` }, cell.label), control),
  pair("wording", wordingOf(cell), "reading_label", readingLines(cell)),
  cell.problems.map(problemLine),
];

/** @param {Draft} draft @param {Cell} cell */
function regionChoice(draft, cell) {
  const names = draft.regions.map((region) => region.name);
  // Nothing is ticked for wording that nobody has assigned: spreading it has to be a decision.
  const unassigned = cell.index < 0 || (cell.basis === "lost" && cell.wording !== "");
  const own = cell.regions.length > 0 ? cell.regions : names;
  const choices = names.map((value) => ({ value, label: value }));
  const boxes = options("checkbox", t("regions"), "regions", choices, unassigned ? [] : own);
  const tickAll = () => {
    for (const box of boxes.querySelectorAll("input")) if (!box.checked) box.click();
  };
  boxes.append(button(t("all_regions"), tickAll));
  return names.length > 1 && boxes;
}

/** How the core would read what has been typed so far. @param {Page} page @param {object} fields */
function previewOf(page, fields) {
  try {
    /** @type {Cell[]} */
    const parts = page.core.ask("preview_cell", fields);
    // The rest of its row is left out of a preview, so nothing counts as missing.
    const shown = (/** @type {Cell} */ part) => part.problems.filter(({ grave, kind }) => grave && kind !== "missing");
    return parts.map((part) => [readingLines(part), shown(part).map(problemLine)]);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [el("p", {}, error.message)];
  }
}

/** @param {Page} page @param {Draft} draft @param {Cell} cell @param {string} id of the form */
export function cellEditor(page, draft, cell, id) {
  const fieldsOf = (/** @type {ReturnType<typeof valuesOf>} */ values) => ({
    draft: page.draft,
    cell: cell.index,
    products: cell.products,
    regions: values.all("regions"),
    ...Object.fromEntries(["wording", "zone", "element", "basis", "reason"].map((name) => [name, values.one(name)])),
  });
  const focus = cell.index < 0 || isGrave(cell) ? "#problems h3" : `#edit-${cell.index}`;
  const bases = ["stated", "inferred", "lost"].map((value) => ({ value, label: t(`basis_${value}`) }));
  const preview = el("div", { class: "preview", "aria-live": "polite" });
  const editor = form(
    page,
    { id, label: `${draft.name}: ${cell.label}`, table: draft.subject, cell },
    (values) => {
      page.changeInPlace("set_cell", fieldsOf(values));
      page.opened.delete(id);
      page.render(focus);
    },
    el("h4", { class: `tier ${cell.tier}` }, cell.label),
    field(t("wording"), textarea("wording", typeset(cell.wording), { lang: "ja" }), t("wording_help")),
    preview,
    regionChoice(draft, cell),
    columns(
      field(t("zone"), input("zone", cell.zone, { lang: "ja" })),
      field(t("element"), input("element", cell.element, { lang: "ja" })),
    ),
    // Applying an empty lost cell unchanged must not turn "unknown" into "no criterion".
    options("radio", t("basis"), "basis", bases, [cell.basis === "lost" && cell.wording ? "stated" : cell.basis]),
    field(t("reason"), input("reason", t("reason_default"), { required: true }), t("reason_help")),
    actions(
      submit(t("apply")),
      button(t("cancel"), () => page.remove({ forms: [id] }, cell.index < 0 ? focus : `#edit-${cell.index}`)),
      cell.index >= 0 &&
        button(t("remove_cell"), () =>
          page.remove({ op: "remove_cell", fields: { cell: cell.index }, forms: [id] }, "#problems h3"),
        ),
    ),
  );
  const update = () =>
    preview.replaceChildren(...nodes([hint(t("reading_label")), previewOf(page, fieldsOf(valuesOf(editor)))]));
  editor.addEventListener("input", update);
  update();
  return editor;
}

/**
 * A list item that turns into the cell's editor, and stays so until that is applied or cancelled.
 * @param {Page} page @param {Draft} draft @param {Cell} cell
 * @param {(edit: () => void) => import("./dom.js").Children} view
 */
export function editable(page, draft, cell, view) {
  const id = cellId(draft, cell);
  const editor = () => cellEditor(page, draft, cell, id);
  const item = el("li", {}, page.opened.has(id) || page.typing.get(id) ? editor() : view(edit));
  function edit() {
    page.opened.add(id);
    item.replaceChildren(editor());
    item.querySelector("textarea")?.focus();
  }
  return item;
}

/** @param {Page} page @param {Draft} draft @param {Cell} cell */
export const cellItem = (page, draft, cell) =>
  editable(page, draft, cell, (edit) =>
    cellView(cell, buttonFor(t("correct"), cell.label, edit, { id: `edit-${cell.index}` })),
  );

/** @param {import("./types.js").Choice} product @returns {Cell} */
export const newCell = ({ value, label }) => ({
  index: -1,
  overlay: -1,
  label,
  tier: "",
  products: [value],
  regions: [],
  zone: "",
  element: "",
  wording: "",
  basis: "stated",
  parts: [],
  readings: [],
  problems: [],
});

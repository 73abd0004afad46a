// Step 1: bring in tables, annexes and the other files.
import { Refusal } from "./core.js";
import {
  actions,
  button,
  buttonFor,
  card,
  chip,
  el,
  field,
  folded,
  form,
  hint,
  input,
  options,
  rows,
  select,
  submit,
  t,
  textarea,
} from "./dom.js";
import { loadText } from "./intake.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./types.js").Outcome} Outcome */

const JMA_TABLES = "https://www.jma.go.jp/jma/kishou/know/kijun/";

/** @param {Page} page @param {string} help */
export function dropArea(page, help) {
  const chooser = el("input", { type: "file", multiple: true, id: "files", class: "unseen" });
  chooser.addEventListener("change", () => page.load([...(chooser.files ?? [])]));
  return el(
    "div",
    { class: "drop" },
    el("p", { class: "big" }, t("drop_here")),
    chooser,
    el("label", { for: "files", class: "button primary" }, t("choose_files")),
    hint(help),
    el("a", { href: JMA_TABLES, target: "_blank", rel: "noreferrer" }, t("where_to_find")),
  );
}

/** @param {Page} page @param {Outcome} outcome @param {import("./types.js").Source} source */
function codeForm(page, outcome, source) {
  const inName = /(?<!\d)\d{7}(?!\d)/.exec(source.name)?.[0];
  const code = input("code", inName, { inputmode: "numeric", required: true, size: 10 });
  const fictional = options(
    "checkbox",
    t("fictional_legend"),
    "fictional",
    [{ value: "yes", label: t("fictional_town") }],
    [],
  );
  fictional.addEventListener("change", () => {
    code.value ||= outcome.freeCode ?? "";
  });
  return form(
    (values) => {
      const fields = { town: outcome.town, code: values.one("code"), fictional: values.one("fictional") !== "" };
      const outcomes = loadText(page, source, fields);
      const done = outcomes.find((each) => each.kind === "done");
      if (!done) throw new Refusal((outcomes.find((each) => !each.town) ?? outcomes[0]).text);
      page.loaded(page.outcomes.map((each) => (each === outcome ? done : each)));
    },
    field(t("code_of", { name: outcome.town }), code, t("code_help")),
    fictional,
    actions(submit(t("load_with_code"))),
  );
}

/** @param {Page} page */
export function outcomeList(page) {
  const items = page.outcomes.map((outcome) =>
    el(
      "li",
      {},
      el("p", {}, chip(t(`outcome_${outcome.source ? "code" : outcome.kind}`), outcome.kind === "error"), outcome.text),
      outcome.source && codeForm(page, outcome, outcome.source),
    ),
  );
  return items.length > 0 && el("div", { id: "outcomes" }, card(t("outcomes"), rows(items)));
}

/** @param {import("./types.js").Overview["drafts"][number]} draft */
export const draftSummary = (draft) =>
  el(
    "p",
    { class: "grow" },
    el("strong", {}, draft.name),
    " ",
    draft.fictional && chip(t("fictional")),
    draft.grave > 0 && chip(t("to_check", { count: draft.grave }), true),
    el("span", { class: "hint" }, draft.edition),
  );

/** @param {Page} page */
function draftList(page) {
  const open = (/** @type {number} */ index) => {
    page.draft = index;
    page.go("review");
  };
  const items = page.overview.drafts.map((draft, index) =>
    el(
      "li",
      { class: "line" },
      draftSummary(draft),
      buttonFor(t("open"), draft.name, () => open(index), { class: "primary" }),
      buttonFor(t("remove"), draft.name, () => page.change("remove_draft", { draft: index })),
    ),
  );
  return items.length > 0 && card(t("drafts"), rows(items));
}

/** @param {Page} page */
export const loadStep = (page) => [
  dropArea(page, t("drop_help")),
  outcomeList(page),
  draftList(page),
  folded(
    t("paste"),
    form(
      (values) => page.load([new File([values.one("text")], t("pasted"))]),
      field(t("paste_label"), textarea("text", "", { rows: 6, required: true, lang: "ja" }), t("paste_help")),
      actions(submit(t("paste_submit"))),
    ),
  ),
  folded(
    t("built_in"),
    form(
      (values) => {
        page.draft = page.core.ask("open_built_in", { code: values.one("code") });
        page.keeper.keep({});
        page.go("review");
      },
      field(t("built_in_label"), select("code", page.overview.builtIn), t("built_in_help")),
      actions(submit(t("built_in_submit"))),
    ),
  ),
  folded(t("clear"), hint(t("clear_help")), actions(button(t("clear_submit"), () => page.change("clear", {})))),
];

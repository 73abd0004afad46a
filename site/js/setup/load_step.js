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
  hint,
  input,
  options,
  rows,
  select,
  submit,
  t,
  textarea,
} from "./dom.js";
import { form } from "./forms.js";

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

/** Shows what has come of an answer in place of the question. @param {Page} page @param {Outcome} asked @param {Outcome[]} answered */
const settle = (page, asked, answered) =>
  page.loaded(
    answered,
    page.outcomes.flatMap((each) => (each === asked ? answered : each)),
  );

/** @param {Page} page @param {Outcome} outcome */
function codeForm(page, outcome) {
  const id = `code ${outcome.town}`;
  const inName = /(?<!\d)\d{7}(?!\d)/.exec(outcome.file ?? "")?.[0];
  const code = input("code", inName, { inputmode: "numeric", required: true, size: 10 });
  const fictional = options(
    "checkbox",
    t("fictional_legend"),
    "fictional",
    [{ value: "yes", label: t("fictional_town") }],
    [],
  );
  fictional.addEventListener("input", () => {
    code.value ||= outcome.freeCode ?? "";
  });
  return form(
    page,
    { id, label: "", slow: true },
    async (values) => {
      const answers = { town: outcome.town, code: values.one("code"), fictional: values.one("fictional") !== "" };
      const outcomes = (await outcome.again?.(answers)) ?? [];
      const read = outcomes.filter(({ kind }) => kind !== "error");
      if (read.length === 0) throw new Refusal((outcomes.find((each) => !each.town) ?? outcomes[0]).text, "code");
      page.typing.put(id, undefined);
      settle(page, outcome, read);
    },
    field(t("code_of", { name: outcome.town }), code, t("code_help")),
    fictional,
    actions(submit(t("load_with_code"))),
  );
}

/** @param {Page} page @param {Outcome} outcome */
function replaceChoice(page, outcome) {
  const replace = async () => settle(page, outcome, (await outcome.again?.({ replace: outcome.subject })) ?? []);
  const leave = () => settle(page, outcome, [{ kind: "kept", text: t("left_out", outcome) }]);
  return actions(
    buttonFor(t("replace"), outcome.file ?? "", replace),
    outcome.kind === "question" && buttonFor(t("leave_out"), outcome.file ?? "", leave),
  );
}

/** @param {Page} page */
export function outcomeList(page) {
  const items = page.outcomes.map((outcome) =>
    el(
      "li",
      {},
      el(
        "p",
        {},
        chip(t(`outcome_${outcome.town ? "code" : outcome.kind}`), ["error", "question"].includes(outcome.kind)),
        outcome.text,
      ),
      outcome.town && codeForm(page, outcome),
      outcome.subject && replaceChoice(page, outcome),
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
  const items = page.overview.drafts.map((draft, index) =>
    el(
      "li",
      { class: "line" },
      draftSummary(draft),
      buttonFor(t("open"), draft.name, () => page.go({ step: "review", table: draft.subject }), { class: "primary" }),
      buttonFor(t("remove"), draft.name, () => page.remove({ op: "remove_draft", fields: { draft: index } })),
    ),
  );
  return items.length > 0 && card(t("drafts"), rows(items));
}

/** @param {Page} page */
function pasteForm(page) {
  const id = "paste";
  return form(
    page,
    { id, label: t("pasted"), slow: true },
    (values) => {
      const sent = page.typing.get(id);
      const empty = () => page.typing.get(id) === sent && page.typing.put(id, undefined);
      page.load([new File([values.one("text")], t("pasted"))], empty);
    },
    field(t("paste_label"), textarea("text", "", { rows: 6, required: true, lang: "ja" }), t("paste_help")),
    actions(submit(t("paste_submit"))),
  );
}

/** @param {Page} page */
function builtInChoice(page) {
  const chooser = select("code", page.overview.builtIn);
  function open() {
    const table = page.core.ask("open_built_in", { code: chooser.value });
    page.record();
    page.go({ step: "review", table });
  }
  return [
    field(t("built_in_label"), chooser, t("built_in_help")),
    actions(button(t("built_in_submit"), open, { class: "primary" })),
  ];
}

/** @param {Page} page */
function clear(page) {
  page.keeper.startOver();
  page.outcomes = [];
  page.remove({ op: "clear", forms: page.typing.all().map(({ id }) => id) });
}

/** @param {Page} page */
export const loadStep = (page) => [
  dropArea(page, t("drop_help")),
  outcomeList(page),
  draftList(page),
  folded(t("paste"), pasteForm(page)),
  folded(t("built_in"), builtInChoice(page)),
  folded(t("clear"), hint(t("clear_help")), actions(button(t("clear_submit"), () => clear(page)))),
];

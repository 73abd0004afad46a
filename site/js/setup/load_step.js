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
  lineItem,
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
/** @typedef {import("./types.js").Question} Question */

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

/**
 * Shows what has come of an answer in place of the question.
 * @param {Page} page @param {Question} question @param {object} fields @throws {Refusal}
 */
function answer(page, question, fields) {
  /** @type {Outcome[]} */
  const answered = page.core.ask("answer", { question: question.text, ...fields });
  const all = listed(page).flatMap((each) => (each.text === question.text ? answered : each));
  page.typing.put(codeFormId(question), undefined);
  page.loaded(answered, all);
}

const codeFormId = (/** @type {Question} */ { town }) => `code ${town}`;

/** @param {Page} page @param {Question} question */
function codeForm(page, question) {
  const inName = /(?<!\d)\d{7}(?!\d)/.exec(question.file)?.[0];
  const code = input("code", inName, { inputmode: "numeric", required: true, size: 10 });
  const fictional = options(
    "checkbox",
    t("fictional_legend"),
    "fictional",
    [{ value: "yes", label: t("fictional_town") }],
    [],
  );
  fictional.addEventListener("input", () => {
    code.value ||= question.freeCode ?? "";
  });
  return form(
    page,
    { id: codeFormId(question), label: "" },
    ({ one }) => answer(page, question, { take: true, code: one("code"), fictional: one("fictional") !== "" }),
    field(t("code_of", { name: question.town }), code, t("code_help")),
    fictional,
    actions(
      submit(t("load_with_code")),
      buttonFor(t("skip_file"), question.file, () => answer(page, question, { take: false })),
    ),
  );
}

/** @param {Page} page @param {Question} question */
function choice(page, question) {
  const failure = el("div", { class: "error", role: "alert" });
  const reply = (/** @type {string} */ label, /** @type {boolean} */ take) =>
    buttonFor(t(label), question.work ? question.text : question.file, () => {
      try {
        answer(page, question, { take });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        failure.textContent = error.message;
      }
    });
  const [take, leave] = question.work ? ["carry", "carry_not"] : ["replace", "leave_out"];
  return [actions(reply(take, true), reply(leave, false)), failure];
}

/**
 * The last outcomes, less the questions that have since been settled, and then the earlier questions.
 * @param {Page} page @returns {Outcome[]}
 */
function listed(page) {
  const open = new Set(page.overview.questions.map(({ text }) => text));
  const shown = page.outcomes.filter(({ kind, text }) => kind !== "question" || open.delete(text));
  return [...shown, ...Array.from(open, (text) => ({ kind: /** @type {const} */ ("question"), text }))];
}

/** @param {Page} page */
export function outcomeList(page) {
  const items = listed(page).map(({ kind, text }) => {
    const question = page.overview.questions.find((each) => kind === "question" && each.text === text);
    const [first, ...more] = text.split("\n");
    return el(
      "li",
      {},
      el("p", {}, chip(t(`outcome_${question?.town ? "code" : kind}`), !["done", "kept"].includes(kind)), first),
      more.map((line) => el("div", {}, line)),
      question && (question.town ? codeForm(page, question) : choice(page, question)),
    );
  });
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
    lineItem(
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

// The frame of the setup page: its steps, its address, and the one way in which the work changes.
import { annexStep } from "./annex_step.js";
import { actions, el, nodes, setTexts, t } from "./dom.js";
import { guardDoubleClicks } from "./double_click.js";
import { pageHeader } from "./header.js";
import { History } from "./history.js";
import { loadFiles } from "./intake.js";
import { Keeper } from "./keeper.js";
import { loadStep } from "./load_step.js";
import { overlayStep } from "./overlay_step.js";
import { reviewStep } from "./review_step.js";
import { saveStep } from "./save_step.js";
import { settingsStep } from "./settings_step.js";
import { Typing } from "./typing.js";

/** @typedef {import("./types.js").Outcome} Outcome */

/** @type {Record<string, (page: Page) => import("./dom.js").Children>} */
const STEPS = {
  load: loadStep,
  review: reviewStep,
  annexes: annexStep,
  overlays: overlayStep,
  settings: settingsStep,
  save: saveStep,
};
const STATUS_MILLISECONDS = 8000;

export class Page {
  step = "load";
  language = navigator.language.startsWith("ja") ? "ja" : "en";
  /** The subject of the table in view. */
  table = "";
  /** The town whose annexes are in view. */
  town = "";
  /** Of the last files loaded. @type {Outcome[]} */
  outcomes = [];
  /** The editors that were opened on this step, by their forms' ids. @type {Set<string>} */
  opened = new Set();
  /** @type {import("./types.js").Overview} */
  overview;
  #header = { element: el("header"), update() {} };
  #storage = el("p", { class: "error", role: "alert" });
  #status = el("p", { class: "toast", role: "status" });
  #statusTimer = 0;
  #body = el("div");
  #shownStep = "";
  #loading = Promise.resolve();

  /** @param {import("./core.js").Core} core */
  static async start(core) {
    /** @type {Page | undefined} */
    let page;
    const typing = new Typing(() => keeper.keep());
    const keeper = new Keeper(core, typing, () => {
      if (page) page.#showStorage();
    });
    await keeper.restore();
    page = new Page(core, typing, keeper);
    page.#show();
  }

  /** @param {import("./core.js").Core} core @param {Typing} typing @param {Keeper} keeper */
  constructor(core, typing, keeper) {
    this.core = core;
    this.typing = typing;
    this.keeper = keeper;
    this.history = new History(core, typing);
    keeper.startFrom(this.history.now);
    this.overview = this.#speak(this.language);
    this.#readAddress();
  }

  #show() {
    document.getElementById("start")?.remove();
    document.body.prepend(this.#header.element, el("main", {}, this.#storage, this.#body, this.#status));
    this.render();
    guardDoubleClicks();
    addEventListener("hashchange", () => {
      this.#readAddress();
      this.outcomes = [];
      this.say("");
      this.render("h2");
    });
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => this.#takeFiles(event, event.dataTransfer));
    addEventListener("paste", (event) => this.#paste(event));
    addEventListener("beforeunload", (event) => this.keeper.behind && event.preventDefault());
    for (const type of ["error", "unhandledrejection"]) addEventListener(type, () => this.say(t("failed")));
  }

  /** The place of the table in view among the core's drafts. */
  get draft() {
    return Math.max(
      0,
      this.overview.drafts.findIndex(({ subject }) => subject === this.table),
    );
  }

  /** How many forms and files would be missing from what is saved now. */
  get unapplied() {
    return this.typing.unapplied().length + this.overview.questions.length;
  }

  /** @param {File[]} files @param {() => void} [onTaken] called unless one is refused */
  load(files, onTaken) {
    this.#loading = this.#loading
      .then(async () => {
        const outcomes = await loadFiles(this, files);
        if (outcomes.every(({ kind }) => kind !== "error")) onTaken?.();
        this.loaded(outcomes, outcomes);
      })
      .catch(() => this.say(t("failed")));
  }

  /** @param {Outcome[]} fresh @param {Outcome[]} all those to show */
  loaded(fresh, all) {
    this.outcomes = all;
    this.table = fresh.find((outcome) => outcome.table)?.table ?? this.table;
    this.record();
    this.say("");
    this.go({ step: this.step === "annexes" ? "annexes" : "load" }, "#outcomes h3");
    this.#body.querySelector("#outcomes")?.scrollIntoView({ block: "nearest" });
  }

  /**
   * Changes the work, keeps it and shows it.
   * @param {string} op @param {object} fields @param {string} [focus] a selector @throws {import("./core.js").Refusal}
   */
  change(op, fields, focus = "h2") {
    this.changeInPlace(op, fields);
    this.outcomes = [];
    this.render(focus);
  }

  /** The same, for a form that already shows the change and must keep its focus. @param {string} op @param {object} fields */
  changeInPlace(op, fields) {
    this.core.ask(op, { draft: this.draft, ...fields });
    this.record();
    this.say(t("changed"));
  }

  /**
   * Takes something away, and says how to get it back.
   * @param {{ op?: string, fields?: object, forms?: string[] }} what a request, and the forms whose typing goes
   * @param {string} [focus] a selector
   */
  remove({ op, fields, forms = [] }, focus = "h2") {
    if (op) this.core.ask(op, { draft: this.draft, ...fields });
    if (op || forms.some((id) => this.typing.get(id))) this.say(t(op ? "removed" : "discarded"));
    for (const id of forms) this.opened.delete(id);
    this.record(forms);
    this.outcomes = [];
    this.render(focus);
  }

  /** @param {"undo" | "redo"} way */
  move(way) {
    this.history.move(way);
    this.record();
    this.say(t(way === "undo" ? "undone" : "redone"));
    this.outcomes = [];
    this.render("h2");
  }

  /** Makes a step for undo of whatever the core was asked to change, and keeps it. @param {string[]} [discarded] */
  record(discarded) {
    this.history.record(discarded);
    this.overview = this.core.ask("overview");
    this.keeper.keep(this.history.now);
  }

  /** @param {{ step?: string, table?: string, town?: string }} where @param {string} [focus] a selector */
  go({ step = this.step, table = this.table, town = this.town }, focus = "h2") {
    history[step === this.step ? "replaceState" : "pushState"](null, "", this.link({ step, table, town }));
    Object.assign(this, { step, table, town });
    this.render(focus);
  }

  /** The address of this view, but for `changes`. @param {Record<string, string>} changes */
  link(changes) {
    const address = { step: this.step, lang: this.language, table: this.table, town: this.town, ...changes };
    return `#${new URLSearchParams(Object.entries(address).filter(([, value]) => value))}`;
  }

  say(/** @type {string} */ text) {
    this.#status.textContent = text;
    this.#status.classList.remove("unseen");
    clearTimeout(this.#statusTimer);
    this.#statusTimer = window.setTimeout(() => this.#status.classList.add("unseen"), STATUS_MILLISECONDS);
  }

  /** @param {string} [focus] a selector */
  render(focus) {
    // Browsers differ on whether a field that is taken off the page counts as left.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const names = Object.keys(STEPS);
    const sameStep = this.#shownStep === this.step;
    const unfolded = sameStep ? Array.from(this.#body.querySelectorAll("details[open]"), titleOf) : [];
    if (!sameStep) this.opened.clear();
    this.#shownStep = this.step;
    document.title = `${t(`step_${this.step}`)} - ${t("title")}`;
    this.#body.replaceChildren(
      ...nodes([
        el("h2", { tabindex: -1 }, t(`step_${this.step}`)),
        el("p", { class: "lead" }, t(`lead_${this.step}`)),
        STEPS[this.step](this),
        this.#onward(names.slice(names.indexOf(this.step) + 1)),
      ]),
    );
    for (const fold of this.#body.querySelectorAll("details")) {
      const typed = [...fold.querySelectorAll("form")].some((form) => this.typing.get(form.dataset.place ?? ""));
      fold.open ||= typed || unfolded.includes(titleOf(fold));
    }
    const header = pageHeader(this, names);
    this.#header.element.replaceWith(header.element);
    this.#header = header;
    this.#showStorage();
    const target = focus && (this.#body.querySelector(focus) ?? this.#body.querySelector("h2"));
    if (target instanceof HTMLElement) target.focus();
    if (focus === "h2") scrollTo(0, 0);
  }

  /** @param {string[]} later the steps after this one, of which only the last is needed */
  #onward([next, ...later]) {
    const link = (/** @type {string} */ step, /** @type {string} */ label) =>
      el("a", { class: "button", href: this.link({ step }) }, label);
    return (
      next &&
      actions(
        link(next, t("next", { step: t(`step_${next}`) })),
        this.step !== "load" && later.length > 0 && link("save", t("skip_to_save")),
      )
    );
  }

  #readAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    this.step = Object.keys(STEPS).find((name) => name === address.get("step")) ?? "load";
    this.table = address.get("table") ?? this.table;
    this.town = address.get("town") ?? this.town;
    const language = ["ja", "en"].find((code) => code === address.get("lang")) ?? this.language;
    if (language !== this.language) this.overview = this.#speak(language);
  }

  /** @param {string} language @returns {import("./types.js").Overview} in that language */
  #speak(language) {
    this.language = document.documentElement.lang = language;
    setTexts(this.core.ask("language", { name: language }));
    return this.core.ask("overview");
  }

  #showStorage() {
    const { state, behind } = this.keeper;
    const warning = state.startsWith("storage_") ? t(state) : "";
    if (this.#storage.textContent !== warning) this.#storage.textContent = warning;
    this.#body.toggleAttribute("data-waiting", behind && !warning);
    this.#header.update();
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) return;
    // Excel puts a picture of the cells on the clipboard beside their text, so text goes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.includes("\n")) this.load([new File([text], t("pasted"))]);
    else this.#takeFiles(event, event.clipboardData);
  }

  /** @param {Event} event @param {DataTransfer | null} transfer */
  #takeFiles(event, transfer) {
    if (!transfer?.files.length) return;
    event.preventDefault();
    this.load([...transfer.files]);
  }
}

const titleOf = (/** @type {Element} */ fold) => fold.firstElementChild?.textContent;

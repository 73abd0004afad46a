// The frame of the setup page: its steps, language, undo, and the messages about storage.
import { annexStep } from "./annex_step.js";
import { actions, button, el, nodes, setTexts, t } from "./dom.js";
import { loadFiles } from "./intake.js";
import { Keeper } from "./keeper.js";
import { loadStep } from "./load_step.js";
import { overlayStep } from "./overlay_step.js";
import { reviewStep } from "./review_step.js";
import { saveStep } from "./save_step.js";
import { settingsStep } from "./settings_step.js";

/** @type {Record<string, (page: Page) => import("./dom.js").Children>} */
const STEPS = {
  load: loadStep,
  review: reviewStep,
  annexes: annexStep,
  overlays: overlayStep,
  settings: settingsStep,
  save: saveStep,
};
const ANNEX_CHANGES = ["set_coasts", "remove_annex", "undo", "clear"];
const STATUS_MILLISECONDS = 8000;

export class Page {
  step = "load";
  language = navigator.language.startsWith("ja") ? "ja" : "en";
  /** The table in view. */
  draft = 0;
  /** The town whose annexes are in view. */
  town = "";
  /** Of the last files loaded. @type {import("./types.js").Outcome[]} */
  outcomes = [];
  /** @type {import("./types.js").Overview} */
  overview;
  #header = el("header");
  #storage = el("p", { class: "error", role: "alert" });
  #kept = el("span", { class: "hint" });
  #status = el("p", { class: "toast", role: "status" });
  #statusTimer = 0;
  #body = el("div");
  #loading = Promise.resolve();

  /** @param {import("./core.js").Core} core */
  constructor(core) {
    this.core = core;
    this.keeper = new Keeper(core, () => this.#showStorage());
    this.#readAddress();
    this.overview = core.ask("overview");
  }

  async start() {
    await this.keeper.restore();
    document.getElementById("start")?.remove();
    document.body.prepend(this.#header, el("main", {}, this.#storage, this.#body, this.#status));
    this.render();
    addEventListener("hashchange", () => {
      this.#readAddress();
      this.outcomes = this.outcomes.filter((outcome) => outcome.source);
      this.say("");
      this.render("h2");
    });
    addEventListener("click", (event) => this.#guardTyping(event));
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => this.#takeFiles(event, event.dataTransfer));
    addEventListener("paste", (event) => this.#paste(event));
    addEventListener(
      "beforeunload",
      (event) => this.core.canUndo && this.keeper.state !== "kept" && event.preventDefault(),
    );
    addEventListener("error", () => this.say(t("failed")));
  }

  /** @param {File[]} files */
  load(files) {
    this.#loading = this.#loading.then(() => loadFiles(this, files)).catch(() => this.say(t("failed")));
  }

  /** @param {import("./types.js").Outcome[]} outcomes */
  loaded(outcomes) {
    this.outcomes = outcomes;
    this.draft = outcomes.find((outcome) => outcome.draft !== undefined)?.draft ?? this.draft;
    this.keeper.keep({ annexes: true });
    this.say("");
    this.go(this.step === "annexes" ? "annexes" : "load", "#outcomes h3");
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
    this.keeper.keep({ annexes: ANNEX_CHANGES.includes(op), overwrite: op === "clear" });
    this.overview = this.core.ask("overview");
    this.#header.querySelector("button")?.removeAttribute("disabled");
    this.say(t(op === "undo" ? "undone" : "changed"));
  }

  /** @param {string} step */
  go(step, focus = "h2") {
    if (step !== this.step) history.pushState(null, "", this.#link(step));
    this.step = step;
    this.render(focus);
  }

  say(/** @type {string} */ text) {
    this.#status.textContent = text;
    this.#status.classList.remove("unseen");
    clearTimeout(this.#statusTimer);
    this.#statusTimer = window.setTimeout(() => this.#status.classList.add("unseen"), STATUS_MILLISECONDS);
  }

  /** @param {string} [focus] a selector */
  render(focus) {
    this.overview = this.core.ask("overview");
    this.draft = Math.max(0, Math.min(this.draft, this.overview.drafts.length - 1));
    const names = Object.keys(STEPS);
    document.title = `${t(`step_${this.step}`)} - ${t("title")}`;
    this.#header.replaceChildren(this.#bar(), this.#steps(names));
    this.#body.replaceChildren(
      ...nodes([
        el("h2", { tabindex: -1 }, t(`step_${this.step}`)),
        el("p", { class: "lead" }, t(`lead_${this.step}`)),
        STEPS[this.step](this),
        this.#onward(names.slice(names.indexOf(this.step) + 1)),
      ]),
    );
    this.#showStorage();
    const target = focus && (this.#body.querySelector(focus) ?? this.#body.querySelector("h2"));
    if (target instanceof HTMLElement) target.focus();
    if (focus === "h2") scrollTo(0, 0);
  }

  /** @param {string[]} later the steps after this one, of which only the last is needed */
  #onward([next, ...later]) {
    const link = (/** @type {string} */ step, /** @type {string} */ label) =>
      el("a", { class: "button", href: this.#link(step) }, label);
    return (
      next &&
      actions(
        link(next, t("next", { step: t(`step_${next}`) })),
        this.step !== "load" && later.length > 0 && link("save", t("skip_to_save")),
      )
    );
  }

  /** Leaving a step would throw away what has been typed into a form and not applied. @param {MouseEvent} event */
  #guardTyping(event) {
    const leaves = event.target instanceof Element && event.target.closest("a[href^='#']");
    if (leaves && this.#body.querySelector("form[data-typed]") && !confirm(t("unapplied"))) event.preventDefault();
  }

  #bar() {
    const other = this.language === "ja" ? "en" : "ja";
    return el(
      "div",
      { class: "bar" },
      el("h1", {}, t("title")),
      this.#kept,
      button(t("undo"), () => this.change("undo", {}), { disabled: !this.core.canUndo }),
      el("a", { class: "button", href: this.#link(this.step, other), lang: other }, t("other_language")),
    );
  }

  /** @param {string[]} names */
  #steps(names) {
    const link = (/** @type {string} */ name) =>
      el("a", { href: this.#link(name), "aria-current": name === this.step && "step" }, t(`step_${name}`));
    return el(
      "nav",
      { "aria-label": t("steps") },
      el(
        "ol",
        {},
        names.map((name) => el("li", {}, link(name))),
      ),
    );
  }

  /** @param {string} step */
  #link(step, lang = this.language) {
    return `#${new URLSearchParams({ step, lang })}`;
  }

  #readAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    this.step = Object.keys(STEPS).find((name) => name === address.get("step")) ?? "load";
    this.language = ["ja", "en"].find((code) => code === address.get("lang")) ?? this.language;
    document.documentElement.lang = this.language;
    setTexts(this.core.ask("language", { name: this.language }));
  }

  #showStorage() {
    const { state } = this.keeper;
    const warning = state.startsWith("storage_") ? t(state) : "";
    if (this.#storage.textContent !== warning) this.#storage.textContent = warning;
    this.#kept.textContent = state === "kept" ? t("kept") : "";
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

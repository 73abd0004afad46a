// The top of the page: undo, the steps, and whether the work is kept.
import { button, el, t } from "./dom.js";

/**
 * `update` changes it in place and never moves it, since it runs when a field is left: between the press and the
 * release of a click.
 * @param {import("./page.js").Page} page @param {string[]} steps
 */
export function pageHeader(page, steps) {
  const other = page.language === "ja" ? "en" : "ja";
  const kept = el("p", { class: "hint kept" });
  const unapplied = el("a", { class: "unapplied", href: page.link({ step: "save" }) });
  const undo = button(t("undo"), () => page.move("undo"));
  const redo = button(t("redo"), () => page.move("redo"));
  const stepLink = (/** @type {string} */ step) =>
    el(
      "li",
      {},
      el("a", { href: page.link({ step }), "aria-current": step === page.step && "step" }, t(`step_${step}`)),
    );
  const element = el(
    "header",
    {},
    el(
      "div",
      { class: "bar" },
      el("h1", {}, t("title")),
      el("div", { class: "tools" }, unapplied, undo, redo),
      el("a", { class: "button", href: page.link({ lang: other }), lang: other }, t("other_language")),
      kept,
    ),
    el("nav", { "aria-label": t("steps") }, el("ol", {}, steps.map(stepLink))),
  );

  function update() {
    const { state, lasting } = page.keeper;
    const count = page.unapplied;
    kept.textContent = state === "kept" ? t(lasting ? "kept_lasting" : "kept_for_now") : "";
    unapplied.textContent = t("unapplied_count", { count });
    unapplied.hidden = count === 0;
    undo.disabled = !page.history.canUndo;
    redo.disabled = !page.history.canRedo;
  }
  return { element, update };
}

// The page's forms. Each says where it is, and so gets back what was typed into it (typing.js).
import { Refusal } from "./core.js";
import { el, uniqueId } from "./dom.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./typing.js").Place} Place */
/** @typedef {import("./typing.js").Values} Values */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {(values: ReturnType<typeof valuesOf>) => unknown} Send applies them, or throws a Refusal */

export const formSelector = (/** @type {string} */ id) => `form[data-place="${CSS.escape(id)}"]`;

/** @param {HTMLFormElement} element */
const controlsOf = (element) => /** @type {Control[]} */ ([...element.querySelectorAll("[name]")]);

/** @param {Control} control @returns {control is HTMLInputElement & { type: "checkbox" | "radio" }} */
const isTicked = (control) => control.type === "checkbox" || control.type === "radio";

/** @param {HTMLFormElement} element */
function read(element) {
  /** @type {Values} */
  const values = {};
  for (const control of controlsOf(element)) {
    values[control.name] ??= [];
    if (!isTicked(control) || control.checked) values[control.name].push(control.value);
  }
  return values;
}

/** @param {HTMLFormElement} element @param {Values} values */
function write(element, values) {
  /** @type {Values} */
  const left = structuredClone(values);
  for (const control of controlsOf(element).filter(({ name }) => name in values)) {
    if (isTicked(control)) control.checked = values[control.name].includes(control.value);
    else control.value = left[control.name].shift() ?? "";
  }
}

/** @param {HTMLFormElement} element */
export function valuesOf(element) {
  const values = read(element);
  return {
    one: (/** @type {string} */ name) => values[name]?.[0] ?? "",
    all: (/** @type {string} */ name) => values[name] ?? [],
  };
}

/** Shows the cause, and marks the controls that it is about. @param {HTMLFormElement} element @param {Refusal} [refusal] */
function showRefusal(element, refusal) {
  const note = /** @type {HTMLElement} */ (element.lastElementChild);
  note.textContent = refusal?.message ?? "";
  const controls = controlsOf(element);
  for (const control of controls) {
    const marked = refusal && (controls.length === 1 || control.name === refusal.field);
    const notes = (control.getAttribute("aria-describedby") ?? "").split(" ").filter((id) => id && id !== note.id);
    control.setAttribute("aria-describedby", (marked ? [...notes, note.id] : notes).join(" "));
    control.setAttribute("aria-invalid", String(Boolean(marked)));
  }
}

/**
 * A form that keeps what is typed until it is applied, and shows a refusal in place. Only the fields that were changed
 * are kept, so that the others follow the work.
 * @param {Page} page
 * @param {Place & { whole?: boolean, slow?: boolean, instant?: boolean }} about
 *   `whole`: its fields make sense only together, so all are kept.
 *   `slow`: sending only starts something, whose end removes the typing.
 *   `instant`: it has no button, and is applied when it is left.
 * @param {Send} send @param {import("./dom.js").Children} children
 */
export function form(page, { whole, slow, instant, ...place }, send, ...children) {
  const { step, typing } = page;
  const note = el("p", { class: "error", role: "alert", id: uniqueId() });
  const element = el("form", { "data-place": place.id }, children, note);
  let applied = read(element);

  function keep() {
    const values = read(element);
    const changed = Object.entries(values).filter(
      ([name, list]) => JSON.stringify(list) !== JSON.stringify(applied[name]),
    );
    const entry = { ...place, step, values: whole ? values : Object.fromEntries(changed) };
    typing.put(place.id, changed.length > 0 ? entry : undefined);
  }

  async function apply() {
    showRefusal(element);
    // Sending may render this form anew, which must then show the work and not the typing.
    const typed = slow ? undefined : typing.put(place.id, undefined);
    try {
      const sent = send(valuesOf(element));
      if (slow) await sent;
      else applied = read(element);
    } catch (cause) {
      if (typed) typing.put(place.id, typed);
      if (!(cause instanceof Refusal)) throw cause;
      showRefusal(element, cause);
      if (!instant) note.scrollIntoView({ block: "nearest" });
    }
  }

  element.addEventListener("input", keep);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    apply();
  });
  const typed = typing.get(place.id);
  if (typed) write(element, typed.values);
  if (instant) {
    const leave = () => typing.get(place.id) && apply();
    for (const type of ["change", "focusout"]) element.addEventListener(type, leave);
    // A reload leaves a field too, and one that was refused gets its mark again.
    if (typed) queueMicrotask(leave);
  }
  return element;
}

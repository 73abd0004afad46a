// Builds elements. Strings always become text nodes, so nothing that was imported is ever parsed as markup.

/** @typedef {Node | string | false | undefined | Children} Child */
/** @typedef {Child[]} Children */
/** @typedef {Record<string, string | number | boolean | undefined | (() => unknown)>} Attributes */
/** @typedef {import("./types.js").Choice} Choice */

/** @type {Record<string, string>} */
let texts = {};
export function setTexts(/** @type {Record<string, string>} */ all) {
  texts = all;
}

/** A text of the part `setup`, or of another by its whole key. @param {string} key @param {object} [values] */
export function t(key, values = {}) {
  const text = texts[key.includes(".") ? key : `setup.${key}`] ?? `[${key}]`;
  return text.replace(/\{(\w+)\}/g, (_, name) => String(Reflect.get(values, name)));
}

/** The core stores JMA's ～ as "~", which most fonts draw as an accent. It reads both. @param {string} text */
export const typeset = (text) => text.replaceAll("~", "～");

/** @param {Children} children @returns {(Node | string)[]} */
export const nodes = (children) => children.flatMap((child) => (Array.isArray(child) ? nodes(child) : child || []));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} [attributes] @param {Children} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodes(children));
  return element;
}

/** @param {string} label @param {() => unknown} onclick @param {Attributes} [attributes] */
export const button = (label, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, label);

/**
 * A button whose name also says what it acts on.
 * @param {string} label @param {string} subject @param {() => unknown} onclick @param {Attributes} [attributes]
 */
export const buttonFor = (label, subject, onclick, attributes = {}) =>
  button(label, onclick, { "aria-label": `${label}: ${subject}`, ...attributes });

export const submit = (/** @type {string} */ label) => el("button", { class: "primary" }, label);
export const hint = (/** @type {string} */ text) => el("p", { class: "hint" }, text);
export const actions = (/** @type {Children} */ ...children) => el("div", { class: "actions" }, children);
export const columns = (/** @type {Children} */ ...children) => el("div", { class: "columns" }, children);
export const lineItem = (/** @type {Children} */ ...children) => el("li", { class: "line" }, children);
export const rows = (/** @type {HTMLElement[]} */ items) => items.length > 0 && el("ul", { class: "rows" }, items);
export const chip = (/** @type {string} */ text, grave = false) =>
  el("span", { class: grave ? "chip grave" : "chip" }, text);

/** @param {string} title @param {Children} children */
export const card = (title, ...children) =>
  el("section", { class: "card" }, el("h3", { tabindex: -1 }, title), children);

/** @param {string} title @param {Children} children */
export const folded = (title, ...children) => el("details", { class: "card" }, el("summary", {}, title), children);

let serial = 0;
export const uniqueId = () => `field-${++serial}`;

/** @param {string} label @param {HTMLElement} control @param {string} [help] */
export function field(label, control, help) {
  control.id ||= uniqueId();
  const note = help ? el("span", { class: "hint", id: `${control.id}-help` }, help) : undefined;
  if (note) control.setAttribute("aria-describedby", note.id);
  return el("div", { class: "field" }, el("label", { for: control.id }, label), note, control);
}

/** @param {string} name @param {string | number} [value] @param {Attributes} [attributes] */
export const input = (name, value = "", attributes = {}) =>
  el("input", { name, value, autocomplete: "off", ...attributes });

/** @param {string} name @param {string} [value] @param {Attributes} [attributes] */
export const textarea = (name, value = "", attributes = {}) => el("textarea", { name, rows: 3, ...attributes }, value);

/** @param {string} name @param {Choice[]} choices @param {string} [chosen] @param {Attributes} [attributes] */
export const select = (name, choices, chosen, attributes = {}) =>
  el(
    "select",
    { name, ...attributes },
    choices.map(({ value, label }) => el("option", { value, selected: value === chosen }, label)),
  );

/**
 * @param {"checkbox" | "radio"} type @param {string} legend @param {string} name
 * @param {Choice[]} choices @param {string[]} chosen
 */
export const options = (type, legend, name, choices, chosen) =>
  el(
    "fieldset",
    {},
    el("legend", {}, legend),
    choices.map(({ value, label }) =>
      el("label", { class: "option" }, el("input", { type, name, value, checked: chosen.includes(value) }), label),
    ),
  );

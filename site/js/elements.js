// The HTML element that stands for each role of the semantic tree, and how its description is put on it.

/** Tag and input type. Any other role is ARIA's own, on a div. @type {Record<string, [string, string?]>} */
const TAGS = {
  pane: ["div"],
  track: ["div"],
  text: ["p"],
  rich: ["p"],
  span: ["span"],
  button: ["button", "button"],
  link: ["a"],
  checkbox: ["input", "checkbox"],
  radio: ["input", "radio"],
  slider: ["input", "range"],
  textbox: ["input", "text"],
  searchbox: ["input", "search"],
  textarea: ["textarea"],
  combobox: ["select"],
};

/**
 * @typedef {object} Node
 * @property {number} id
 * @property {string} role
 * @property {HTMLElement} element
 * @property {string} content
 * @property {Map<string, string>} attributes
 * @property {number[]} rect
 * @property {number} scroll
 * @property {HTMLElement} [description] hidden, outside the mirror
 * @property {boolean} [typing] the visitor's unfinished text must not be overwritten
 */

/** @param {number} id @param {string} role @returns {Node} */
export function createNode(id, role) {
  const [tag, type] = TAGS[role] ?? ["div"];
  const element = document.createElement(tag);
  if (type) element.setAttribute("type", type);
  if (!TAGS[role]) element.setAttribute("role", role);
  if (role === "application") element.tabIndex = 0;
  if (type === "text" || type === "search" || tag === "textarea") {
    element.className = "field";
    element.spellcheck = false;
    element.setAttribute("autocomplete", "off");
    element.setAttribute("autocapitalize", "off");
  }
  return { id, role, element, content: "", attributes: new Map(), rect: [], scroll: 0 };
}

/** Puts back the value and the tick that the application last gave. @param {Node} node */
export function restoreValue({ element, attributes, typing }) {
  if (!element.matches("input, textarea, select") || typing) return;
  const input = /** @type {HTMLInputElement} */ (element);
  const value = attributes.get("value") ?? "";
  if (attributes.has("checked")) input.checked = attributes.get("checked") === "true";
  else if (input.value !== value) input.value = value;
}

/** @param {Node} node */
function listOptions({ element, attributes }) {
  const labels = (attributes.get("options") ?? "").split("\n").slice(0, -1);
  element.replaceChildren(...labels.map((label, index) => new Option(label, String(index))));
  const prompt = attributes.get("data-prompt");
  if (prompt) element.prepend(Object.assign(new Option(prompt, ""), { disabled: true }));
}

let descriptions = 0;

/** By reference, since VoiceOver on iOS 16 does not speak aria-description. @param {Node} node */
function setDescription(node) {
  const text = node.attributes.get("aria-description") ?? "";
  if (!text && !node.description) return;
  node.description ??= document.body.appendChild(
    Object.assign(document.createElement("span"), { id: `description-${++descriptions}`, hidden: true }),
  );
  node.description.textContent = text;
  node.element.setAttribute("aria-describedby", node.description.id);
}

/** @param {HTMLElement} element @param {string} name @param {string} value */
function setAttribute(element, name, value) {
  if (["value", "checked", "options", "aria-description"].includes(name)) return;
  if (name === "href") {
    // Addresses come from operators' settings too: none may run a script.
    const { protocol, origin } = Object.assign(document.createElement("a"), { href: value });
    if (!["http:", "https:", "mailto:", "tel:", location.protocol].includes(protocol)) return;
    const away = protocol.startsWith("http") && (origin !== location.origin || window.top !== window);
    if (away) Object.assign(element, { target: "_blank", rel: "noopener noreferrer" });
  }
  element.setAttribute(name, value);
}

/** @param {Node} node @param {string} content @param {string} packed names and values, each ended by U+001F */
export function describe(node, content, packed) {
  const { element, attributes: old } = node;
  if (content !== node.content) {
    element.textContent = node.content = content;
    element.classList.add("worded");
  }
  const parts = packed.split("\x1f");
  node.attributes = new Map();
  for (let i = 0; i + 1 < parts.length; i += 2) {
    node.attributes.set(parts[i], parts[i + 1]);
    if (old.get(parts[i]) !== parts[i + 1]) setAttribute(element, parts[i], parts[i + 1]);
  }
  for (const name of old.keys()) if (!node.attributes.has(name)) element.removeAttribute(name);
  const changed = (/** @type {string} */ name) => old.get(name) !== node.attributes.get(name);
  if (changed("aria-description")) setDescription(node);
  if (["options", "data-prompt"].some(changed)) listOptions(node);
  if (["value", "checked", "options", "min", "max"].some(changed)) restoreValue(node);
}

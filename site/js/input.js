// Turns what happens to the mirror's elements into the module's events. Scrolling, zoom, focus and text entry are the
// browser's own: nothing here cancels them.
import { restoreValue } from "./elements.js";

/** @typedef {import("./elements.js").Node} Node */

// Event::Kind in ui/widgets/event.h.
export const KIND = {
  press: 1,
  edit: 2,
  commit: 3,
  submit: 4,
  key: 5,
  dismiss: 6,
  zoom: 7,
  down: 8,
  move: 9,
  up: 10,
  hover: 11,
  leave: 12,
};

/**
 * Tells the module of an event at a point of a node.
 * @param {import("./frames.js").Frames} frames @param {number} kind @param {Node} node
 * @param {{ clientX: number, clientY: number }} at
 */
export function reportAt(frames, kind, node, at, bounds = node.element.getBoundingClientRect(), text = "") {
  const scale = node.rect[2] / (bounds.width || 1);
  frames.send("event", [kind, node.id, (at.clientX - bounds.x) * scale, (at.clientY - bounds.y) * scale], text);
}

const FIGURE_KEYS = [
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  "ArrowDown",
  "Home",
  "End",
  "PageUp",
  "PageDown",
  "Enter",
  "+",
  "-",
];
/** Shares of a pane's height. @type {Record<string, number>} */
const SCROLL_KEYS = { ArrowDown: 0.1, ArrowUp: -0.1, PageDown: 0.9, PageUp: -0.9, " ": 0.9, End: 1e4, Home: -1e4 };

/** @param {import("./mirror.js").Mirror} mirror @param {import("./frames.js").Frames} frames @param {AbortSignal} signal */
export function watchInput({ root, nodeOf }, frames, signal) {
  /**
   * @template {keyof HTMLElementEventMap} Type
   * @param {Type} type
   * @param {(node: Node, event: HTMLElementEventMap[Type]) => void} handle
   */
  function on(type, handle) {
    const listener = (/** @type {HTMLElementEventMap[Type]} */ event) => {
      const node = nodeOf(event.target);
      if (node) handle(node, event);
    };
    root.addEventListener(type, listener, { capture: true, signal });
  }
  /** @param {number} kind @param {Node} node */
  const report = (kind, { id, element }, text = /** @type {HTMLInputElement} */ (element).value ?? "") =>
    frames.send("event", [kind, id, 0, 0], text);
  // The application may have refused what the browser has already done to the element.
  const restoreLater = (/** @type {Node} */ node) => frames.after(() => restoreValue(node));
  /** Hands over what was typed or chosen. @param {number} kind @param {Node} node */
  function finish(kind, node) {
    node.typing = false;
    report(kind, node);
    restoreLater(node);
  }

  /** @type {{ element: Element, top: number } | undefined} */
  let clicked;
  on("click", (node, event) => {
    if (!["button", "checkbox", "radio"].includes(node.role)) return;
    // The second half of a double click must not act on what the first has brought under the pointer.
    const displaced = clicked && clicked.element.getBoundingClientRect().top !== clicked.top;
    if (event.detail > 1 && displaced && node.element !== clicked?.element) return event.preventDefault();
    clicked = { element: node.element, top: node.element.getBoundingClientRect().top };
    report(KIND.press, node);
    for (const sibling of node.role === "button" ? [] : (node.element.parentElement?.children ?? [])) {
      const other = nodeOf(sibling);
      if (other?.attributes.has("checked")) restoreLater(other);
    }
  });

  // A pointer moves a slider through its track (pointer.js), so what the browser makes of the same event is undone.
  let pointing = false;
  for (const type of /** @type {const} */ (["mousedown", "mouseup", "touchstart", "touchmove", "touchend"])) {
    const note = (/** @type {Event} */ event) => {
      if (nodeOf(event.target)?.role !== "slider") return;
      if (type === "mousedown") event.preventDefault();
      if (!pointing) setTimeout(() => (pointing = false));
      pointing = true;
    };
    root.addEventListener(type, note, { capture: true, passive: type !== "mousedown", signal });
  }
  /** @param {Node} node */
  function slide(node) {
    if (pointing) return restoreValue(node);
    restoreLater(node);
    report(KIND.edit, node);
  }

  on("input", (node, event) => {
    if (node.role === "slider") return slide(node);
    if (!node.element.classList.contains("field")) return;
    node.typing = node.attributes.has("data-figure") || /** @type {InputEvent} */ (event).isComposing;
    report(KIND.edit, node);
  });
  on("compositionend", (node) => {
    node.typing = node.attributes.has("data-figure");
  });
  on("change", (node) => {
    // VoiceOver on iOS 15 and 16 moves a slider with this event alone.
    if (node.role === "slider") return slide(node);
    if (node.role === "combobox" || node.element.classList.contains("field")) finish(KIND.commit, node);
  });
  /** @param {Node} node */
  function selectWhole({ element, attributes }) {
    if (attributes.has("data-figure") || attributes.has("readonly")) /** @type {HTMLInputElement} */ (element).select();
  }
  on("focusin", selectWhole);
  // WebKit puts the caret in after the focus and the click have come, which undoes that.
  let entering = false;
  on("pointerdown", (node) => {
    entering = document.activeElement !== node.element;
  });
  on("click", (node) => {
    if (entering) setTimeout(() => node.typing || document.activeElement !== node.element || selectWhole(node));
  });
  on("focusout", (node) => {
    if (node.typing) finish(KIND.commit, node);
  });

  on("keydown", (node, event) => {
    // Safari ends an IME's conversion before its Enter, which it marks only by this code.
    if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey || event.altKey) return;
    const dialog = event.key === "Escape" && nodeOf(node.element.closest("[aria-modal]"));
    const key = event.key === " " ? "Enter" : event.key;
    if (dialog) {
      report(KIND.dismiss, dialog);
    } else if (node.role === "application" && FIGURE_KEYS.includes(key)) {
      event.preventDefault();
      report(KIND.key, node, key);
    } else if (event.key === "Enter" && (node.role === "textbox" || node.role === "searchbox")) {
      event.preventDefault();
      finish(KIND.submit, node);
    }
  });

  on("scroll", (node) => {
    node.scroll = node.element.scrollTop;
    frames.send("scroll", [node.id, node.scroll]);
  });

  // With the focus outside every pane, the browser would scroll the window, which has nowhere to go.
  const scrollByKey = (/** @type {KeyboardEvent} */ event) => {
    const target = /** @type {Element} */ (event.target);
    const taken = `.scrolls, [aria-modal], input, select, textarea, [role=application]${event.key === " " ? ", button" : ""}`;
    if (!(event.key in SCROLL_KEYS) || event.altKey || target.closest(taken)) return;
    const [pane] = [...root.querySelectorAll(".scrolls")].sort((a, b) => b.clientWidth - a.clientWidth);
    if (!pane) return;
    const before = pane.scrollTop;
    pane.scrollTop += SCROLL_KEYS[event.key] * pane.clientHeight * (event.shiftKey && event.key === " " ? -1 : 1);
    // At the pane's end the key is left to a page that embeds us.
    if (pane.scrollTop !== before) event.preventDefault();
  };
  addEventListener("keydown", scrollByKey, { signal });
}

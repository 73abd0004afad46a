// The mirror: transparent HTML elements over the canvas, one for each node of the semantic tree. It carries out the
// patches of web/app/mirror.cpp, and sees that the keyboard's focus is never lost by one.
import { createNode, describe } from "./elements.js";

/** @typedef {import("./elements.js").Node} Node */

// Patch::Command in web/app/mirror.h.
const [REMOVE, CREATE, PLACE, MOVE, DESCRIBE, EXTEND, SCROLL, FOCUS, REVEAL] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const SIDES = /** @type {const} */ (["left", "top", "width", "height"]);
const CONTROLS = "button, a[href], input, select, textarea";

/** Scrolls our own panes only: scrollIntoView would also move a page that embeds us. @param {Element} element */
export function reveal(element) {
  for (let pane = element.parentElement; pane; pane = pane.parentElement) {
    if (!pane.classList.contains("scrolls")) continue;
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    const [above, below] = [inner.top - outer.top - 16, inner.bottom - outer.bottom + 16];
    pane.scrollTop += ((above < 0 ? above : Math.max(0, Math.min(above, below))) * pane.offsetHeight) / outer.height;
  }
}

/** @param {HTMLElement} element */
function focus(element) {
  if (!element.matches(`${CONTROLS}, [tabindex]`)) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

export function createMirror() {
  const root = document.createElement("div");
  root.className = "kijun-mirror";
  /** @type {Map<number, Node>} */
  const nodes = new Map();
  /** @type {WeakMap<EventTarget, Node>} */
  const owners = new WeakMap();
  /** @type {Element | null} */
  let dialog = null;
  /** @type {Element | null} */
  let opener = null;

  /** @param {Node} node @param {number} parentId @param {number} beforeId */
  function place({ element }, parentId, beforeId) {
    const parent = nodes.get(parentId)?.element ?? root;
    const before = nodes.get(beforeId)?.element ?? null;
    if (element.parentNode === parent && element.previousElementSibling === before) return false;
    const moved = element.parentNode !== null;
    parent.insertBefore(element, before ? before.nextSibling : parent.firstChild);
    return moved;
  }

  /** Returns the element that is to have the focus now that a dialog has opened or closed. @param {Element | null} active */
  function trackDialog(active) {
    const top = root.lastElementChild?.matches("[aria-modal]") ? root.lastElementChild : null;
    if (top === dialog) return null;
    if (!dialog) opener = active;
    dialog = top;
    for (const child of root.children) child.toggleAttribute("inert", top !== null && child !== top);
    return top ? (top.querySelector(CONTROLS) ?? top) : opener;
  }

  /** @param {Int32Array} numbers @param {string[]} texts */
  function apply(numbers, texts) {
    const active = document.activeElement;
    const line = [];
    for (let element = active; element && root.contains(element); element = element.parentElement) line.push(element);
    /** @type {Element | null} */
    let wanted = null;
    const revealed = [];
    let moved = false;

    for (let at = 0, next = 0; at < numbers.length; ) {
      const [command, id] = [numbers[at++], numbers[at++]];
      if (command === CREATE) {
        const created = createNode(id, texts[next++]);
        nodes.set(id, created);
        owners.set(created.element, created);
        continue;
      }
      const node = /** @type {Node} */ (nodes.get(id));
      const { element } = node;
      if (command === REMOVE) {
        nodes.delete(id);
        element.remove();
        node.description?.remove();
      } else if (command === PLACE) {
        moved = place(node, numbers[at++], numbers[at++]) || moved;
      } else if (command === MOVE) {
        for (let side = 0; side < 4; side++, at++) {
          if (node.rect[side] !== numbers[at]) element.style[SIDES[side]] = `${numbers[at]}px`;
          node.rect[side] = numbers[at];
        }
      } else if (command === DESCRIBE) {
        describe(node, texts[next++], texts[next++]);
      } else if (command === EXTEND) {
        const [extent, byKeys] = [numbers[at++], numbers[at++]];
        element.classList.toggle("scrolls", extent > 0);
        element.style.setProperty("--extent", `${extent}px`);
        if (byKeys || element.tabIndex === 0) element.tabIndex = byKeys ? 0 : -1;
      } else if (command === SCROLL) {
        element.scrollTop = node.scroll = numbers[at++];
      } else if (command === FOCUS || command === REVEAL) {
        if (command === FOCUS) wanted = element;
        revealed.push(element);
      }
    }

    // An element that has been moved forgets how far it was scrolled.
    if (moved) for (const node of nodes.values()) if (node.scroll) node.element.scrollTop = node.scroll;
    const byDialog = trackDialog(active);
    const lost = document.activeElement !== active ? line.find((element) => element.isConnected) : null;
    const target = [wanted, byDialog, lost].find((element) => element && element !== root && root.contains(element));
    // An embedded page takes the focus only from itself.
    if (target && (window.top === window || line.length > 0 || document.hasFocus())) {
      focus(/** @type {HTMLElement} */ (target));
    }
    for (const element of revealed) reveal(element);
  }

  /** @param {EventTarget | null} target */
  const nodeOf = (target) => {
    const node = target ? owners.get(target) : undefined;
    return node && nodes.get(node.id) === node ? node : undefined;
  };
  return { root, apply, nodeOf };
}

/** @typedef {ReturnType<typeof createMirror>} Mirror */

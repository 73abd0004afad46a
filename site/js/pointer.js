// The mouse and fingers: hovering, holding − or +, and dragging on tracks and figures. A finger that may be starting
// to scroll moves nothing until it has gone sideways, or has ended as a tap.
import { KIND } from "./input.js";

/** @typedef {import("./elements.js").Node} Node */

const SLOP = 8;
const [REPEAT_AFTER, REPEAT_EVERY] = [500, 90];

/** @param {import("./mirror.js").Mirror} mirror @param {import("./frames.js").Frames} frames @param {AbortSignal} signal */
export function watchPointer({ root, nodeOf }, frames, signal) {
  /** @type {{ node: Node, start: PointerEvent, last: PointerEvent, begun: boolean, bounds: DOMRect } | null} */
  let drag = null;
  /** @type {Node | null} */
  let tapped = null;
  let hovered = "";
  let repeatTimer = 0;
  let repeated = false;

  /** @param {number} kind @param {Node} node @param {MouseEvent} event @param {DOMRect} bounds */
  function report(kind, node, event, bounds) {
    const scale = node.rect[2] / bounds.width;
    frames.send("event", [kind, node.id, (event.clientX - bounds.x) * scale, (event.clientY - bounds.y) * scale]);
  }

  function begin() {
    if (!drag) return;
    drag.begun = true;
    // A field in use would go on showing its old figure.
    if (document.activeElement?.matches(".field")) /** @type {HTMLElement} */ (document.activeElement).blur();
    frames.setDragging(true);
    report(KIND.down, drag.node, drag.start, drag.bounds);
  }

  function end() {
    clearTimeout(repeatTimer);
    if (drag?.begun) report(KIND.up, drag.node, drag.last, drag.bounds);
    frames.setDragging(false);
    drag = null;
  }

  /** @param {PointerEvent} event @param {boolean} held */
  function hover(event, held) {
    const shown = held || (event.pointerType === "mouse" && event.type !== "pointerout");
    const node = shown ? nodeOf(event.target) : undefined;
    const id = node?.element.matches("button, a, select, [type=radio], [type=checkbox]") ? node.id : 0;
    const state = id ? `${id} ${held}` : "";
    if (state !== hovered) frames.redraw("hover", [id, Number(held)]);
    hovered = state;
  }

  /** @param {boolean} begun */
  const setPanning = (begun) => root.parentElement?.classList.toggle("panning", begun);

  /** @param {Node} node @param {number} delay */
  function repeat(node, delay) {
    repeatTimer = window.setTimeout(() => {
      if (!node.element.isConnected || node.attributes.has("aria-disabled")) return;
      repeated = true;
      frames.send("event", [KIND.press, node.id, 0, 0]);
      repeat(node, REPEAT_EVERY);
    }, delay);
  }

  /** @type {{ [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void }} */
  const listeners = {
    pointerdown(event) {
      setPanning(false);
      end();
      tapped = null;
      repeated = false;
      const node = nodeOf(event.target);
      if (!node || !event.isPrimary || event.button !== 0) return;
      hover(event, true);
      if (node.attributes.has("data-repeats")) repeat(node, REPEAT_AFTER);
      if (!node.attributes.has("data-drag")) return;
      drag = { node, start: event, last: event, begun: false, bounds: node.element.getBoundingClientRect() };
      if (event.pointerType === "mouse" || node.attributes.get("data-drag") === "free") begin();
    },
    pointermove(event) {
      if (event.pointerId !== drag?.start.pointerId) return;
      drag.last = event;
      const [across, down] = [event.clientX - drag.start.clientX, event.clientY - drag.start.clientY].map(Math.abs);
      if (!drag.begun && across > SLOP && across > 2 * down) begin();
      if (drag.begun) report(KIND.move, drag.node, event, drag.bounds);
    },
    pointerup(event) {
      // It is a tap only if a click follows: none does when the touch has stopped a scroll.
      if (drag && !drag.begun) tapped = drag.node;
      if (drag && event.pointerType === "mouse")
        drag.node.element.querySelector("input")?.focus({ preventScroll: true });
      end();
      hover(event, false);
    },
    pointercancel(event) {
      setPanning(event.pointerType === "touch");
      end();
      hover(event, false);
    },
    touchend: () => setPanning(false),
    touchcancel: () => setPanning(false),
    pointerover: (event) => hover(event, false),
    pointerout(event) {
      clearTimeout(repeatTimer);
      hover(event, false);
    },
    click(event) {
      if (repeated && event.detail > 0) event.stopPropagation();
      if (tapped) {
        const bounds = tapped.element.getBoundingClientRect();
        report(KIND.down, tapped, event, bounds);
        report(KIND.up, tapped, event, bounds);
      }
      tapped = null;
      repeated = false;
    },
    contextmenu(event) {
      if (drag || nodeOf(event.target)?.attributes.has("data-repeats")) event.preventDefault();
    },
  };
  for (const [type, listener] of Object.entries(listeners)) {
    addEventListener(type, /** @type {EventListener} */ (listener), { capture: true, signal });
  }
}

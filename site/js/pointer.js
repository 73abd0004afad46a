// The mouse and fingers, which become ImGui's mouse: hovering, holding − or +, and dragging on tracks and figures.
// A finger that may be starting to scroll moves nothing until it has gone sideways, has rested, or has ended as a tap.
import { KIND, reportAt } from "./input.js";

/** @typedef {import("./elements.js").Node} Node */

const SLOP = 8;
const HOLD_AFTER = 200;
const [REPEAT_AFTER, REPEAT_EVERY] = [500, 90];

/** @param {import("./mirror.js").Mirror} mirror @param {import("./frames.js").Frames} frames @param {AbortSignal} signal */
export function watchPointer({ root, nodeOf }, frames, signal) {
  /** @type {{ node: Node, start: PointerEvent, last: PointerEvent, begun: boolean, bounds: DOMRect } | null} */
  let drag = null;
  /** @type {Node | null} */
  let tapped = null;
  /** @type {{ id: number, held: boolean } | undefined} */
  let hovered;
  let repeatTimer = 0;
  let repeated = false;

  function begin() {
    if (!drag || drag.begun) return;
    drag.begun = true;
    // A field in use would go on showing its old figure.
    if (document.activeElement?.matches(".field")) /** @type {HTMLElement} */ (document.activeElement).blur();
    frames.setDragging(true);
    reportAt(frames, KIND.down, drag.node, drag.start, drag.bounds);
  }

  const leave = () => frames.send("event", [KIND.leave, 0, 0, 0]);

  /** @param {boolean} lifted and not taken over by a scroll or a second finger */
  function end(lifted) {
    clearTimeout(repeatTimer);
    if (drag?.begun && lifted) reportAt(frames, KIND.up, drag.node, drag.last, drag.bounds);
    if (drag?.begun) leave();
    frames.setDragging(false);
    drag = null;
  }

  /** A frame is spent only when the pointer changes controls. @param {PointerEvent} event @param {boolean} held */
  function hover(event, held) {
    if (drag?.begun) return;
    const shown = held || (event.pointerType === "mouse" && event.type !== "pointerout");
    const target = shown ? nodeOf(event.target) : undefined;
    const node = target?.element.matches("button, a, select, [type=radio], [type=checkbox]") ? target : undefined;
    if (node?.id === hovered?.id && (!node || held === hovered?.held)) return;
    if (hovered?.held || !node) leave();
    if (node) reportAt(frames, held ? KIND.down : KIND.hover, node, event);
    hovered = node && { id: node.id, held };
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
      end(false);
      tapped = null;
      repeated = false;
      const hit = nodeOf(event.target);
      const node = hit?.role === "slider" ? nodeOf(hit.element.parentElement) : hit;
      if (!node || !event.isPrimary || event.button !== 0) return;
      hover(event, true);
      if (node.attributes.has("data-repeats")) repeat(node, REPEAT_AFTER);
      if (!node.attributes.has("data-drag")) return;
      drag = { node, start: event, last: event, begun: false, bounds: node.element.getBoundingClientRect() };
      if (event.pointerType === "mouse" || node.attributes.get("data-drag") === "free") begin();
      else if (node.attributes.get("data-drag") === "hold") repeatTimer = window.setTimeout(begin, HOLD_AFTER);
    },
    pointermove(event) {
      if (event.pointerId !== drag?.start.pointerId) return;
      drag.last = event;
      const [across, down] = [event.clientX - drag.start.clientX, event.clientY - drag.start.clientY].map(Math.abs);
      if (!drag.begun && across > SLOP && across > 2 * down) begin();
      if (drag.begun) reportAt(frames, KIND.move, drag.node, event, drag.bounds);
    },
    pointerup(event) {
      // It is a tap only if a click follows: none does when the touch has stopped a scroll.
      if (drag && !drag.begun) tapped = drag.node;
      if (drag && event.pointerType === "mouse")
        drag.node.element.querySelector("input")?.focus({ preventScroll: true });
      end(true);
      hover(event, false);
    },
    pointercancel(event) {
      setPanning(event.pointerType === "touch");
      end(false);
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
        reportAt(frames, KIND.down, tapped, event, bounds);
        reportAt(frames, KIND.up, tapped, event, bounds);
        leave();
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

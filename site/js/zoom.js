// Zooming a figure that asks for it: by a pinch, or by the wheel once the figure has the focus or Ctrl is down. Until
// then the wheel goes on scrolling the page.
import { KIND, reportAt } from "./input.js";

/** @param {import("./mirror.js").Mirror} mirror @param {import("./frames.js").Frames} frames @param {AbortSignal} signal */
export function watchZoom({ root, nodeOf }, frames, signal) {
  /** @param {Event} event @param {{ clientX: number, clientY: number }} at @param {number} factor */
  function zoom(event, at, factor) {
    const node = nodeOf(event.target);
    if (!node) return;
    event.preventDefault();
    reportAt(frames, KIND.zoom, node, at, undefined, Math.min(Math.max(factor, 0.25), 4).toFixed(3));
  }
  /** @param {WheelEvent} event */
  function onWheel(event) {
    const lines = event.deltaMode === 0 ? event.deltaY / 40 : event.deltaY;
    if (event.ctrlKey || event.target === document.activeElement) zoom(event, event, 1.12 ** -lines);
  }

  let span = 0;
  /** @param {TouchEvent} event */
  function onTouch(event) {
    const [a, b] = event.targetTouches;
    const before = event.type === "touchmove" ? span : 0;
    span = b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
    if (before === 0 || span === 0 || !event.cancelable) return;
    zoom(event, { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 }, span / before);
  }

  // On the figure alone, since a listener that may cancel slows all scrolling beneath it. Adding one twice does nothing.
  /** @param {PointerEvent} event */
  function listen({ target }) {
    if (!(target instanceof HTMLElement) || !target.hasAttribute("data-zoom")) return;
    target.addEventListener("wheel", onWheel, { passive: false });
    target.addEventListener("touchstart", onTouch, { passive: true });
    target.addEventListener("touchmove", onTouch, { passive: false });
  }
  root.addEventListener("pointerover", listen, { signal });
}

// The first click of a double click often moves the page, and the second would press whatever has come under it.

// Safari counts no taps, so two that are this close are taken as a double one.
const TAP_MILLISECONDS = 350;
const TAP_PIXELS = 24;

/** @param {Event} event */
const controlOf = ({ target }) =>
  target instanceof Element ? target.closest("button, a, summary, label, input, select, textarea") : null;

/** From now on, the second click reaches no control but the very element that got the first. */
export function guardDoubleClicks() {
  /** @type {Element | null} */
  let first = null;
  let tap = { time: Number.NEGATIVE_INFINITY, x: 0, y: 0 };
  let tappedAgain = false;
  let stray = false;

  /** @param {PointerEvent} event */
  function noteTap({ pointerType, timeStamp: time, clientX: x, clientY: y }) {
    tappedAgain =
      pointerType === "touch" && time - tap.time < TAP_MILLISECONDS && Math.hypot(x - tap.x, y - tap.y) < TAP_PIXELS;
    if (pointerType === "touch") tap = { time, x, y };
  }

  /** @param {MouseEvent} event */
  function press(event) {
    if (event.detail < 2 && !tappedAgain) first = controlOf(event);
    stray = controlOf(event) !== first;
    if (stray) event.preventDefault();
  }

  /** A click that a key made has no detail. @param {MouseEvent} event */
  function click(event) {
    if (!stray || event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  addEventListener("pointerdown", noteTap, true);
  addEventListener("mousedown", press, true);
  addEventListener("click", click, true);
}

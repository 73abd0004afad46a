// The fragment in the address bar. Safari throws after a hundred changes in a few seconds, and any browser takes
// a millisecond for one, so those of a drag wait for its end, and those of a held key are thinned.

const BURST = 20;
const PAUSE = 400;
/** Marks the entries that we have written. */
const OURS = "kijun";

/** @param {(returned: boolean) => void} changed by Back or Forward, or else by a link @param {AbortSignal} signal */
export function createAddress(changed, signal) {
  /** @type {string | null} */
  let pending = null;
  let timer = 0;
  let busyUntil = 0;
  let pressed = false;

  /** @param {"pushState" | "replaceState"} method @param {string} fragment */
  function write(method, fragment) {
    busyUntil = Math.max(busyUntil, performance.now()) + PAUSE;
    try {
      history[method](OURS, "", location.href.split("#")[0] + (fragment ? `#${fragment}` : ""));
    } catch {
      // A sandboxed frame has no history to write to, and works without.
    }
  }

  function flush() {
    clearTimeout(timer);
    if (pending !== null) write("replaceState", pending);
    pending = null;
  }

  const onChange = () => {
    pending = null;
    changed(history.state === OURS);
  };
  addEventListener("hashchange", onChange, { signal });
  /** @param {Event} event */
  const onPointer = ({ type }) => {
    pressed = type === "pointerdown";
    if (!pressed && type !== "keydown") setTimeout(flush);
  };
  for (const type of ["pointerdown", "pointerup", "pointercancel", "keydown"])
    addEventListener(type, onPointer, { signal });
  signal.addEventListener("abort", flush);

  return {
    flush,
    get: () => pending ?? location.hash.slice(1),
    /** @param {string} fragment @param {boolean} newEntry */
    set(fragment, newEntry) {
      if (newEntry) {
        flush();
        return write("pushState", fragment);
      }
      const waiting = pending !== null;
      pending = fragment;
      if (pressed) return;
      if (busyUntil - performance.now() < BURST * PAUSE) flush();
      else if (!waiting) timer = window.setTimeout(flush, PAUSE);
    },
  };
}

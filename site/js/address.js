// The fragment in the address bar. Safari throws after a hundred changes in a few seconds, and any browser takes
// a millisecond for one, so those of a drag wait for its end, and those of a held key or of quick taps are thinned.

const BURST = 20;
const PAUSE = 400;
/** Marks the entries that we have written. */
const OURS = "kijun";

/** @param {(returned: boolean) => void} changed by Back or Forward, or else by a link @param {AbortSignal} signal */
export function createAddress(changed, signal) {
  /** @type {string | null} */
  let pending = null;
  let pendingIsNew = false;
  let timer = 0;
  let busyUntil = 0;
  let pressed = false;
  let known = location.hash;

  function settle() {
    [pending, pendingIsNew, known] = [null, false, location.hash];
  }

  function flush() {
    clearTimeout(timer);
    timer = 0;
    // A link or Back changes the address a moment before the browser says so.
    if (pending === null || location.hash !== known) return;
    busyUntil = Math.max(busyUntil, performance.now()) + PAUSE;
    try {
      const address = location.href.split("#")[0] + (pending ? `#${pending}` : "");
      history[pendingIsNew ? "pushState" : "replaceState"](OURS, "", address);
    } catch {
      // A sandboxed frame has no history to write to, and works without.
    }
    settle();
  }

  const hasRoom = () => busyUntil - performance.now() < BURST * PAUSE;
  function flushSoon() {
    if (hasRoom()) flush();
    else timer ||= window.setTimeout(flush, PAUSE);
  }

  const onChange = () => {
    settle();
    changed(history.state === OURS);
  };
  addEventListener("hashchange", onChange, { signal });
  /** @param {Event} event */
  const onPointer = ({ type }) => {
    pressed = type === "pointerdown";
    if (!pressed && type !== "keydown") setTimeout(flushSoon);
  };
  for (const type of ["pointerdown", "pointerup", "pointercancel", "keydown"])
    addEventListener(type, onPointer, { signal });
  signal.addEventListener("abort", flush);

  return {
    flush,
    get: () => pending ?? location.hash.slice(1),
    /** @param {string} fragment @param {boolean} newEntry */
    set(fragment, newEntry) {
      if (newEntry && hasRoom()) flush();
      pending = fragment;
      pendingIsNew ||= newEntry;
      if (newEntry || !pressed) flushSoon();
    },
  };
}

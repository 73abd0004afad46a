// Calls into the module, and draws a frame when one is due and at no other time.

/** @typedef {import("./host.js").Parcel} Parcel */

/** Milliseconds without an event after which a drag or a scroll is at rest. */
const REST = 400;

const utf8 = new TextEncoder();
/** @param {unknown} value */
export const toParcel = (value) =>
  typeof value === "string" ? utf8.encode(value) : value instanceof Uint8Array ? value : null;

/**
 * @param {Record<string, any>} module
 * @param {(error: unknown) => void} crashed
 * @param {AbortSignal} signal
 */
export function createFrames(module, crashed, signal) {
  let requested = false;
  let stale = true;
  let timer = 0;
  let inside = false;
  let dragging = false;
  let onlyScrolled = false; // which the mirror has done by itself
  let restTimer = 0;
  let sent = 0;
  /** @type {(() => void)[]} */
  const afterwards = [];

  /** @param {string} name @param {number[]} numbers @param {Parcel} [parcel] @returns {number} */
  function call(name, numbers, parcel) {
    if (signal.aborted) return 0;
    if (inside) {
      // Changing the mirror makes the browser fire events, such as a field's change when it loses the focus.
      queueMicrotask(() => send(name, numbers, parcel));
      return 0;
    }
    inside = true;
    try {
      module.parcel = toParcel(parcel);
      return module[`_kijun_${name}`](...numbers);
    } catch (error) {
      crashed(error);
      return 0;
    } finally {
      inside = false;
    }
  }

  function reflect() {
    call("reflect", []);
    for (const task of afterwards.splice(0)) task();
  }

  /** One timer serves a whole drag: setting one in every frame is slow. */
  function reflectAtRest() {
    const left = sent + REST - performance.now();
    restTimer = left > 0 ? window.setTimeout(reflectAtRest, left) : 0;
    if (left <= 0 && (dragging || onlyScrolled)) reflect();
  }

  function draw() {
    if (!stale) return;
    stale = false;
    const scrolled = onlyScrolled;
    if (timer) clearTimeout(timer);
    const wait = call("build", []);
    timer = wait > 0 ? window.setTimeout(rebuild, Math.min(wait, 2 ** 30)) : 0;
    if (wait === 0) rebuild();
    call("paint", []);
    if (!dragging && !scrolled) reflect();
    else if (!restTimer) reflectAtRest();
  }

  function onFrame() {
    requested = false;
    draw();
  }

  function rebuild(scrolled = false) {
    onlyScrolled = scrolled && (onlyScrolled || !stale);
    stale = true;
    if (!signal.aborted && !requested) requestAnimationFrame(onFrame);
    requested = true;
  }

  /** @type {import("./host.js").Send} */
  function send(name, numbers = [], parcel) {
    sent = performance.now();
    rebuild(name === "scroll");
    return call(name, numbers, parcel);
  }

  return {
    send,
    draw,
    /**
     * Nothing reads the mirror under a moving finger, so it waits for the drag to rest or end. That spares the browser
     * its layout, and a screen reader the values in between.
     * @param {boolean} begun
     */
    setDragging(begun) {
      dragging = begun;
    },
    /** Runs once the mirror has been brought up to date. @param {() => void} task */
    after: (task) => afterwards.push(task),
  };
}

/** @typedef {ReturnType<typeof createFrames>} Frames */

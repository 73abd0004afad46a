// The canvas: its size in device pixels, the browser's preferences, and a new one when WebGL's context is lost.
import { reveal } from "./mirror.js";

/** A picture larger than this is too slow to draw while pinching, and is shown enlarged instead. */
const MOST_PIXELS = 9e6;
/** Android before 14 silently cuts a longer side, and the picture then slides off its controls. */
const LONGEST_SIDE = 4096;
const MOST_LOSSES_A_MINUTE = 2;
const CONTEXT = { alpha: false, antialias: false, depth: false, stencil: false };
const COLORS = ["page", "surface", "text", "muted", "accent"];

const dark = matchMedia("(prefers-color-scheme: dark)");
const still = matchMedia("(prefers-reduced-motion: reduce)");
const contrast = matchMedia("(prefers-contrast: more), (forced-colors: active)");

/** @param {HTMLElement} root @param {HTMLElement} mirror @param {AbortSignal} signal */
export function createSurface(root, mirror, signal) {
  let canvas = document.createElement("canvas");
  /** @type {CanvasRenderingContext2D | null} */
  let plain = null;
  let size = { width: 1, height: 1 };
  let gpuSide = Infinity;
  let look = "";
  /** @type {number[]} */
  let losses = [];
  root.replaceChildren(canvas, mirror);

  /** @returns {[number, number]} */
  function pixels() {
    const side = Math.max(size.width, size.height);
    const room = Math.min(Math.sqrt(MOST_PIXELS / (size.width * size.height)), LONGEST_SIDE / side);
    const pinched = (devicePixelRatio * Math.round((visualViewport?.scale ?? 1) * 2)) / 2;
    const ratio = Math.min(Math.max(devicePixelRatio, Math.min(pinched, room)), gpuSide / side);
    return [Math.max(1, Math.round(size.width * ratio)), Math.max(1, Math.round(size.height * ratio))];
  }

  /** @param {Record<string, any>} module @param {import("./frames.js").Frames} frames */
  function attach(module, frames) {
    /** @param {boolean} wanted */
    function open(wanted) {
      frames.send("close_display");
      const fresh = document.createElement("canvas");
      fresh.id = "canvas"; // SDL knows no other
      fresh.setAttribute("aria-hidden", "true");
      canvas.replaceWith(fresh);
      module.canvas = canvas = fresh;
      const gl = wanted ? /** @type {WebGLRenderingContext | null} */ (fresh.getContext("webgl", CONTEXT)) : null;
      const webgl = gl !== null;
      gpuSide = gl?.getParameter(gl.MAX_TEXTURE_SIZE) || Infinity;
      plain = webgl ? null : fresh.getContext("2d", { alpha: false });
      const { title } = document;
      const opened = frames.send("open_display", [Number(webgl)]);
      document.title = title; // SDL sets its own
      if (webgl && !opened) return open(false);
      // A lost context may never be restored, so it is not waited for.
      const replace = () => {
        losses = [...losses.filter((time) => time > Date.now() - 60_000), Date.now()];
        if (canvas === fresh) open(losses.length <= MOST_LOSSES_A_MINUTE);
      };
      for (const type of ["webglcontextlost", "contextrestored"]) fresh.addEventListener(type, replace, { signal });
    }

    function measure() {
      const { width, height } = root.getBoundingClientRect();
      size = { width: Math.max(width, 1), height: Math.max(height, 1) };
      const theme = contrast.matches ? 2 : dark.matches ? 1 : 0;
      frames.send("window", [size.width, size.height, ...pixels(), theme, Number(still.matches)]);
      frames.after(() => {
        if (document.activeElement?.matches(".field")) reveal(document.activeElement);
      });
    }

    // Moving to another monitor changes the ratio and nothing else.
    function watchRatio() {
      const again = () => {
        measure();
        watchRatio();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", again, { once: true, signal });
    }

    function onViewport() {
      const field = document.activeElement;
      const hidden = field?.matches(".field") && field.getBoundingClientRect().bottom > (visualViewport?.height ?? 0);
      if (hidden && visualViewport?.scale === 1) field?.scrollIntoView({ block: "center" });
      if (pixels()[0] !== canvas.width) measure();
    }

    open(true);
    measure();
    watchRatio();
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === size.width && contentRect.height === size.height) return;
      measure();
      frames.draw(); // at once, or the old picture would be shown stretched
    });
    observer.observe(root);
    signal.addEventListener("abort", () => observer.disconnect());
    for (const query of [dark, contrast, still]) query.addEventListener("change", measure, { signal });
    visualViewport?.addEventListener("resize", onViewport, { signal });
  }

  /** @type {import("./host.js").Calls} */
  const calls = {
    putRows(bytes, _, top, width) {
      const rows = new Uint8ClampedArray(/** @type {ArrayBuffer} */ (bytes.buffer), bytes.byteOffset, bytes.length);
      plain?.putImageData(new ImageData(rows, width), 0, top);
    },
    setLook(bytes, _, zoom, em) {
      const colors = new Uint32Array(bytes.buffer, bytes.byteOffset, COLORS.length);
      if (look === `${colors} ${zoom} ${em}`) return;
      look = `${colors} ${zoom} ${em}`;
      const { style } = document.documentElement;
      for (const [i, name] of COLORS.entries())
        style.setProperty(`--kijun-${name}`, `#${colors[i].toString(16).slice(2)}`);
      style.colorScheme = (colors[0] & 0xff) < 0x80 ? "dark" : "light";
      mirror.style.fontSize = `${em}px`;
      mirror.style.transform = zoom === 1 ? "" : `scale(${zoom})`;
    },
  };
  return { attach, calls };
}

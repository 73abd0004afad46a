// Shows a screen of the kiosk as it would be saved now, upright and on its side.
import { Refusal } from "./core.js";
import { button, el, t } from "./dom.js";

/** A panel of 1080×1920 and one of 1920×1080, before the kiosk enlarges them (kiosk_zoom in ui/data/kiosk.cpp). */
const PANELS = { upright: [617, 1097], sideways: [1280, 720] };
const SCALE = 0.45; // as in setup.css

/** The sandbox keeps the kiosk from this browser's storage. @param {Uint8Array} kiosk @param {string} fragment */
function panels(kiosk, fragment) {
  return Object.entries(PANELS).map(([name, [width, height]]) => {
    const url = URL.createObjectURL(new Blob([/** @type {BlobPart} */ (kiosk)], { type: "text/html" }));
    const title = t(`preview_${name}`);
    const onload = () => URL.revokeObjectURL(url);
    const frame = el("iframe", { src: `${url}#${fragment}`, sandbox: "allow-scripts", title, width, height, onload });
    return el(
      "figure",
      {},
      el("figcaption", { class: "hint" }, title),
      el("div", { inert: true, style: `width: ${width * SCALE}px; height: ${height * SCALE}px` }, frame),
    );
  });
}

/**
 * A button, and the place where the preview appears. It goes again when a setting is edited.
 * @param {import("./page.js").Page} page @param {string} label @param {string} fragment of kiosk.html
 */
export function preview(page, label, fragment) {
  const place = el("div", { class: "panels" });
  const failure = el("p", { class: "error", role: "alert" });
  function show() {
    for (const other of document.querySelectorAll(".panels")) other.replaceChildren();
    failure.textContent = "";
    try {
      const [kiosk] = page.core.files("kiosk").values();
      place.append(...panels(kiosk, fragment));
      addEventListener("input", () => place.replaceChildren(), { once: true });
    } catch (error) {
      failure.textContent = error instanceof Refusal ? error.message : t("failed");
    }
  }
  return el("div", { class: "field" }, el("div", {}, button(label, show)), failure, place);
}

// What is printed in place of the canvas: the sheet's own words, or for any other view the way to the plain table.
import { plainPath } from "./plain_page.js";
import { byId } from "./shell.js";

const CONTROLS =
  "button, a, input, select, textarea, [role=group], [role=status], [role=alert], [role=navigation], [aria-live]";

function fillPaper() {
  const keys = new URLSearchParams(location.hash.slice(1));
  const mirror = keys.get("view") === "sheet" ? document.querySelector(".kijun-mirror") : null;
  const copy = byId("paper-copy");
  copy.replaceChildren(...[...(mirror?.children ?? [])].map((child) => child.cloneNode(true)));
  for (const control of copy.querySelectorAll(CONTROLS)) control.remove();
  // What stands side by side on the screen shares a line.
  for (const words of [...copy.querySelectorAll("p")].reverse()) {
    const before = words.previousElementSibling;
    if (!(before instanceof HTMLParagraphElement)) continue;
    const end = Number.parseFloat(before.style.left) + Number.parseFloat(before.style.width);
    if (!(Number.parseFloat(words.style.left) >= end - 1)) continue;
    before.append("　", ...words.childNodes);
    words.remove();
  }
  for (const element of copy.querySelectorAll("[style]")) element.removeAttribute("style");
  // A hazard with no figures has only its heading left.
  for (const region of copy.querySelectorAll("[role=region]")) if (!region.querySelector("p")) region.remove();
  byId("paper-title").textContent = document.title;
  byId("paper-other").hidden = mirror !== null;
  byId("paper-plain").textContent = new URL(plainPath(keys.get("area") ?? ""), location.href).href;
}

export function watchPrinting() {
  addEventListener("beforeprint", fillPaper);
  addEventListener("afterprint", () => byId("paper-copy").replaceChildren());
  // Safari on a phone has no such events.
  matchMedia("print").addEventListener("change", ({ matches }) => matches && fillPaper());
}

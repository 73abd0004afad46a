// The way to the page that needs no script: a link while loading, and the page itself after a failure.
import { byId } from "./shell.js";

const link = /** @type {HTMLAnchorElement} */ (byId("plain"));

function addressedArea() {
  const area = new URLSearchParams(location.hash.slice(1)).get("area") ?? "";
  return /^\d{6,7}$/.test(area) ? area.padStart(7, "0") : null;
}

/** Points the link at the town in the address, if the site's index has it, and else at the list of towns. */
export function linkPlainPage(/** @type {Uint8Array} */ index) {
  const area = addressedArea();
  if (area) link.href = `area/${new TextDecoder().decode(index).includes(`\n${area}\t`) ? area : "index"}.html`;
}

/** @param {string} address */
async function readPage(address) {
  const response = await fetch(address).catch(() => null);
  const page = response?.ok ? new DOMParser().parseFromString(await response.text(), "text/html") : null;
  return page?.querySelector("main.plain") ? page : null;
}

/** Shows the plain page below the reason for the failure. If it cannot be had, the link stays. */
export async function showPlainPage() {
  const area = addressedArea();
  const page = (await readPage(area ? `area/${area}.html` : link.href)) ?? (await readPage("area/index.html"));
  if (!page) return;
  const folder = new URL("area/", location.href);
  for (const each of page.querySelectorAll("[href]:not([href^='#'])")) {
    each.setAttribute("href", new URL(each.getAttribute("href") ?? "", folder).href);
  }
  // Links into the simulator would lead back to this failure.
  for (const each of page.querySelectorAll("nav a:not([href*='/area/'])")) each.remove();
  document.head.append(...page.querySelectorAll("link[rel=stylesheet]"));
  byId("loader").after(...page.querySelectorAll("main.plain"));
  byId("loader").setAttribute("role", "banner");
  byId("loader-title").hidden = true;
  link.hidden = true;
}

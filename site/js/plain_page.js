// The way to the page that needs no script: a link while loading, and the page itself after a failure.
import { firstLanguage, given } from "./first_look.js";
import { byId } from "./shell.js";

const link = /** @type {HTMLAnchorElement} */ (byId("plain"));

/** The page of the address's card, or else of the town, or for no town the list of towns. @param {string} area */
function pathOf(area, card = given("card") ?? "") {
  const page = /^\w+$/.test(card) ? `names/${card}` : `area/${area || "index"}`;
  return `${page}${firstLanguage() === "en" ? ".en" : ""}.html`;
}

/** @param {string} area */
export function linkPlainPage(area) {
  link.href = plainPath(area);
}

/** @param {string} area */
async function readPage(area) {
  try {
    const response = await fetch(plainPath(area));
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return response.ok && page.querySelector("main.plain") ? page : null;
  } catch {
    return null;
  }
}

/** Shows the plain page below the reason for the failure. If it cannot be had, the link stays. @param {string} area */
export async function showPlainPage(area) {
  const page = (await readPage(area)) ?? (await readPage(""));
  if (!page) return;
  // Links into the simulator would lead back to this failure.
  for (const each of page.querySelectorAll("a.simulator")) each.remove();
  const folder = new URL("area/", location.href);
  for (const each of page.querySelectorAll("[href]:not([href^='#'])")) {
    each.setAttribute("href", new URL(each.getAttribute("href") ?? "", folder).href);
  }
  document.title = page.title;
  document.head.append(...page.querySelectorAll("link[rel=stylesheet]"));
  byId("loader").after(...page.querySelectorAll("main.plain"));
  byId("loader").setAttribute("role", "banner");
  byId("loader-title").hidden = true;
  link.hidden = true;
}

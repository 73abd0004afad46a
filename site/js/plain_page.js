// The way to the page that needs no script: a link while loading, and the page itself after a failure.
import { firstLanguage, given } from "./first_look.js";
import { byId } from "./shell.js";

const link = /** @type {HTMLAnchorElement} */ (byId("plain"));

const ending = () => (firstLanguage() === "en" ? ".en.html" : ".html");

/** A town's page, or for no town the list of towns. @param {string} area */
export const plainPath = (area) => `area/${area || "index"}${ending()}`;

/** The page of the card that the address opens, or else the town's. @param {string} area */
function wantedPath(area) {
  const card = given("card") ?? "";
  return /^\w+$/.test(card) ? `names/${card}${ending()}` : plainPath(area);
}

/** @param {string} area */
export function linkPlainPage(area) {
  link.href = wantedPath(area);
}

/** @param {string} path */
async function readPage(path) {
  try {
    const response = await fetch(path);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return response.ok && page.querySelector("main.plain") ? page : null;
  } catch {
    return null;
  }
}

/** Shows the plain page below the reason for the failure. If it cannot be had, the link stays. @param {string} area */
export async function showPlainPage(area) {
  const page = (await readPage(wantedPath(area))) ?? (await readPage(plainPath("")));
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

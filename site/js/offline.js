// Starts the service worker, and finds out when a new version of the site has been published. A page that nobody has
// touched then reloads; in one that is in use, the application tells the visitor.
import { firstArea } from "./first_look.js";
import { fetchedPaths } from "./site_files.js";

const LOOK_EVERY = 60 * 60_000;
/** After a look that failed, as on Wi-Fi that is still connecting. The wait doubles each time. */
const [FIRST_RETRY, LONGEST_RETRY] = [3000, 5 * 60_000];
// The application writes the address in the frame after a click or a key.
const ADDRESS_DELAY = 500;
const PLACE = "kijun.place";

let touched = false;
for (const type of ["pointerdown", "keydown", "click"]) {
  addEventListener(type, () => (touched = true), { capture: true, passive: true });
}

let announce = () => {};
/** Resolves when the page has been found to be out of date. @type {Promise<void>} */
export const superseded = new Promise((resolve) => (announce = resolve));

/** @param {string | undefined} version the latest that was published */
function compare(version) {
  if (!version || version === document.documentElement.dataset.version) return;
  if (touched && document.documentElement.dataset.state === "ready") announce();
  else reloadInPlace();
}

const panes = () => [...document.querySelectorAll(".scrolls")];

/** The address holds the state, and this adds how far the visitor had scrolled. */
export function reloadInPlace() {
  try {
    sessionStorage.setItem(PLACE, JSON.stringify(panes().map((pane) => pane.scrollTop)));
  } catch {
    // The page then opens at its top.
  }
  location.reload();
}

/** Call it once the first frame is drawn. */
export function returnToPlace() {
  try {
    /** @type {number[]} */
    const offsets = JSON.parse(sessionStorage.getItem(PLACE) ?? "[]");
    sessionStorage.removeItem(PLACE);
    for (const [i, pane] of panes().entries()) if (offsets[i]) pane.scrollTop = offsets[i];
  } catch {
    // As above.
  }
}

/** The printable table of the town in view, in the language in view. */
function printablePaths() {
  const area = firstArea();
  return area ? [`area/${area}${document.documentElement.lang === "en" ? ".en" : ""}.html`] : [];
}

/** Gives the function that has the browser look for a new version. It throws where there can be no worker. */
async function startWorker() {
  const workers = navigator.serviceWorker;
  // The worker answers with its version. It is asked now too, as a new one may have taken over while the page loaded.
  const greet = () => workers.controller?.postMessage([...fetchedPaths, ...printablePaths()]);
  workers.addEventListener("controllerchange", greet);
  workers.onmessage = ({ data: version }) => compare(version);
  greet();
  let town = String(printablePaths());
  const followTown = () => {
    if (town !== String(printablePaths())) greet();
    town = String(printablePaths());
  };
  for (const type of ["click", "keyup", "hashchange"])
    addEventListener(type, () => setTimeout(followTown, ADDRESS_DELAY), true);
  const registration = await workers.register("sw.js", { updateViaCache: "none" });
  return async () => {
    await registration.update();
    const worker = registration.installing;
    while (worker?.state === "installing") {
      await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
    }
    if (worker?.state === "redundant") throw new Error("The new version could not be stored");
  };
}

/** For plain HTTP, a sandboxed frame or denied storage. A worker that is in control would answer from its store. */
async function askHost() {
  const response = await fetch("index.html", { cache: "no-cache" });
  const version = /<html[^>]* data-version="(\w+)"/.exec(await response.text())?.[1];
  if (!version) throw new Error("Another page answered, such as a network's sign-in");
  compare(version);
}

export async function workOffline() {
  const update = await startWorker().catch(() => null);
  const controlled = () => update !== null && navigator.serviceWorker.controller !== null;
  let retry = 0;
  async function look(wait = FIRST_RETRY) {
    if (document.visibilityState !== "visible") return;
    try {
      await (controlled() ? update : askHost)?.();
      clearTimeout(retry);
    } catch {
      // Meanwhile the page works as it is.
      clearTimeout(retry);
      retry = window.setTimeout(look, wait, Math.min(2 * wait, LONGEST_RETRY));
    }
  }
  document.addEventListener("visibilitychange", () => look());
  addEventListener("online", () => look());
  setInterval(look, LOOK_EVERY);
  if (controlled()) look();
}

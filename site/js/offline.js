// Starts the service worker, and moves to a new version of the site when that disturbs nobody.
import { fetchedPaths } from "./site_files.js";

let touched = false;
let outdated = false;
for (const type of ["pointerdown", "keydown", "click"]) {
  addEventListener(type, () => (touched = true), { capture: true, passive: true });
}

/** The host may have removed this version's files. The address holds the state, so a reload comes back to it. */
export function reloadIfOutdated() {
  if (outdated) location.reload();
}

export async function workOffline() {
  try {
    const workers = navigator.serviceWorker;
    // The worker answers with its version. It is asked now too, as a new one may have taken over while the page loaded.
    const greet = () => workers.controller?.postMessage([...fetchedPaths]);
    workers.addEventListener("controllerchange", greet);
    workers.onmessage = ({ data: version }) => {
      outdated = version !== document.documentElement.dataset.version;
      // Someone who comes back after a year must not be left reading last year's tables.
      if (!touched) reloadIfOutdated();
    };
    greet();
    const registration = await workers.register("sw.js", { updateViaCache: "none" });
    if (workers.controller) await registration.update();
  } catch {
    // Offline, plain HTTP, a sandboxed frame or denied storage: the page works as it is.
  }
}

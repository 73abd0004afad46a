// Starts the application from the files inside kiosk.html.
import { inlineFile } from "./inline_files.js";
import { byId, compiled, showFailure, showReady } from "./shell.js";
import { start } from "./start.js";

const RETRY_MS = 30_000;

/** Nobody is there to reload a kiosk. @param {unknown} error */
function fail(error) {
  showFailure(error);
  setTimeout(() => location.reload(), RETRY_MS);
}

async function main() {
  const root = byId("app");
  // The browser's menu leads out of the page, and its zoom would be left for the next visitor.
  document.documentElement.classList.add("kiosk");
  addEventListener("contextmenu", (event) => event.preventDefault());
  const names = (root.dataset.first ?? "").split(" ").filter((name) => name !== "app.wasm" && name !== "font.ttf");
  await start({
    root,
    wasm: await compiled(async () => WebAssembly.compile(inlineFile("app.wasm"))),
    font: inlineFile("font.ttf"),
    preloaded: new Map(names.map((name) => [name, inlineFile(name)])),
    fetchFile: async (name) => inlineFile(name),
    facts: { kiosk: "1" },
    onFailure: fail,
  });
  showReady();
}

main().catch(fail);

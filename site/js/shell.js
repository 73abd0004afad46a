// The page around the application: what it shows while loading and after a failure.

export const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** A failure whose cause the page has words for. Any other is told as a crash. */
export class StartError extends Error {
  /** @param {"wasm" | "download" | "file"} reason @param {unknown} detail */
  constructor(reason, detail) {
    super(detail instanceof Error ? detail.message : String(detail));
    this.reason = reason;
  }
}

/** @param {() => Promise<WebAssembly.Module>} compile */
export async function compiled(compile) {
  try {
    return await compile();
  } catch (error) {
    throw error instanceof StartError ? error : new StartError("wasm", error);
  }
}

export function showReady() {
  byId("loader").hidden = true;
  document.documentElement.dataset.state = "ready";
}

/** @param {unknown} error */
export function showFailure(error) {
  byId("app").replaceChildren();
  byId("app").hidden = true;
  byId("loading").hidden = true;
  byId(`reason-${error instanceof StartError ? error.reason : "crash"}`).hidden = false;
  byId("detail").textContent = error instanceof Error ? error.message : String(error);
  byId("failure").hidden = false;
  byId("loader").hidden = false;
  document.documentElement.lang = "ja";
  document.documentElement.dataset.state = "failed";
}

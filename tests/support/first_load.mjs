// Opens a site in a browser that has never seen it, and notes what the server is really asked for.
import assert from "node:assert/strict";
import { serve } from "../../site/server.mjs";
import { newPage, PHONE, ready } from "../browser/harness.mjs";

export const simulatorOf = (area) => `#area=${area}&view=try&wind=22`;

/** Sets `answerAt` to the time of the first frame that shows thresholds, and `usableAt` to that of one with a slider. */
function watchForSlider() {
  const look = () => {
    if (document.querySelector("#answer td")?.checkVisibility()) {
      requestAnimationFrame(() => (window.answerAt ??= performance.now()));
    }
    const shown = document.documentElement?.dataset.state === "ready" && document.querySelector("input[type=range]");
    requestAnimationFrame(shown ? () => (window.usableAt = performance.now()) : look);
  };
  look();
}

/**
 * Returns the names of the files fetched until the page asks for no more, the bytes that were sent for them, and, if
 * the address opens the simulator, the milliseconds until the thresholds showed and until it could be used.
 * The service worker, which starts after
 * that and stores the rest for use offline, is off. `network` is Chromium's: {latency, downloadThroughput}.
 */
export async function firstLoad(browser, folder, address, { network, ...options } = {}) {
  const { server, url, close } = await serve(folder);
  const names = [];
  const sockets = [];
  server.on("request", (request) => names.push(request.url.slice(1) || "index.html"));
  server.on("connection", (socket) => sockets.push(socket));
  const page = await newPage(browser, [new URL(url).origin], { ...PHONE, ...options });
  try {
    if (network) {
      const session = await page.context().newCDPSession(page);
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", { offline: false, uploadThroughput: -1, ...network });
    }
    await page.addInitScript(watchForSlider);
    await page.goto(url + address);
    await ready(page);
    assert.deepEqual(page.problems, []);
    const bytes = sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0);
    const [answerMs, usableMs] = await page.evaluate(() => [window.answerAt ?? window.usableAt, window.usableAt]);
    return { names, bytes, answerMs, usableMs };
  } finally {
    await page.context().close();
    await close();
  }
}

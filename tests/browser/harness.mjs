// What the browser tests share: the built site on loopback, one Chromium, and ways to check the canvas.
//
//   const { open } = useSite();
//   test("…", async (t) => {
//     const page = await open(t, "#area=3130200&view=try", PHONE);
//     await page.getByRole("slider", { name: "平均風速" }).fill("22");
//   });
//
// A test fails if its page logs an error or asks for anything outside the site.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { inflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { serve } from "../../site/server.mjs";
import { root } from "../../web/toolchain/node_module.mjs";

export const SITE = process.env.KIJUN_SITE ?? join(root, "build/site");
export const RUN_ALL = process.env.KIJUN_ALL === "1";
export const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const KIOSK = { viewport: { width: 1080, height: 1920 }, hasTouch: true };
export const VIEWS = [
  "area",
  "table",
  "try",
  "sheet",
  "compare",
  "timeline",
  "grid",
  "guess",
  "lesson",
  "quiz",
  "about",
  "menu",
];
export const LANGUAGES = ["ja", "en", "easy"];
export const TIER_COLORS = { advisory: "#f2e700", warning: "#ff2800", urgent: "#aa00aa", emergency: "#0c000c" };

const PATIENCE = 60_000;

export function findProgram(...names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} is not on PATH`);
  return found;
}

/**
 * WebGL is off unless asked for: without a graphics card it is emulated, and slow. Chromium's headless shell starts
 * and opens pages in a quarter of the time; `whole` asks for the browser around it, which installs web apps and
 * survives a WebAssembly access out of bounds. The shell's page dies of one.
 */
export function launch({ webgl = false, whole = false } = {}) {
  return chromium.launch({
    executablePath: findProgram(
      ...(whole ? [] : ["chromium-headless-shell"]),
      "chromium",
      "chromium-browser",
      "google-chrome",
    ),
    args: [
      "--disable-background-networking",
      ...(webgl ? ["--enable-unsafe-swiftshader"] : ["--disable-3d-apis", "--disable-gpu"]),
    ],
  });
}

/**
 * A page in a context of its own. `page.requests` gathers the addresses that it asks for, and `page.problems` its
 * errors and its requests to anywhere but `origins`.
 */
export async function newPage(browser, origins, options = {}) {
  const context = await browser.newContext({ ...DESKTOP, locale: "ja-JP", serviceWorkers: "block", ...options });
  context.setDefaultTimeout(PATIENCE);
  const page = await context.newPage();
  page.problems = [];
  page.requests = [];
  page.on("pageerror", (error) => page.problems.push(String(error.stack ?? error)));
  page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
  context.on("request", (request) => {
    const url = new URL(request.url());
    page.requests.push(url.href);
    if (url.protocol.startsWith("http") && !origins.includes(url.origin)) page.problems.push(`request to ${url}`);
  });
  return page;
}

/** Waits for the first frame. Takes a page or a frame. */
export async function ready(page) {
  const html = await page.waitForSelector("html:not([data-state=loading])", { state: "attached" });
  const state = await html.getAttribute("data-state");
  assert.notEqual(state, "failed", `The page did not start: ${page.problems?.join("\n")}`);
  if (state) await settled(page);
}

/** Waits until the last action has been drawn, and whatever it made the application download or load. */
export const settled = (page) =>
  page.evaluate(async () => {
    for (let quiet = 0; quiet < 2; quiet = document.querySelector("[data-waiting]") ? 0 : quiet + 1) {
      await new Promise(requestAnimationFrame);
    }
  });

/** Taps a button that moves on, and waits until the next tap would not be taken for half of a double tap. */
export async function moveOn(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.waitForTimeout(550);
  await settled(page);
}

/** From a kiosk's first screen, by the shortest way to the whole explorer. The kiosk must have a home town. */
export async function exploreKiosk(page) {
  for (const name of ["風", "これで決定", "自由にためす"]) await moveOn(page, name);
}

/** Changes the address, as a link within the page would, and waits for what the new view downloads. */
export async function go(page, fragment) {
  await page.evaluate((hash) => {
    const changed = new Promise((done) => addEventListener("hashchange", done, { once: true }));
    const before = location.href;
    location.hash = hash;
    return location.href === before || changed.then(() => true);
  }, fragment);
  await settled(page);
}

/**
 * Serves `folder` and runs Chromium for the tests of one file. `open(t, address, options)` takes an address within
 * the site or a whole URL, and Playwright's context options plus `before(page)`, which runs before loading, and
 * `wait: false` for a page that is not expected to start. A test that expects errors empties `page.problems`.
 */
export function useSite({ folder = SITE, webgl = false, whole = false, ...serving } = {}) {
  let started;
  const start = () => {
    started ??= Promise.all([serve(folder, serving), launch({ webgl, whole })]).then(([server, browser]) => ({
      server,
      browser,
    }));
    return started;
  };
  after(async () => {
    const { server, browser } = (await started) ?? {};
    await browser?.close();
    await server?.close();
  });

  async function open(t, address = "", { before, wait = true, ...options } = {}) {
    const { server, browser } = await start();
    const url = new URL(address, server.url);
    const page = await newPage(browser, [url.origin, new URL(server.url).origin], options);
    t.after(async () => {
      await page.context().close();
      assert.deepEqual(page.problems, []);
    });
    await before?.(page);
    await page.goto(url.href);
    if (wait) await ready(page);
    return page;
  }
  return { open, start };
}

export function decodePng(png) {
  const [width, height, channels] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25] === 6 ? 4 : 3];
  const parts = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const rows = inflateSync(Buffer.concat(parts));
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0, from = 0; y < height; y++) {
    const filter = rows[from++];
    for (let x = 0; x < width; x++) {
      for (let to = (y * width + x) * 4, end = to + channels; to < end; to++) {
        const [left, up, corner] = [
          x ? data[to - 4] : 0,
          y ? data[to - width * 4] : 0,
          x && y ? data[to - width * 4 - 4] : 0,
        ];
        let guess = filter === 1 ? left : filter === 2 ? up : filter === 3 ? (left + up) >> 1 : 0;
        if (filter === 4) {
          const [a, b, c] = [Math.abs(up - corner), Math.abs(left - corner), Math.abs(left + up - 2 * corner)];
          guess = a <= b && a <= c ? left : b <= c ? up : corner;
        }
        data[to] = (rows[from++] + guess) & 0xff;
      }
    }
  }
  return { width, height, data };
}

/** What is on the screen, as RGBA in device pixels. Takes a page, or a locator, which is scrolled into view. */
export async function pixelsOf(target) {
  await target.scrollIntoViewIfNeeded?.();
  await settled(target.page?.() ?? target);
  return decodePng(await target.screenshot());
}

/** How many pixels of each colour ("#rrggbb") lie in a picture, or in a rectangle of it. */
export function countColors({ width, height, data }, rect = { x: 0, y: 0, width, height }) {
  const counts = new Map();
  for (let y = Math.max(0, Math.ceil(rect.y)); y < Math.min(height, rect.y + rect.height); y++) {
    for (let x = Math.max(0, Math.ceil(rect.x)); x < Math.min(width, rect.x + rect.width); x++) {
      const at = (y * width + x) * 4;
      const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      counts.set(color, (counts.get(color) ?? 0) + 1);
    }
  }
  return new Map([...counts].map(([color, count]) => [`#${color.toString(16).padStart(6, "0")}`, count]));
}

/** The share of a node's pixels that are not of its commonest colour. The mirror is transparent: this is the canvas. */
export async function inkIn(locator) {
  const picture = await pixelsOf(locator);
  return 1 - Math.max(...countColors(picture).values()) / (picture.width * picture.height);
}

/** The share of a node's pixels that have this colour. */
export async function colorIn(locator, color) {
  const picture = await pixelsOf(locator);
  return (countColors(picture).get(color) ?? 0) / (picture.width * picture.height);
}

/** The share of the result's stripe, its first 8 px, that has this colour. */
export async function stripeIn(page, color) {
  const result = page.getByRole("region", { name: "結果", exact: true });
  const picture = await pixelsOf(result);
  const width = (8 * picture.width) / (await result.boundingBox()).width;
  return (
    (countColors(picture, { x: 0, y: 0, width, height: picture.height }).get(color) ?? 0) / (width * picture.height)
  );
}

/** Saves build/screenshots/NAME.png, to be looked at. */
export async function screenshot(page, name) {
  await settled(page);
  await page.screenshot({ path: join(root, "build/screenshots", `${name}.png`) });
}

/** The middle of a node, or the point at these shares of its width and height. */
export async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/**
 * Chromium's own touch input. Events carry their times, so a gesture has the same speed on a loaded machine.
 * Each of `down`, `move` and `up` takes the milliseconds since the event before.
 */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  let time = Date.now();
  const send = (type, touchPoints, pause = 16) => {
    time += pause;
    return session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: time / 1000 });
  };
  return {
    down: (point, pause) => send("touchStart", [point], pause),
    move: (point, pause) => send("touchMove", [point], pause),
    up: (pause) => send("touchEnd", [], pause),
  };
}

/** The points from `from`, left out, to `to`. */
export const pathTo = (from, to, steps) =>
  Array.from({ length: steps }, (_, i) => ({
    x: from.x + ((to.x - from.x) * (i + 1)) / steps,
    y: from.y + ((to.y - from.y) * (i + 1)) / steps,
  }));

/** Moves one finger along the points, and rests before lifting it, so that nothing scrolls on. */
export async function swipe(page, points, steps = 8) {
  const touch = await finger(page);
  await touch.down(points[0]);
  for (const [i, to] of points.slice(1).entries()) {
    for (const point of pathTo(points[i], to, steps)) await touch.move(point);
  }
  await touch.up(100);
  await settled(page);
}

/** Waits until `condition` holds in the page. Unlike waitForFunction, it needs no eval, which the policy forbids. */
export async function until(page, condition, argument) {
  for (const end = Date.now() + PATIENCE; !(await page.evaluate(condition, argument)); ) {
    assert.ok(Date.now() < end, `It never came true: ${condition} with ${argument}`);
    await new Promise((done) => setTimeout(done, 20));
  }
}

// The interface in Chromium, beside Dear ImGui as it comes (imgui_bench.cpp): frames, a kiosk's taps, and memory.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../site/server.mjs";
import { buildFolder } from "../../web/toolchain/node_module.mjs";
import {
  finger,
  go,
  KIOSK,
  LANGUAGES,
  launch,
  newPage,
  PHONE,
  pathTo,
  pointIn,
  ready,
  SITE,
  settled,
  VIEWS,
} from "../browser/harness.mjs";
import { scratch } from "../cli/kijun.mjs";
import { median } from "./timing.mjs";
import { frameTimes, p95 } from "./trace.mjs";

const SLOWDOWN = 4;
const ms = (time) => `${time.toFixed(1)} ms`;

async function openBare(browser, { viewport, deviceScaleFactor = 1 }, scale, webgl) {
  const built = (path) => readFileSync(join(buildFolder(), path));
  const folder = scratch({
    "index.html": `<body style="margin:0"><canvas id="canvas"></canvas><script src="imgui_bench.js"></script>`,
    "imgui_bench.js": built("wasm/imgui_bench.js"),
    "imgui_bench.wasm": built("wasm/imgui_bench.wasm"),
    "font.ttf": built("runtime/font.ttf"),
  });
  const server = await serve(folder, { headers: { "content-security-policy": "" } });
  const pixels = { width: viewport.width * deviceScaleFactor, height: viewport.height * deviceScaleFactor };
  const page = await newPage(browser, [], { viewport: pixels, hasTouch: true });
  await page.goto(server.url);
  const started = await page.evaluate(
    async (given) => {
      const bare = await Module({ canvas: document.querySelector("canvas") });
      const font = new Uint8Array(await (await fetch("font.ttf")).arrayBuffer());
      const at = bare._malloc(font.length);
      bare.HEAPU8.set(font, at);
      let frames = 0;
      const draw = () => new Promise((done) => requestAnimationFrame(() => done(bare._bare_frame(frames++ % 40))));
      Object.assign(window, { bare, draw });
      addEventListener("pointerup", draw);
      return bare._bare_start(at, font.length, innerWidth, innerHeight, ...given);
    },
    [scale, webgl],
  );
  await server.close();
  assert.ok(started);
  return page;
}

async function slowed(page, rate, work) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  const times = await frameTimes(page, work);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  assert.ok(times.length >= 50, `only ${times.length} frames were drawn`);
  return times;
}

/** One finger, and as many moves between each two points as there are frames in most of a second. */
async function stroke(page, ...points) {
  const touch = await finger(page);
  await touch.down(points[0]);
  for (const [i, to] of points.slice(1).entries())
    for (const point of pathTo(points[i], to, 40)) await touch.move(point);
  await touch.up(100);
}

async function dragTimes(page, rate) {
  await go(page, "area=3130200&view=try&wind=0");
  const track = page.getByRole("group", { name: "平均風速", exact: true }).locator("[data-drag]");
  const [left, right] = [await pointIn(track, 0.05, 0.2), await pointIn(track, 0.95, 0.2)];
  const times = await slowed(page, rate, () => stroke(page, left, right, left, right));
  assert.ok(Number(await page.getByRole("textbox", { name: "平均風速" }).inputValue()) > 30);
  return times;
}

async function scrollTimes(page, rate) {
  await go(page, "area=3130200&view=table");
  const times = await slowed(page, rate, async () => {
    for (let screens = 0; screens < 3; screens++) await stroke(page, { x: 180, y: 650 }, { x: 180, y: 100 });
  });
  assert.ok((await page.evaluate(() => document.querySelector(".scrolls").scrollTop)) > 1500);
  return times;
}

async function memoryAfterEveryView(page) {
  for (const lang of LANGUAGES) {
    for (const view of VIEWS) {
      await go(page, `area=${view === "grid" ? "9999900" : "3130200"}&view=${view}&wind=22&lang=${lang}`);
      await page.evaluate(async () => {
        const pane = document.querySelector(".scrolls");
        for (let top = 0; pane && top < pane.scrollHeight; top += pane.clientHeight) {
          pane.scrollTop = top;
          await new Promise(requestAnimationFrame);
        }
      });
    }
  }
  await go(page, "view=area&lang=ja");
  await page.getByRole("searchbox").fill("し"); // loads the national register
  await settled(page);
  return page.evaluate(() => kijunUsage().memory / 2 ** 20);
}

async function onPhone(browser, url) {
  const page = await newPage(browser, [new URL(url).origin], PHONE);
  await page.goto(url);
  await ready(page);
  assert.ok(await page.evaluate(() => document.querySelector("canvas").getContext("webgl") !== null));
  const [drag, scroll] = [p95(await dragTimes(page, SLOWDOWN)), p95(await scrollTimes(page, SLOWDOWN))];
  const unslowed = Math.max(p95(await dragTimes(page, 1)), p95(await scrollTimes(page, 1)));
  const memory = await memoryAfterEveryView(page);
  assert.deepEqual(page.problems, []);
  await page.close();

  const bare = await openBare(browser, PHONE, PHONE.deviceScaleFactor, true);
  const drawMany = async () => {
    for (let frame = 0; frame < 120; frame++) await draw();
  };
  const bareFrame = p95(await slowed(bare, SLOWDOWN, () => bare.evaluate(drawMany)));
  const bareMemory = await bare.evaluate(() => window.bare.HEAPU8.length / 2 ** 20);
  return [
    {
      key: "frame_ms_p95",
      value: Math.max(drag, scroll),
      unit: "ms",
      target: 8,
      atMost: true,
      baseline: `bare ImGui ${ms(bareFrame)}; drag ${ms(drag)}, scroll ${ms(scroll)}, not slowed ${ms(unslowed)}`,
    },
    { key: "heap_mb", value: memory, unit: "MB", target: 32, atMost: true, baseline: `bare ImGui ${bareMemory} MB` },
  ];
}

/** From the finger's lifting to the next picture on the screen, by the browser's Event Timing, in steps of 8 ms. */
async function tapTime(page, target) {
  await target.scrollIntoViewIfNeeded();
  const { x, y } = await pointIn(target);
  await settled(page);
  const longest = await page.evaluateHandle(() => {
    const found = { time: 16 }; // shorter ones are not reported
    const observer = new PerformanceObserver((list) => {
      for (const { name, duration } of list.getEntries())
        if (name === "click") found.time = Math.max(found.time, duration);
    });
    observer.observe({ type: "event", durationThreshold: 16 });
    return Object.assign(found, { observer });
  });
  await page.touchscreen.tap(x, y);
  await page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } }); // it has then been shown
  await settled(page);
  return longest.evaluate(({ observer, time }) => observer.disconnect() ?? time);
}

async function onKiosk(browser) {
  const page = await newPage(browser, [], KIOSK);
  await page.goto(pathToFileURL(join(SITE, "kiosk.html")).href);
  await ready(page);
  const visit = ["さわってはじめる", "い", "わ", /^岩美町/, "ためす", "平均風速を増やす", "平均風速を増やす", "台風"];
  const times = [];
  for (let round = 0; round < 3; round++) {
    for (const name of [...visit, "くらべる", "基準表", "メニュー", /^警報のきほん/, "終わる"]) {
      times.push(await tapTime(page, page.getByRole("button", { name, exact: true }).last()));
    }
  }
  assert.deepEqual(page.problems, []);
  await page.close();

  const bare = await openBare(browser, KIOSK, 1.75, false);
  const bareTimes = [];
  for (let tap = 0; tap < 20; tap++) bareTimes.push(await tapTime(bare, bare.locator("canvas")));
  const baseline = `bare ImGui on SDL's software renderer ${p95(bareTimes)} ms; our median ${median(times)} ms`;
  return [{ key: "kiosk_tap_ms", value: p95(times), unit: "ms", target: 100, atMost: true, baseline }];
}

async function inBrowser(options, measure) {
  const browser = await launch(options);
  return measure(browser).finally(() => browser.close());
}

export default async function measure() {
  const server = await serve(SITE);
  const phone = await inBrowser({ webgl: true }, (browser) => onPhone(browser, server.url)).finally(server.close);
  return [...phone, ...(await inBrowser({ webgl: false }, onKiosk))];
}

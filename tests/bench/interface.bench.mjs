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
import { scratch, writeSite } from "../cli/kijun.mjs";
import { writeNation } from "../support/nation.mjs";
import { median } from "./timing.mjs";
import { frameTimes, p95 } from "./trace.mjs";

const SLOWDOWN = 4;
const ms = (time) => `${time.toFixed(1)} ms`;

async function openBare(browser, device, scale, webgl) {
  const built = (path) => readFileSync(join(buildFolder(), path));
  const folder = scratch({
    "index.html": `<meta name="viewport" content="width=device-width"><body style="margin:0">
      <canvas id="canvas" style="display:block;width:100vw;height:100vh;touch-action:none"></canvas>
      <script src="imgui_bench.js"></script>`,
    "imgui_bench.js": built("wasm/imgui_bench.js"),
    "imgui_bench.wasm": built("wasm/imgui_bench.wasm"),
    "font.ttf": built("runtime/font.ttf"),
  });
  const server = await serve(folder, { headers: { "content-security-policy": "" } });
  const page = await newPage(browser, [], device);
  await page.goto(server.url);
  const started = await page.evaluate(
    async (given) => {
      const bare = await Module({ canvas: document.querySelector("canvas") });
      const font = new Uint8Array(await (await fetch("font.ttf")).arrayBuffer());
      const at = bare._malloc(font.length);
      bare.HEAPU8.set(font, at);
      let due = false;
      const draw = () => {
        due = false;
        window.wind = bare._bare_frame();
      };
      for (const type of ["touchstart", "touchmove", "touchend"]) {
        addEventListener(type, () => {
          if (!due) requestAnimationFrame(draw);
          due = true;
        });
      }
      const size = [innerWidth, innerHeight].map((length) => length * devicePixelRatio);
      const started = bare._bare_start(at, font.length, ...size, ...given);
      if (started) for (let frame = 0; frame < 2; frame++) draw();
      return started;
    },
    [scale, webgl],
  );
  await server.close();
  assert.ok(started);
  return page;
}

async function slowed(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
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

/** To and fro along the slider of that name. */
async function dragTimes(page, name) {
  const group = page
    .getByRole("group", { name })
    .filter({ has: page.getByRole("slider") })
    .last();
  const track = group.locator("[data-drag]");
  const [left, right] = [await pointIn(track, 0.05, 0.2), await pointIn(track, 0.95, 0.2)];
  const times = await slowed(page, () => stroke(page, left, right, left, right));
  await settled(page);
  const slider = group.getByRole("slider");
  assert.ok(Number(await slider.inputValue()) > 0.9 * Number(await slider.getAttribute("max")));
  return times;
}

async function bareDragTimes(browser) {
  const page = await openBare(browser, PHONE, PHONE.deviceScaleFactor, true);
  const [left, right] = [20, 220].map((x) => ({ x, y: 18 }));
  const times = await slowed(page, () => stroke(page, left, right, left, right));
  assert.ok((await page.evaluate(() => window.wind)) > 30);
  await page.close();
  return times;
}

async function mapDragTimes(browser) {
  const data = scratch();
  writeNation(data, { towns: 1805, placed: true });
  const server = await serve(writeSite("--data", data));
  const page = await newPage(browser, [new URL(server.url).origin], PHONE);
  await page.goto(`${server.url}#view=compare&hazard=snow&snowfall_12h=0`);
  await ready(page);
  await page.getByRole("application", { name: "基準の地図" }).waitFor();
  await page.waitForTimeout(2000); // the towns are judged a slice at a time
  const times = await dragTimes(page, "12時間降雪の深さ");
  assert.deepEqual(page.problems, []);
  await page.close();
  await server.close();
  return times;
}

async function scrollTimes(page) {
  await go(page, "area=3130200&view=table");
  const times = await slowed(page, async () => {
    for (let screens = 0; screens < 3; screens++) await stroke(page, { x: 180, y: 650 }, { x: 180, y: 100 });
  });
  assert.ok((await page.evaluate(() => document.querySelector(".scrolls").scrollTop)) > 1000);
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
  return page.evaluate(() => kijunUsage().peak / 2 ** 20);
}

async function onPhone(browser, url) {
  const page = await newPage(browser, [new URL(url).origin], PHONE);
  await page.goto(url);
  await ready(page);
  assert.ok(await page.evaluate(() => document.querySelector("canvas").getContext("webgl") !== null));
  await go(page, "area=3130200&view=try&wind=0");
  const [drag, scroll] = [await dragTimes(page, "平均風速"), await scrollTimes(page)];
  const memory = await memoryAfterEveryView(page);
  assert.deepEqual(page.problems, []);
  await page.close();

  const [bare, map] = [await bareDragTimes(browser), await mapDragTimes(browser)];
  const both = (times) => `${ms(p95(times))} (median ${ms(median(times))})`;
  const beside = `bare ImGui ${both(bare)}`;
  return [
    {
      key: "frame_vs_bare_imgui",
      value: Math.max(p95(drag), p95(scroll)) / p95(bare),
      unit: "×",
      baseline: `dragging beside a moving scene ${both(drag)}, scrolling ${both(scroll)}, ${beside}`,
    },
    { key: "map_frame_vs_bare_imgui", value: p95(map) / p95(bare), unit: "×", baseline: `${both(map)}, ${beside}` },
    { key: "heap_peak_mb", value: memory, unit: "MB", baseline: "the allocator's own high-water mark" },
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
        if (name === "click" || name === "pointerup") found.time = Math.max(found.time, duration);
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
  const minute = ["雪", "い", "わ", /^岩美町/, /を増やす$/, "これで決定", "次へ", "自由にためす"];
  const explorer = [/^風/, /を増やす$/, "くらべる", "基準表", "メニュー", /^警報のきほん/, "終わる"];
  const times = [];
  for (let round = 0; round < 2; round++) {
    for (const name of [...minute, ...explorer]) {
      const named = (role) => page.getByRole(role, { name, exact: true });
      times.push(await tapTime(page, named("button").or(named("radio")).first()));
      await page.waitForTimeout(500); // or the next would be half of a double tap
    }
  }
  assert.deepEqual(page.problems, []);
  await page.close();

  const bare = await openBare(browser, KIOSK, 1.75, false);
  const bareTimes = [];
  for (let tap = 0; tap < 20; tap++) bareTimes.push(await tapTime(bare, bare.locator("canvas")));
  const baseline = `${p95(times)} ms (median ${median(times)} ms), bare ImGui on SDL's software renderer ${p95(bareTimes)} ms`;
  return [{ key: "kiosk_tap_vs_bare_imgui", value: p95(times) / p95(bareTimes), unit: "×", baseline }];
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

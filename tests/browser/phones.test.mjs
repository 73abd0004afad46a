// What real phones and their screen readers do, as far as Chromium can play them.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { findProgram, newPage, PHONE, pointIn, ready, settled, until, useSite } from "./harness.mjs";

const { open, start } = useSite();
const TRY = "#area=3130200&view=try&wind=22";
const SMALL = { ...PHONE, deviceScaleFactor: 1 };
const slider = (page) => page.getByRole("slider", { name: "平均風速" });
const field = (page) => page.getByRole("textbox", { name: "平均風速", exact: true });

test("a pinch never makes the canvas larger than an older Android's GPU allows", async (t) => {
  const browser = await chromium.launch({
    executablePath: findProgram("chromium", "chromium-browser", "google-chrome"),
    args: [
      ...["--disable-background-networking", "--use-gl=angle", "--use-angle=swiftshader", "--ignore-gpu-blocklist"],
      ...["--enable-unsafe-swiftshader", "--webgl_or_caps_max_texture_size_limit_4096"],
    ],
  });
  after(() => browser.close());
  const { url } = (await start()).server;
  const android = { ...PHONE, viewport: { width: 412, height: 860 }, deviceScaleFactor: 2.625 };
  const page = await newPage(browser, [new URL(url).origin], android);
  t.after(() => page.context().close());
  await page.goto(`${url}#area=3130200&view=menu`);
  await ready(page);
  await (await page.context().newCDPSession(page)).send("Emulation.setPageScaleFactor", { pageScaleFactor: 2 });
  await until(page, () => document.querySelector("canvas").height > 3000);
  const [height, drawn] = await page
    .locator("canvas")
    .evaluate((canvas) => [canvas.height, canvas.getContext("webgl").drawingBufferHeight]);
  assert.equal(drawn, height);
});

test("a screen reader's touch finds the slider, `change` alone moves it, and it refers to its thresholds", async (t) => {
  const page = await open(t, TRY, SMALL);
  const point = await pointIn(slider(page));
  assert.equal(await page.evaluate(({ x, y }) => document.elementFromPoint(x, y).type, point), "range");
  await slider(page).evaluate((input) => {
    input.stepUp();
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await settled(page);
  assert.equal(await field(page).inputValue(), "23");
  const description = await page.locator(`#${await slider(page).getAttribute("aria-describedby")}`).textContent();
  assert.match(description, /警報 ?20/);
});

test("in LINE's browser on Android, a picture is shown to be long-pressed, with the way to the file", async (t) => {
  const userAgent =
    "Mozilla/5.0 (Linux; Android 13; Pixel 6; wv) AppleWebKit/537.36 Chrome/120.0 Mobile Line/14.0.0/IAB";
  const page = await open(t, TRY, { ...SMALL, userAgent });
  await page.getByRole("button", { name: "画像で保存" }).click();
  const dialog = page.getByRole("dialog", { name: "ファイルを保存できません" });
  await dialog.getByText("長押し").waitFor();
  assert.ok(await dialog.getByRole("img").evaluate((image) => image.decode().then(() => image.naturalWidth > 300)));
  const outside = new URL(await dialog.getByRole("link", { name: "ブラウザで開く" }).getAttribute("href"));
  assert.deepEqual([outside.search, outside.hash], ["?openExternalBrowser=1", new URL(page.url()).hash]);
  await dialog.getByRole("button", { name: "閉じる" }).click();
  await dialog.waitFor({ state: "hidden" });
});

test("quick taps write the history no faster than Safari allows, and the last of them is written", async (t) => {
  const page = await open(t, TRY, SMALL);
  const { writes, seconds } = await page.evaluate(async () => {
    let writes = 0;
    const replace = history.replaceState.bind(history);
    history.replaceState = (...words) => ++writes && replace(...words);
    const began = performance.now();
    for (let tap = 0; tap < 61; tap++) {
      const name = `平均風速を${tap % 2 ? "減らす" : "増やす"}`;
      const button = [...document.querySelectorAll("button")].find(
        (each) => (each.ariaLabel ?? each.textContent) === name,
      );
      for (const type of ["pointerdown", "pointerup", "click"]) {
        button.dispatchEvent(new PointerEvent(type, { bubbles: true }));
      }
      await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
    }
    return { writes, seconds: (performance.now() - began) / 1000 };
  });
  // Older versions allow 100 in 30 seconds.
  assert.ok(writes <= 25 + 2.5 * seconds, `${writes} in ${seconds} s`);
  await until(page, () => location.hash.includes("wind=23"));
});

test("a write that was waiting does not undo a link that has just been followed", async (t) => {
  // The browser tells of a new address in a later task. Here that is held back, so that the write comes first.
  const holdBack = () => addEventListener("hashchange", (event) => event.isTrusted && event.stopImmediatePropagation());
  const page = await open(t, TRY, { ...SMALL, before: (fresh) => fresh.addInitScript(holdBack) });
  await page.evaluate(() => dispatchEvent(new PointerEvent("pointerdown")));
  await slider(page).fill("25");
  await settled(page);
  await page.evaluate(async () => {
    location.hash = "view=about";
    dispatchEvent(new PointerEvent("pointerup"));
    await new Promise((done) => setTimeout(done, 50));
    dispatchEvent(new HashChangeEvent("hashchange"));
  });
  await settled(page);
  assert.match(page.url(), /view=about/);
  assert.equal(await slider(page).count(), 0);
});

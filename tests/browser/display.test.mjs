// The picture: with and without WebGL, its themes and text sizes, characters beyond the font, and when it is drawn.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  countColors,
  go,
  inkIn,
  PHONE,
  pixelsOf,
  ready,
  settled,
  stripeIn,
  TIER_COLORS,
  until,
  useSite,
  VIEWS,
} from "./harness.mjs";

const plain = useSite();
const webgl = useSite({ webgl: true });
const TRY = "#area=3130200&view=try&wind=22";

const usesWebgl = (page) => page.evaluate(() => document.querySelector("canvas").getContext("2d") === null);
const commonest = async (page) =>
  [...countColors(await pixelsOf(page.getByRole("banner")))].sort((a, b) => b[1] - a[1])[0][0];

test("without WebGL it has a pixel for each of the screen's at any ratio, as the browser zooms", async (t) => {
  const page = await plain.open(t, TRY, { viewport: PHONE.viewport });
  assert.equal(await usesWebgl(page), false);
  const session = await page.context().newCDPSession(page);
  for (const [width, ratio] of [
    [400, 1.25],
    [360, 2],
    [411, 2.625],
    [320, 3],
    [600, 1],
  ]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width,
      height: 740,
      deviceScaleFactor: ratio,
      mobile: false,
    });
    await until(page, (pixels) => document.querySelector("canvas").width === pixels, Math.round(width * ratio));
    const color = await page.getByRole("region", { name: "結果" }).evaluate((element) => {
      const { left, y, height } = element.getBoundingClientRect();
      const at = [left + 4, y + height / 2].map((length) => length * devicePixelRatio);
      return [
        ...document
          .querySelector("canvas")
          .getContext("2d")
          .getImageData(...at, 1, 1).data,
      ];
    });
    assert.deepEqual(color, [0xff, 0x28, 0, 0xff], `ratio ${ratio}`);
  }
});

test("with WebGL", async (t) => {
  const options = { viewport: PHONE.viewport, deviceScaleFactor: 2, reducedMotion: "reduce" };
  const page = await webgl.open(t, TRY, options);
  const expected = await pixelsOf(await plain.open(t, TRY, options));
  async function assertSamePicture() {
    const { data } = await pixelsOf(page);
    const differing = data.reduce((count, value, i) => count + Number(Math.abs(value - expected.data[i]) > 24), 0);
    assert.ok(differing < data.length / 2000, `${differing} of ${data.length} values differ`);
  }

  await t.test("the picture is the same as without", async () => {
    assert.equal(await usesWebgl(page), true);
    await assertSamePicture();
  });

  await t.test("a lost context is replaced at once, and one that keeps being lost is done without", async () => {
    for (const stays of [true, true, false]) {
      const old = await page.evaluateHandle(() => document.querySelector("canvas"));
      await old.evaluate((canvas) => canvas.getContext("webgl").getExtension("WEBGL_lose_context").loseContext());
      await until(page, (canvas) => !canvas.isConnected, old);
      assert.equal(await usesWebgl(page), stays);
      await assertSamePicture();
    }
  });
});

test("looks", async (t) => {
  const page = await plain.open(t, TRY, { viewport: PHONE.viewport });

  await t.test("the theme follows the browser's, and the tiers keep their colours", async () => {
    for (const [media, surface] of [
      [{ colorScheme: "dark" }, "#1d2530"],
      [{ colorScheme: "light", contrast: "more" }, "#000000"],
      [{ contrast: "no-preference" }, "#ffffff"],
      [{ forcedColors: "active" }, "#000000"],
      [{ forcedColors: "none" }, "#ffffff"],
    ]) {
      await page.emulateMedia(media);
      await settled(page);
      assert.equal(await commonest(page), surface, JSON.stringify(media));
      assert.ok((await stripeIn(page, TIER_COLORS.warning)) > 0.5);
    }
  });

  await t.test("characters that no font file has are drawn, each as itself", async () => {
    await go(page, "view=area");
    const search = page.getByRole("searchbox");
    const inks = [];
    for (const text of [" ", "鷹", "鬱", "靄", "Ж"]) {
      await search.fill(text.repeat(5));
      await search.blur();
      inks.push(await inkIn(search));
    }
    assert.equal(new Set(inks).size, inks.length);
    assert.equal(Math.min(...inks), inks[0]);
  });

  await t.test("text at 200% is twice as high, outlasts a reload, and fits the width", async () => {
    await go(page, "area=3130200&view=menu");
    const height = async () => (await page.getByRole("heading", { level: 1 }).boundingBox()).height;
    const before = await height();
    await page.getByRole("radio", { name: "200%" }).click();
    await settled(page);
    await page.reload();
    await ready(page);
    assert.equal(await height(), 2 * before);
    for (const view of VIEWS) {
      await go(page, `area=3130200&wind=22&view=${view}`);
      const outside = await page
        .locator(".kijun-mirror *")
        .evaluateAll((all) =>
          all
            .filter((element) => element.getBoundingClientRect().right > innerWidth)
            .map((element) => element.outerHTML),
        );
      assert.deepEqual(outside, [], view);
    }
  });
});

test("an idle page draws no frames in an hour, so nothing moves unless the visitor moves it", async (t) => {
  const page = await plain.open(t, TRY, { viewport: PHONE.viewport, before: (fresh) => fresh.clock.install() });
  async function framesInAnHour(action = () => {}) {
    await page.evaluate(() => {
      window.unwatched = requestAnimationFrame;
      window.asked = 0;
      window.requestAnimationFrame = (draw) => ++window.asked && window.unwatched.call(window, draw);
    });
    await action();
    await page.clock.runFor(3600_000);
    return page.evaluate(() => {
      window.requestAnimationFrame = window.unwatched;
      return window.asked;
    });
  }
  // The page hears of it in one of the browser's own frames, for which the faked clock does not wait.
  async function prefer(reducedMotion) {
    const change = await page.evaluateHandle(() => ({
      heard: new Promise((done) => matchMedia("(prefers-reduced-motion)").addEventListener("change", () => done())),
    }));
    await page.emulateMedia({ reducedMotion });
    await change.evaluate(({ heard }) => heard);
  }
  const stronger = () => page.getByRole("slider", { name: "平均風速" }).press("ArrowUp");
  const moving = await framesInAnHour(stronger);
  assert.ok(moving > 1 && moving < 400, `the scene moves for a few seconds, not for ${moving} frames`);
  await prefer("reduce");
  await page.clock.runFor(1000);
  await settled(page);
  assert.equal(await framesInAnHour(stronger), 1);
  await prefer("no-preference");
  for (const view of VIEWS) {
    await go(page, `area=3130200&wind=22&view=${view}`);
    await page.clock.runFor(10_000);
    await settled(page);
    assert.equal(await framesInAnHour(), 0, view);
  }
});

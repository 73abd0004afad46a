// A phone: fingers, zoom, rotation, notches, the on-screen keyboard and an input method.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  finger,
  go,
  PHONE,
  pathTo,
  pointIn,
  settled,
  stripeIn,
  swipe,
  TIER_COLORS,
  until,
  useSite,
} from "./harness.mjs";

const { open } = useSite();
const TRY = "area=3130200&view=try&wind=22";
// A third of the pixels of PHONE, and a ratio that is not whole.
const SMALL = { ...PHONE, deviceScaleFactor: 1.75 };

const track = (page) => page.getByRole("group", { name: "平均風速", exact: true }).locator("[data-drag]");
const windField = (page) => page.getByRole("textbox", { name: "平均風速", exact: true });
const scrolled = (page) => page.evaluate(() => document.querySelector(".scrolls").scrollTop);
const canvasWidth = (page) => page.evaluate(() => document.querySelector("canvas").width);
const assertDrawnAtItsNode = async (page) => assert.ok((await stripeIn(page, TIER_COLORS.warning)) > 0.5);

async function assertNothingSticksOut(page) {
  const outside = await page.evaluate(() =>
    [...document.querySelectorAll(".kijun-mirror *")]
      .filter((element) => element.getBoundingClientRect().right > innerWidth + 1)
      .map((element) => element.outerHTML.slice(0, 100)),
  );
  assert.deepEqual(outside, []);
}

test("fingers", async (t) => {
  const page = await open(t, `#${TRY}`, SMALL);
  const toTop = () => page.evaluate(() => document.querySelector(".scrolls").scrollTo(0, 0));

  await t.test("a drag that starts on a track or a button scrolls, and changes nothing", async () => {
    for (const control of [track(page), page.getByRole("button", { name: "平均風速を増やす" })]) {
      await toTop();
      const from = await pointIn(control, 0.2);
      await swipe(page, [from, { x: from.x + 12, y: from.y - 80 }]);
      assert.ok((await scrolled(page)) > 40);
      assert.equal(await windField(page).inputValue(), "22");
    }
    await assertDrawnAtItsNode(page);
  });

  await t.test("a sideways drag moves the slider, which stays under the finger, and so does a tap", async () => {
    await toTop();
    const from = await pointIn(track(page), 0.5, 0.2);
    await swipe(page, [from, { x: from.x - 60, y: from.y - 5 }, { x: 0, y: from.y - 70 }]);
    assert.equal(await windField(page).inputValue(), "0");
    assert.deepEqual(await pointIn(track(page), 0.5, 0.2), from);
    const end = await pointIn(track(page), 0.99, 0.2);
    await page.touchscreen.tap(end.x, end.y);
    await settled(page);
    assert.equal(await windField(page).inputValue(), await track(page).getByRole("slider").getAttribute("max"));
  });

  await t.test("holding − goes on stepping", async () => {
    await go(page, TRY);
    const touch = await finger(page);
    await touch.down(await pointIn(page.getByRole("button", { name: "平均風速を減らす" })));
    await until(page, () => Number(document.querySelector("[data-figure]").value) < 20);
    await touch.up(1000);
  });

  await t.test(
    "a flick scrolls on after the finger has left, and the touch that stops it presses nothing",
    async () => {
      await go(page, "view=area");
      await page.evaluate(() => addEventListener("click", () => document.body.setAttribute("data-clicked", "")));
      const flick = async (touch, from, to) => {
        await touch.down(from);
        for (const point of pathTo(from, to, 6)) await touch.move(point, 8);
      };
      let touch = await finger(page);
      await flick(touch, { x: 180, y: 600 }, { x: 180, y: 450 });
      await touch.up(4);
      await until(page, () => document.querySelector(".scrolls").scrollTop > 300);

      touch = await finger(page);
      await flick(touch, { x: 180, y: 300 }, { x: 180, y: 400 });
      await Promise.all([touch.up(4), touch.down({ x: 100, y: 400 }, 60), touch.up(40)]);
      await settled(page);
      assert.equal(await page.locator("[data-clicked]").count(), 0);
    },
  );

  await t.test("a pinch enlarges the page, which is drawn anew with more pixels", async () => {
    await go(page, TRY);
    const before = await canvasWidth(page);
    const session = await page.context().newCDPSession(page);
    const spread = (type, gap) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [-gap, gap].map((x, id) => ({ id, x: 180 + x, y: 440 })),
      });
    await spread("touchStart", 40);
    for (let gap = 55; gap < 140; gap += 15) await spread("touchMove", gap);
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await until(page, (width) => visualViewport.scale > 1.5 && document.querySelector("canvas").width > width, before);
    assert.equal(await windField(page).inputValue(), "22");
  });
});

test("the screen's shape", async (t) => {
  const page = await open(t, `#${TRY}`, SMALL);
  const session = await page.context().newCDPSession(page);

  await t.test("on its side and back, the page reflows and keeps the weather", async () => {
    for (const [width, height] of [
      [740, 360],
      [360, 740],
    ]) {
      await page.setViewportSize({ width, height });
      await until(page, (pixels) => document.querySelector("canvas").width === pixels, width * 1.75);
      await assertDrawnAtItsNode(page);
      await assertNothingSticksOut(page);
    }
  });

  await t.test("nothing lies under a notch or the home bar", async () => {
    await session.send("Emulation.setSafeAreaInsetsOverride", { insets: { top: 47, bottom: 34 } });
    await until(page, () => document.querySelector(".kijun").offsetHeight === 740 - 47 - 34);
    await settled(page);
    const [header, foot] = await Promise.all(
      ["banner", "navigation"].map((role) => page.getByRole(role).boundingBox()),
    );
    assert.equal(header.y, 47);
    assert.equal(foot.y + foot.height, 740 - 34);
    await session.send("Emulation.setSafeAreaInsetsOverride", { insets: {} });
  });

  await t.test("a field stays in view, and in use, when a keyboard takes half the window", async () => {
    await page.getByRole("button", { name: /^雪 注意報/ }).tap();
    const field = page.getByRole("textbox", { name: "12時間降雪の深さ" });
    await field.tap();
    await page.setViewportSize({ width: 360, height: 330 });
    await until(page, () => {
      const { x, y, width, height } = document.activeElement.getBoundingClientRect();
      return innerHeight === 330 && document.elementFromPoint(x + width / 2, y + height - 2)?.matches(".field:focus");
    });
    await page.keyboard.type("40");
    await until(page, () => location.hash.includes("snowfall_12h=40"));
  });
});

test("at 400% browser zoom every view is one column, as sharp as the screen", async (t) => {
  const page = await open(t, `#${TRY}`, { viewport: { width: 320, height: 200 }, deviceScaleFactor: 4 });
  assert.equal(await canvasWidth(page), 1280);
  await assertDrawnAtItsNode(page);
  for (const view of ["area", "table", "compare", "timeline", "menu"]) {
    await go(page, `area=3130200&view=${view}`);
    await assertNothingSticksOut(page);
  }
});

test("an input method composes in the field, and its Enter converts without opening a town", async (t) => {
  const page = await open(t, "#view=area", SMALL);
  const session = await page.context().newCDPSession(page);
  const compose = async (text) => {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await settled(page);
  };
  const search = page.getByRole("searchbox");
  await search.tap();
  for (const text of ["い", "いｗ", "いわ", "いわｍ", "いわみ"]) await compose(text);
  assert.equal(await search.inputValue(), "いわみ");
  await page.getByRole("button", { name: /^岩美町/ }).waitFor();
  await compose("岩美");
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "岩美" });
  await settled(page);
  assert.equal(await search.inputValue(), "岩美");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "岩美町の基準表" }).waitFor();

  await go(page, "area=3130200&view=try");
  await windField(page).tap();
  for (const text of ["２", "２２"]) await compose(text);
  await session.send("Input.insertText", { text: "２２" });
  await page.keyboard.press("Enter");
  await settled(page);
  assert.equal(await windField(page).inputValue(), "22");
});

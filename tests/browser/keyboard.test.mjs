// The keyboard and screen readers, in a page of its own and embedded in another.
import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../site/server.mjs";
import { scratch } from "../cli/kijun.mjs";
import { colorIn, go, PHONE, pointIn, RUN_ALL, ready, settled, swipe, until, useSite, VIEWS } from "./harness.mjs";

const { open, start } = useSite();
const TRY = "area=3130200&view=try&wind=19";
const RING = "#1a2330";

/** Whether the focused element is on the screen with nothing over it. Null once the focus has left the page. */
const focusIsSeen = (page) =>
  page.evaluate(() => {
    const element = document.activeElement;
    if (element === document.body) return null;
    element.setAttribute("data-visited", "");
    const { x, y, width, height } = element.getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, Math.max(y, 0) + Math.min(height / 2, 20));
    const ringed = getComputedStyle(element).outlineStyle === "solid";
    return (ringed && (element.contains(hit) || hit === element.parentElement)) || element.outerHTML.slice(0, 200);
  });

test("the keyboard", async (t) => {
  const page = await open(t, `#${TRY}`, { viewport: PHONE.viewport });

  await t.test("Tab reaches every control in turn, each in view and with a ring", async () => {
    for (const view of RUN_ALL ? VIEWS : ["try"]) {
      await go(page, TRY.replace("try", view));
      await page.getByRole("banner").getByRole("button").first().focus();
      await focusIsSeen(page);
      for (let seen = true; seen !== null; seen = await focusIsSeen(page)) {
        assert.equal(seen, true);
        await page.keyboard.press("Tab");
      }
      const missed = page.locator(".kijun :is(button, a, select, input:not([type=radio]), [role=application])");
      assert.deepEqual(await missed.and(page.locator(":not([data-visited])")).allTextContents(), [], view);
    }
  });

  await t.test("the ring is drawn on the screen", async () => {
    await go(page, TRY);
    const more = page.getByRole("button", { name: "平均風速を増やす" });
    assert.equal(await colorIn(more, RING), 0);
    await page.getByRole("textbox", { name: "平均風速" }).focus();
    await page.keyboard.press("Tab");
    assert.ok((await colorIn(more, RING)) > 0.1);
  });

  await t.test("arrows move a slider, and a polite region that was there before says the new result", async () => {
    const status = await page.getByRole("region", { name: "結果" }).getByRole("status").elementHandle();
    await page.getByRole("slider", { name: "平均風速" }).focus();
    await page.keyboard.press("ArrowRight");
    await settled(page);
    assert.match(await status.textContent(), /暴風警報の基準に達します/);
    assert.ok(await status.evaluate((element) => element.isConnected));
    assert.match(await page.locator(":focus").getAttribute("aria-valuetext"), /^20 m\/s/);
    assert.equal(await page.locator("[role=alert]:visible, [aria-live=assertive]").count(), 0);
  });

  await t.test("arrows pick among radio buttons", async () => {
    await page.getByRole("radiogroup", { name: "雪を伴う" }).getByRole("radio").first().focus();
    await page.keyboard.press("ArrowRight");
    await until(page, () => location.hash.includes("snowing=no"));
    assert.equal(await page.locator(":focus").getAttribute("aria-label"), "いいえ");
  });

  await t.test("a new view takes the focus, and Page Down then scrolls it", async () => {
    await page.getByRole("navigation").getByRole("button", { name: "基準表" }).press("Enter");
    await until(page, () => document.activeElement.closest("[role=main]") !== null);
    await page.keyboard.press("PageDown");
    await until(page, () => document.querySelector(".scrolls").scrollTop > 200);
  });
});

test("in another site's frame", async (t) => {
  const { server } = await start();
  const folder = scratch({
    "index.html": `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
      <body style="margin:0;height:4000px"><button>before</button>
      <iframe title="Kijun" src="${server.url}#area=3130200&view=lesson" style="display:block;width:350px;height:600px">
      </iframe><button>after</button>`,
  });
  const host = await serve(folder, { headers: { "content-security-policy": "" } });
  t.after(host.close);
  const page = await open(t, host.url, { ...PHONE, deviceScaleFactor: 1, wait: false });
  const frame = page.frames()[1];
  await ready(frame);
  const paneTo = (y) => frame.evaluate((top) => document.querySelector(".scrolls").scrollTo(0, top), y);

  await t.test("it takes neither the focus nor the scroll position", async () => {
    assert.deepEqual(await page.evaluate(() => [document.activeElement.tagName, scrollY]), ["BODY", 0]);
  });

  await t.test("Tab goes in and comes out, both ways", async () => {
    await page.getByRole("button", { name: "before" }).focus();
    const controls = await frame.locator("button, a, input, select, [tabindex='0']").count();
    for (const [key, end] of [
      ["Tab", "after"],
      ["Shift+Tab", "before"],
    ]) {
      await page.keyboard.press(key);
      await until(page, () => document.activeElement.tagName === "IFRAME");
      for (let presses = 0; await page.evaluate(() => document.activeElement.tagName === "IFRAME"); presses++) {
        assert.ok(presses <= controls);
        await page.keyboard.press(key);
        await frame.evaluate(() => {}); // the key has been handled
      }
      await until(page, (name) => document.activeElement.textContent === name, end);
    }
  });

  await t.test("at the end of its own content, a finger and the wheel scroll the host", async () => {
    const middle = await pointIn(page.locator("iframe"));
    for (const scroll of [
      () => swipe(page, [middle, { x: middle.x, y: middle.y - 150 }]),
      () => page.mouse.move(middle.x, middle.y).then(() => page.mouse.wheel(0, 200)),
    ]) {
      await page.evaluate(() => scrollTo(0, 0));
      await paneTo(1e5);
      await settled(frame);
      await scroll();
      await until(page, () => scrollY > 50);
    }
  });
});

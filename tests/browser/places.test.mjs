// What only a browser can show of finding a town and of the map: the real position, gestures, and kiosk.html offline.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible } from "./axe.mjs";
import { colorIn, decodePng, KIOSK, PHONE, pointIn, SITE, settled, swipe, useSite } from "./harness.mjs";

const { open } = useSite();
const SMALL_PHONE = { ...PHONE, deviceScaleFactor: 1 };
const LAND = "#fffdf7";

async function mapOf(page) {
  const map = page.getByRole("application", { name: "基準の地図" });
  await map.waitFor();
  await settled(page);
  return map;
}

test("現在地から探す uses the browser's position, and sends it nowhere", async (t) => {
  const geolocation = { longitude: 134.3312, latitude: 35.5789 };
  const page = await open(t, "", { ...SMALL_PHONE, geolocation, permissions: ["geolocation"] });
  assert.doesNotMatch(page.requests.join(), /places/);
  await page.getByRole("button", { name: "現在地から探す" }).tap();
  const nearest = page.getByRole("list", { name: "近くの町" }).getByRole("button").first();
  assert.match(await nearest.ariaSnapshot(), /岩美町/);
  await assertAccessible(page);
  const kept = await page.evaluate(() => JSON.stringify([location.href, localStorage, sessionStorage]));
  assert.doesNotMatch(page.requests.join() + kept, /134\.3|35\.5/);
});

test("a refused position gets a plain message", async (t) => {
  const page = await open(t, "", { permissions: [] });
  await page.getByRole("button", { name: "現在地から探す" }).click();
  await page.getByText("位置情報の利用が許可されていません").waitFor({ state: "attached" });
});

test("on a phone a swipe over the whole map scrolls, a pinch zooms, and a drag then pans", async (t) => {
  const page = await open(t, "#view=compare&hazard=snow", SMALL_PHONE);
  const map = await mapOf(page);
  const before = await pointIn(map, 0.64, 0.5);
  await swipe(page, [before, { x: before.x, y: before.y - 60 }]);
  await settled(page);
  const { x, y } = await pointIn(map, 0.6, 0.46);
  assert.ok((await pointIn(map, 0.64, 0.5)).y < before.y - 20);

  const whole = await colorIn(map, LAND);
  const session = await page.context().newCDPSession(page);
  const fingers = (type, apart) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: apart ? [-1, 1].map((side, id) => ({ x: x + side * apart, y, id })) : [],
    });
  await fingers("touchStart", 15);
  for (let apart = 25; apart < 110; apart += 10) await fingers("touchMove", apart);
  await fingers("touchEnd");
  await settled(page);
  const near = await colorIn(map, LAND);
  assert.ok(near > 4 * whole, `${near} of the map is land, against ${whole}`);

  await swipe(page, [await pointIn(map, 0.5, 0.9), await pointIn(map, 0.5, 0.15)]);
  await settled(page);
  assert.ok((await colorIn(map, LAND)) < near / 2);
  assert.match(page.url(), /view=compare/);
});

test("the wheel and the keys zoom the map, it is saved as a picture, and axe passes", async (t) => {
  const page = await open(t, "#view=compare&hazard=snow&snowfall_12h=10");
  const map = await mapOf(page);
  const whole = await colorIn(map, LAND);
  const { x, y } = await pointIn(map, 0.6, 0.46);
  await page.mouse.move(x, y);
  await map.focus();
  for (let turn = 0; turn < 6; turn++) await page.mouse.wheel(0, -120);
  await settled(page);
  assert.ok((await colorIn(map, LAND)) > 2 * whole);
  await page.keyboard.press("Home");
  await settled(page);
  assert.ok((await colorIn(map, LAND)) < 1.2 * whole);

  await page.getByRole("button", { name: /^10 cm：/ }).click();
  await settled(page);
  await assertAccessible(page);
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "画像で保存：基準の地図" }).click();
  const picture = decodePng(readFileSync(await (await saved).path()));
  assert.ok(picture.height > picture.width);
});

test("kiosk.html finds a postal code and a neighbourhood, and draws the map, with no network", async (t) => {
  const page = await open(t, pathToFileURL(join(SITE, "kiosk.html")).href, { ...KIOSK, offline: true });
  await page.getByRole("button").first().tap();
  await page.getByRole("button", { name: "地域", exact: true }).tap();
  for (const [query, town] of [
    ["681-0003", "岩美町"],
    ["父島", "小笠原村"],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await page.getByRole("list", { name: "検索結果" }).getByRole("button", { name: town }).waitFor();
  }
  await page.getByRole("button", { name: "くらべる", exact: true }).tap();
  assert.ok((await colorIn(await mapOf(page), LAND)) > 0.01);
  assert.equal(page.requests.length, 1);
});

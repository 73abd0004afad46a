// The thresholds that index.html shows while the module is still on its way.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./axe.mjs";
import { PHONE, ready, useSite } from "./harness.mjs";

const { open } = useSite();

/** Opens a page whose module does not come until `release` is called. `memory` is what the last visit left. */
async function openHeld(t, address, { memory, ...options } = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const before = async (page) => {
    await page.route(/\.wasm$/, (route) => released.then(() => route.continue()));
    if (memory) await page.addInitScript((text) => localStorage.setItem("kijun.visitor.1", text), memory);
  };
  return { page: await open(t, address, { ...PHONE, wait: false, before, ...options }), release };
}

async function answerOf(page) {
  await page.locator("#answer table").waitFor();
  assert.equal(await page.locator("html").getAttribute("data-state"), "loading");
  assert.equal(await page.locator("#loader").evaluate((loader) => loader.scrollWidth - loader.clientWidth), 0);
  return (await page.locator("#answer").innerText()).replace(/\s+/g, " ");
}

test("a link's town shows its thresholds before the module, and the application then takes over", async (t) => {
  const { page, release } = await openHeld(t, "#area=3130200");
  assert.match(
    await answerOf(page),
    /岩美町 シミュレーション 令和8年5月28日.*大雨 レベル2.*暴風 平均風速（m\/s） 陸上 12 \*2 20 .*海上 15 25 .*（cm） 平地 15 25 .*（m） 3\.0 6\.0/,
  );
  await assertAccessible(page);
  const heading = page.getByRole("heading", { level: 1 });
  const [name, before] = [await heading.innerText(), await heading.boundingBox()];
  release();
  await ready(page);
  assert.equal(await page.locator("#answer").isVisible(), false);
  const after = await page.getByRole("heading", { level: 1, name }).boundingBox();
  assert.ok(Math.abs(after.x - before.x) <= 4 && Math.abs(after.y - before.y) <= 4, JSON.stringify([before, after]));
});

test("a remembered town shows in the remembered language and theme, with its marks and its gaps", async (t) => {
  const { page } = await openHeld(t, "", { memory: "area=1342100&lang=en&text=100&theme=dark" });
  assert.match(
    await answerOf(page),
    /Ogasawara.*Simulation.*Wind .*Unknown Lost 25 Inferred.*Unknown Lost Unknown Lost/,
  );
  assert.equal(
    await page.locator("#loader").evaluate((loader) => getComputedStyle(loader).color),
    "rgb(237, 241, 246)",
  );
  assert.equal(await page.locator("#plain").getAttribute("href"), "area/1342100.en.html");
  await assertAccessible(page);
});

test("the answer follows the browser's language, has ruby in easy Japanese, and takes a town by name", async (t) => {
  assert.match(
    await answerOf((await openHeld(t, "#area=140800", { locale: "en-GB" })).page),
    /Yoichi Town.*\(cm\) 30 50/,
  );
  const { page } = await openHeld(t, "#area=世田谷区&lang=easy");
  assert.doesNotMatch(await answerOf(page), /[《｜]|海上|3\.0/);
  assert.equal(await page.locator("#answer h1 rt").first().innerText(), "せたがやく");
});

test("a town without a table gets the rows and tiers, and no figure", async (t) => {
  const { page } = await openHeld(t, "#area=0110000");
  const answer = await answerOf(page);
  assert.match(answer, /未収録です.*大雨 レベル2 レベル3 レベル4 レベル5.*風 未収録/);
  assert.doesNotMatch(answer, /m\/s|時間前|令和/);
  await page.getByRole("link", { name: "レベル4大雨危険警報" }).click();
  await page.waitForURL(/names\/43\.html$/);
});

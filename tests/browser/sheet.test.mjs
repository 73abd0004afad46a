// 予報から in a real browser: pasting by touch, its fuller states under axe, and paper.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { assertAccessible } from "./axe.mjs";
import { go, LANGUAGES, PHONE, settled, useSite } from "./harness.mjs";
import { compact, sheetsOf } from "./paper.mjs";

const { open } = useSite();
const BULLETIN = readFileSync(join(root, "tests/fuzz/samples/bulletin/typhoon"), "utf8");
// The mirror's text is transparent: tests/ui/theme_test.cpp checks the contrast of what is drawn.
const ON_CANVAS = { without: ["color-contrast"] };

test("on a phone, two taps and a paste lead from a town to a bulletin's answer, and the text goes nowhere", async (t) => {
  const page = await open(t, "#area=3130200", PHONE);
  await page.getByRole("navigation").getByRole("button", { name: "予報から" }).tap();
  await page.getByRole("textbox", { name: "気象庁の予報文を貼り付ける" }).tap();
  await page.keyboard.insertText(BULLETIN.replace("（台風第９９号）", "（<img src=x>）"));
  const answer = page.getByRole("heading", { name: "暴風警報の基準に達します" });
  await answer.waitFor();
  await settled(page);
  const { y } = await answer.boundingBox();
  assert.ok(y > 0 && y < PHONE.viewport.height / 2, `${y}`);
  assert.equal(await page.evaluate(() => document.activeElement.matches("textarea")), false);
  assert.equal(await page.locator(".kijun-mirror img").count(), 0);
  await page.waitForURL(/wave=4\.5/);
  const kept = decodeURIComponent(page.url()) + (await page.evaluate(() => JSON.stringify(localStorage)));
  assert.doesNotMatch(kept + page.requests.map(decodeURIComponent), /東部|鳥取県|気象/);
});

test("a pasted bulletin, its rows, their choice and a refusal pass axe in every language", async (t) => {
  const page = await open(t, "", { viewport: PHONE.viewport });
  for (const [index, lang] of LANGUAGES.entries()) {
    await go(page, `area=${["3130200", "1311200", "3120300"][index]}&view=sheet&lang=${lang}`);
    await page.locator("textarea").fill("あすは雨の見込みです。あさっては晴れるでしょう。");
    await page.getByRole("alert").waitFor();
    await assertAccessible(page, ON_CANVAS);
    await page.locator("textarea").fill(BULLETIN);
    await settled(page);
    const fold = page.locator("main [aria-expanded=false], [role=main] [aria-expanded=false]").first();
    await fold.click();
    await page.getByRole("button", { name: "中・西部（陸上）" }).click();
    await settled(page);
    await assertAccessible(page, ON_CANVAS);
  }
});

test("the sheet prints as its words on one page, and another view says where the plain table is", async (t) => {
  const page = await open(t, "#area=3130200&view=sheet&wind=22&rain_24h=300&wave=4.5");
  const sheets = await sheetsOf(page);
  assert.equal(sheets.length, 1);
  for (const words of [
    "岩美町",
    "シミュレーション",
    "5月28日",
    "もしも",
    "暴風警報の基準に達します",
    "最大風速 22 m/s",
    "出典",
  ]) {
    assert.ok(sheets[0].includes(compact(words)), words);
  }
  assert.ok(!sheets[0].includes("リンクをコピー"));
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await page.getByRole("button", { name: "印刷" }).click();
  await page.locator("[data-printed]").waitFor({ state: "attached" });
  await go(page, "area=3130200&view=try");
  assert.match((await sheetsOf(page)).join(), /area\/3130200\.html/);
});

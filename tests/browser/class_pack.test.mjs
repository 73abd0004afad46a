// The class packs on paper and on a phone. tests/core/class_pack_test.cpp checks what they say.
import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { writeSite } from "../cli/kijun.mjs";
import { assertAccessible } from "./axe.mjs";
import { PHONE, pixelsOf, useSite } from "./harness.mjs";
import { sheetsOf } from "./paper.mjs";

const ADDRESS = "https://www.example.org/bousai/kijun/index.html";
const { open } = useSite({ folder: writeSite("--public-address", ADDRESS) });

test("a pack prints on five A4 sheets, each stamped, with the answers on one of their own", async (t) => {
  for (const area of ["3130200", "4010000", "1340100", "1342100"]) {
    const sheets = await sheetsOf(await open(t, `class/${area}.html`, { wait: false }));
    assert.deepEqual(
      sheets.map((sheet) => /授業プラン|ワークシート:|ワークシート\(うら\)|解答\(教師用\)|班のカード/.exec(sheet)?.[0]),
      ["授業プラン", "ワークシート:", "ワークシート(うら)", "解答(教師用)", "班のカード"],
      area,
    );
    for (const sheet of sheets) assert.match(sheet, /シミュレーション・令和8年5月28日.*出典:気象庁/);
  }
});

test("each card's QR code opens the card's own link", async (t) => {
  const page = await open(t, "class/3130200.html", { wait: false, deviceScaleFactor: 2 });
  const cards = await page.locator(".card").all();
  assert.equal(cards.length, 5);
  for (const card of cards) {
    const { width, height, data } = await pixelsOf(card.getByRole("img"));
    const link = await card.getByRole("link").getAttribute("href");
    assert.ok(link.startsWith(`${ADDRESS}#area=`));
    assert.equal(jsQR(data, width, height)?.data, link);
  }
});

test("the plain page leads to the pack, which passes axe and fits a phone", async (t) => {
  const page = await open(t, "area/4010000.html", { ...PHONE, wait: false });
  await page.getByRole("link", { name: "授業用プリント" }).click();
  await page.getByRole("heading", { name: /授業プラン/ }).waitFor();
  await assertAccessible(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

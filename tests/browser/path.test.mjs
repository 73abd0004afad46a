// A resident's whole path (search, table, footnote, simulate, compare) by mouse, by keyboard alone and by touch alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { colorIn, inkIn, PHONE, pointIn, settled, stripeIn, swipe, TIER_COLORS, useSite } from "./harness.mjs";

const { open } = useSite();
const FOOTNOTE = "湖山(アメダス)の観測値は15m/sを目安とする";

const role = (scope, kind, name) => scope.getByRole(kind, { name, exact: true });
const tab = (page, name) => role(page.getByRole("navigation"), "button", name);
const iwami = (page) => page.getByRole("list", { name: "検索結果" }).getByRole("button", { name: "岩美町 鳥取県" });
const footnoteMark = (page) => role(role(page, "group", "強風注意報"), "button", "注 *2");
const officialOrder = (page) => page.getByRole("button", { name: "公式の順" });
const result = (page) => role(page, "region", "結果");
const shown = (scope, text) => scope.getByText(text, { exact: true }).waitFor();

async function expectWarningOnLandOnly(page) {
  await shown(result(page), "暴風警報の基準に達します");
  await shown(result(page), "陸上：警報、海上：注意報");
  await shown(result(page), "判定に使った値：平均風速 22 m/s");
  const warning = role(page, "group", "暴風警報");
  await role(warning, "group", "陸上").locator("[data-status=met]").waitFor();
  await role(warning, "group", "海上").locator("[data-status=not_met]").waitFor();
  await shown(warning, "海上：平均風速があと3 m/sで暴風警報の基準");
}

/** 22 m/s is past 岩美町's warning at 20, and short of 千代田区's at 25. */
async function expectTownsToDiffer(page) {
  await shown(role(page, "group", "岩美町"), "警報");
  await shown(role(page, "group", "千代田区"), "注意報");
}

test("いわみ, footnote 2 and 22 m/s give 暴風警報 on land and not at sea, in the mirror and on the canvas", async (t) => {
  const page = await open(t);
  await role(page, "searchbox", "警報の名前や市区町村をさがす").fill("いわみ");
  await iwami(page).click();
  assert.ok((await inkIn(role(page, "heading", "岩美町の基準表"))) > 0.01);
  assert.ok((await colorIn(role(page, "columnheader", "警報"), TIER_COLORS.warning)) > 0.8);
  assert.ok((await inkIn(role(page, "button", "暴風警報（陸上） 20 m/s"))) > 0.01);
  await officialOrder(page).click();
  for (const [name, color] of [
    ["特別警報", TIER_COLORS.emergency],
    ["危険警報", TIER_COLORS.urgent],
    ["警報", TIER_COLORS.warning],
    ["注意報", TIER_COLORS.advisory],
  ]) {
    assert.ok((await colorIn(role(page, "heading", name), color)) > 0.8, name);
  }

  await footnoteMark(page).click();
  assert.ok((await inkIn(role(page, "group", "注 *2").getByText(FOOTNOTE))) > 0.01);

  await tab(page, "ためす").click();
  await shown(result(page), "風の基準には達しません");
  assert.ok((await colorIn(result(page), TIER_COLORS.warning)) < 0.005);
  await role(page, "textbox", "平均風速").fill("22");
  await expectWarningOnLandOnly(page);
  assert.ok((await inkIn(result(page).getByText("暴風警報の基準に達します"))) > 0.05);
  assert.ok((await stripeIn(page, TIER_COLORS.warning)) > 0.5);
  assert.ok((await colorIn(result(page), TIER_COLORS.warning)) < 0.1, "no banner that passes for a real warning");
  assert.ok((await inkIn(role(page, "group", "暴風警報").getByText("あと3 m/s"))) > 0.05);
});

test("the whole path by keyboard alone", async (t) => {
  const page = await open(t);
  const { keyboard } = page;
  async function tabTo(locator, key = "Tab") {
    const element = await locator.elementHandle();
    for (let presses = 0; !(await element.evaluate((node) => node === document.activeElement)); presses++) {
      assert.ok(presses < 150, `${key} never reached ${locator}`);
      await keyboard.press(key);
    }
  }
  async function enter(locator, key) {
    await tabTo(locator, key);
    await keyboard.press("Enter");
    await settled(page);
  }

  await tabTo(page.getByRole("searchbox"));
  await keyboard.type("iwami");
  await enter(iwami(page));
  await enter(officialOrder(page));
  await enter(footnoteMark(page));
  await role(page, "group", "注 *2").getByText(FOOTNOTE).waitFor();

  await enter(role(page, "button", "一覧に戻る"), "Shift+Tab");
  await enter(role(page, "button", "強風注意報（海上） 15 m/s"));
  await role(page, "heading", "強風注意報とは").waitFor();
  await enter(tab(page, "ためす"), "Shift+Tab");
  await tabTo(role(page, "textbox", "平均風速"));
  await keyboard.type("20");
  await tabTo(role(page, "slider", "平均風速"));
  for (const key of ["ArrowRight", "ArrowRight"]) await keyboard.press(key);
  await settled(page);
  await shown(result(page), "暴風警報の基準に達します");

  await enter(tab(page, "くらべる"), "Shift+Tab");
  await expectTownsToDiffer(page);
});

test("the whole path by touch alone, 320 px wide", async (t) => {
  const page = await open(t, "", { ...PHONE, viewport: { width: 320, height: 568 }, deviceScaleFactor: 1 });
  const isUncovered = (locator, { x, y }) =>
    locator.evaluate((node, at) => node.contains(document.elementFromPoint(...at)), [x, y]);
  // Playwright's own tap() would scroll by script.
  async function swipeTo(locator) {
    for (let swipes = 0; ; swipes++) {
      const point = await pointIn(locator);
      if (await isUncovered(locator, point)) return point;
      assert.ok(swipes < 30, `Swiping never reached ${locator}`);
      const ends = [360, 200].map((y) => ({ x: 5, y })); // in the margin, between the pinned bars
      await swipe(page, point.y > 300 ? ends : ends.reverse(), 3);
    }
  }
  async function tap(locator) {
    const { x, y } = await swipeTo(locator);
    await page.touchscreen.tap(x, y);
    await settled(page);
  }

  await tap(page.getByRole("searchbox"));
  await page.keyboard.insertText("いわみ"); // as the on-screen keyboard does: into whatever the tap has focused
  await tap(iwami(page));
  await tap(officialOrder(page));
  await tap(role(page, "button", "注意報"));
  await tap(footnoteMark(page));
  await swipeTo(role(page, "group", "注 *2").getByText(FOOTNOTE));

  await tap(tab(page, "ためす"));
  const slider = role(page, "slider", "平均風速");
  await swipeTo(slider.locator(".."));
  await swipe(page, [await pointIn(slider, 0.05, 0.2), await pointIn(slider, 0.5, 0.2)], 3);
  const dragged = Number(await slider.inputValue());
  assert.ok(dragged >= 18 && dragged < 22, `${dragged}`);
  for (let wind = dragged; wind < 22; wind++) await tap(role(page, "button", "平均風速を増やす"));
  await expectWarningOnLandOnly(page);

  await tap(tab(page, "くらべる"));
  await expectTownsToDiffer(page);
  await swipeTo(role(page, "group", "千代田区").getByText("注意報", { exact: true }));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});

// setup.html loses no work: what is typed is kept, and what destroys asks first or can be undone.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { root } from "../../web/toolchain/node_module.mjs";
import { madeUpTown } from "../support/table_layout.mjs";
import { printWithChromium } from "../support/table_pdf.mjs";
import { assertAccessible } from "./axe.mjs";
import { finger, PHONE, pointIn, ready, settled, useSite } from "./harness.mjs";
import { annex, button, card, drop, reload, SETUP, saved, shown, step, storage, tableText } from "./setup_page.mjs";

const { open, start } = useSite();
const [iwami, yoichi, fujisato] = ["iwami", "yoichi", "fujisato"].map(tableText);
const savedText = async (page, name) => readFileSync(await saved(page, name), "utf8");
const frozen = (name) => readFileSync(join(root, "tests/frozen/2", name), "utf8");
const editorOf = (page, name) => page.locator("form", { has: page.getByRole("heading", { name }) });
const valuesIn = (fields) => fields.evaluateAll((all) => all.map((field) => field.value));

async function openWith(t, files, options = {}) {
  const page = await open(t, SETUP, { offline: true, ...options });
  await drop(page, files);
  return page;
}

async function correct(page, cell, wording) {
  await button(page, `修正する: ${cell}`).click();
  await editorOf(page, cell).getByLabel("表の文言").fill(wording);
  return editorOf(page, cell);
}

async function typeCoast(page, town, name) {
  await page.getByLabel("市町村", { exact: true }).selectOption(town);
  await page.getByLabel("名前", { exact: true }).fill(name);
  await page.getByLabel("潮位 レベル4").fill("1.3");
  await page.getByLabel("潮位 レベル5").fill("2.0");
}

async function typeOverlay(page, share) {
  await page.getByLabel("開始日").fill("2026-09-01");
  await page.getByLabel("理由").fill("見本地震");
  await page.getByLabel("割合 (%)").fill(share);
}

async function setField(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).blur();
}

test("corrections", async (t) => {
  const page = await openWith(t, { "iwami.txt": iwami });
  await step(page, "確認する");
  const waves = editorOf(page, "波浪警報");

  await t.test("applying one leaves another open, also over a reload", async () => {
    await correct(page, "波浪警報", "5.5m");
    await button(await correct(page, "暴風警報 陸上", "21m/s"), "反映する").click();
    assert.deepEqual(await valuesIn(page.getByLabel("表の文言")), ["5.5m"]);
    await reload(page);
    assert.deepEqual(await valuesIn(page.getByLabel("表の文言")), ["5.5m"]);
    await shown(waves, /5\.5\sm以上/);
  });

  await t.test("saving names what is not applied, asks, and leads back to it", async () => {
    await page.getByRole("link", { name: "未反映 1 件" }).click();
    await shown(card(page, "まだ反映していないもの 1 件"), "5.5m");
    await assertAccessible(page);
    const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.message()));
    await button(page, "kiosk.html を保存").click();
    assert.match(await asked, /1 件/);
    await button(page, "開く: 岩美町: 波浪警報").click();
    assert.equal(await page.locator(":focus").inputValue(), "5.5m");
  });

  await t.test("cancelling can be undone, and undoing can be redone", async () => {
    await button(waves, "やめる").click();
    assert.equal(await waves.count(), 0);
    await button(page, "元に戻す").click();
    await button(waves, "反映する").click();
    await button(page, "元に戻す").click();
    assert.equal(await page.getByText("5.5m").count(), 0);
    await button(page, /^やり直す$/).click();
    await shown(page, "修正前:「6.0m」");
  });

  await t.test("one whose cell has gone is offered as a new cell", async () => {
    const editor = await correct(page, "波浪警報", "5.5m");
    await editor.getByLabel("要素").fill("波の高さ");
    await button(editor, "反映する").click();
    await correct(page, "波浪警報", "7.5m");
    await button(page, "元に戻す").click();
    await shown(page, "修正していたセルは");
    assert.deepEqual(await valuesIn(page.getByLabel("表の文言")), ["7.5m"]);
    await button(waves, "やめる").click();
  });

  await t.test("a cell that was empty says so, and a range has JMA's tilde", async () => {
    await button(await correct(page, "融雪注意報", "気温-2℃～2℃"), "反映する").click();
    await shown(page, "修正前は、文言がありませんでした");
    assert.doesNotMatch(await page.locator("main").textContent(), /「」|~/);
  });
});

test("surge heights", async (t) => {
  const page = await openWith(t, { "iwami.txt": iwami, "yoichi.txt": yoichi });
  const names = () => valuesIn(page.getByLabel("名前", { exact: true }));
  await step(page, "別紙・高潮");

  await t.test("typed ones outlast an annex, Back, another town and a reload", async () => {
    await typeCoast(page, "0140800", "浜中");
    await button(page, "海岸を増やす").click();
    await page.keyboard.type("港");
    await drop(page, { "annex.csv": annex("3130200") });
    assert.deepEqual(await names(), ["浜中", "港"]);
    await page.goBack();
    await shown(page, "作業中の表");
    await page.goForward();
    await typeCoast(page, "3130200", "浦富");
    await page.getByLabel("市町村", { exact: true }).selectOption("0140800");
    await reload(page);
    assert.deepEqual(await names(), ["浜中", "港"]);
    assert.deepEqual(await valuesIn(page.getByLabel("潮位 レベル4")), ["1.3", ""]);
    await shown(page, "未反映 2 件");
  });

  await t.test("removing one town's leaves the other's", async () => {
    await page.getByLabel("名前", { exact: true }).last().fill("");
    await button(page, "反映する").click();
    await page.getByLabel("市町村", { exact: true }).selectOption("3130200");
    await button(page, "反映する").click();
    await button(page, "取り除く: 別紙4 余市町").click();
    assert.deepEqual(await names(), ["浦富"]);
    assert.equal(await page.getByRole("button", { name: "取り除く: 別紙4" }).count(), 1);
  });

  await t.test("an older file does not replace them unasked", async () => {
    await step(page, "保存する");
    const older = await savedText(page, "高潮の基準");
    await step(page, "別紙・高潮");
    await typeCoast(page, "3130200", "新浦富");
    await button(page, "反映する").click();
    assert.match((await drop(page, { "annex-4.csv": older }))[0], /入力した高潮の基準と違う/);
    assert.deepEqual(await names(), ["新浦富"]);
    await button(page, "このファイルで置き換える").click();
    await shown(page, "別紙を読み込みました");
    assert.deepEqual(await names(), ["浦富"]);
  });
});

test("going on from saved files", async (t) => {
  const pdf = await printWithChromium((await start()).browser, madeUpTown({ wordings: { "05": "2lm/s" } }));
  const page = await openWith(t, { "kijun_9999800.pdf": pdf, "annex.csv": annex("9999800") });
  await button(page, "このコードで読み込む").click();
  await button(page, "確認する: ためし町").click();
  await button(await correct(page, "暴風警報 陸上", "21m/s"), "反映する").click();
  await step(page, "暫定基準");
  await typeOverlay(page, "80");
  await page.getByLabel("レベル3大雨警報").check();
  await button(page, "暫定基準を記録する").click();
  await step(page, "設定");
  await setField(page, "問い合わせ先", "総務課");
  await step(page, "保存する");
  const table = await savedText(page, "基準 JSON を保存");
  const settings = await savedText(page, "設定を保存");
  const kiosk = await savedText(page, "kiosk.html を保存");
  assert.match(table, /"21m\/s".*"percent": 80/s);

  async function startOver() {
    await step(page, "読み込む");
    await page.getByText("最初からやり直す").click();
    await button(page, "すべて消す").click();
  }

  const assertAllCameBack = (said) =>
    assert.match(
      said.join("\n"),
      /^.*ためし町の表を読み込み.*\n.*設定を読み込み.*\n.*別紙を読み込みました（1 市町村）。$/,
    );

  async function assertWorkIsBack() {
    await step(page, "保存する");
    assert.equal(await savedText(page, "基準 JSON を保存"), table);
    assert.equal(await savedText(page, "設定を保存"), settings);
  }

  await t.test("the original PDF among them is shown beside the corrected table, and replaces nothing", async () => {
    await startOver();
    const said = await drop(page, { "9999800.json": table, "kijun_9999800.pdf": pdf, "settings.json": settings });
    assert.match(said[1], /そちらを残しました/);
    await step(page, "確認する");
    await shown(page, "原本 1 / 1 ページ");
    await assertWorkIsBack();
  });

  await t.test("another table of its date, or other settings, wait for an answer", async () => {
    const other = {
      "new.json": table.replace(/"office": "[^"]+/, '"office": "別の気象台'),
      "old.json": '{"format": 1}',
    };
    for (const said of await drop(page, other)) assert.match(said, /選んでください/);
    await assertAccessible(page);
    await step(page, "保存する");
    await button(card(page, "まだ反映していないもの 2 件"), "開く: new.json").click();
    await button(page, "いまのままにする: old.json").click();
    await button(page, "このファイルで置き換える: new.json").click();
    await shown(page, "ためし町の表を置き換えました");
    await button(page, "元に戻す").click();
    await button(page, "いまのままにする: new.json").click();
    await assertWorkIsBack();
  });

  await t.test("kiosk.html alone gives it all back, in one step of undo", async () => {
    await startOver();
    assert.match((await drop(page, { "cut.html": kiosk.slice(0, -9000) }))[0], /途中で切れて/);
    assert.match((await drop(page, { "index.html": "<!doctype html><p>表" }))[0], /ウェブページは読み込めません/);
    assertAllCameBack(await drop(page, { "kiosk.html": kiosk }));
    await assertWorkIsBack();
    assert.equal(await savedText(page, "kiosk.html を保存"), kiosk);
    await button(page, "元に戻す").click();
    assert.equal(await page.getByRole("button", { name: "基準 JSON を保存" }).count(), 0);
  });

  await t.test("so does what a kiosk.html of the first release carries", async () => {
    const said = await drop(page, { "kiosk.html": frozen("kiosk_data.html") });
    assert.match(said.pop(), /次の市町村の別紙の行だけが入っています: みほん町$/);
    assertAllCameBack(said);
    await step(page, "確認する");
    await shown(page, "修正前:「2lm/s」");
  });

  await t.test("the site's zip lists its own files", async () => {
    await step(page, "保存する");
    const { "files.txt": list, ...files } = unzipSync(readFileSync(await saved(page, "サイト一式")));
    assert.deepEqual(new TextDecoder().decode(list).trim().split("\n"), Object.keys(files).sort());
  });
});

test("a double click, or a double tap, removes one table and not the next", async (t) => {
  const page = await openWith(t, { "a.txt": iwami, "b.txt": yoichi, "c.txt": fujisato }, PHONE);
  const removers = page.getByRole("button", { name: "取り除く" });
  // Removing scrolls to the top, so only on a page that fits does the next row come under the pointer.
  await page.setViewportSize({ width: 800, height: 2000 });
  await reload(page);
  await removers.first().dblclick();
  assert.equal(await removers.count(), 2);
  const [touch, point] = [await finger(page), await pointIn(removers.first())];
  for (let taps = 0; taps < 2; taps++) {
    await touch.down(point, 80);
    await touch.up(40);
  }
  await settled(page);
  assert.equal(await removers.count(), 1);
  await button(page, "元に戻す").dblclick();
  assert.equal(await removers.count(), 2);
});

test("messages and settings", async (t) => {
  const page = await openWith(t, { "iwami.txt": iwami });

  await t.test("a refused paste stays in its box, and one that is taken leaves it", async () => {
    await page.getByText("貼り付けて読み込む").click();
    await page.getByLabel("表の内容").fill(yoichi.slice(0, 1500));
    await button(page, /^読み込む$/).click();
    await shown(page, "途中で切れて");
    assert.equal(await page.getByLabel("表の内容").inputValue(), yoichi.slice(0, 1500));
    await page.getByLabel("表の内容").fill(iwami);
    await button(page, /^読み込む$/).click();
    await shown(page, "作業中の表と同じです");
    assert.equal(await page.getByLabel("表の内容").inputValue(), "");
  });

  await t.test("a share needs a product, and is read as people write it", async () => {
    await step(page, "暫定基準");
    await typeOverlay(page, "0.8");
    await page.getByLabel("文言を置き換えるセル").selectOption({ label: "暴風警報 陸上 平均風速" });
    await page.getByLabel("暫定の文言").fill("10m/s");
    await button(page, "暫定基準を記録する").click();
    await shown(page.getByRole("alert"), "この割合で下げる警報・注意報を");
    await page.getByLabel("レベル3大雨警報").check();
    await button(page, "暫定基準を記録する").click();
    await shown(page.getByRole("alert"), "80、80%、8割のように");
    assert.equal(await page.getByLabel("割合 (%)").getAttribute("aria-invalid"), "true");
    await page.getByLabel("割合 (%)").fill("８割");
    await button(page, "暫定基準を記録する").click();
    await shown(page, "通常の基準の 80%");
  });

  await t.test("what saving says is left to check is in the review", async () => {
    await step(page, "保存する");
    await shown(page, "要確認 1 件");
    await step(page, "確認する");
    assert.match(await card(page, "要確認 1 件").textContent(), /暴風警報.*（暫定基準）.*警報の基準（10m\/s）以上/);
  });

  await t.test("a bad address is marked, is kept, and holds up no other setting", async () => {
    await step(page, "設定");
    await setField(page, "ハザードマップのアドレス", "example.org/map");
    await setField(page, "問い合わせ先", "総務課");
    await setField(page, "最後の画面の文（日本語）", "避難所は\n公民館です。");
    await setField(page, "最後の画面で案内するアドレス", "https://example.org/shelters");
    await reload(page);
    assert.deepEqual(await valuesIn(page.locator("[aria-invalid=true]")), ["example.org/map"]);
    await shown(page.getByRole("alert"), "https://");
    await assertAccessible(page);
    const { towns, closing } = JSON.parse(JSON.parse(await storage(page)).settings);
    assert.deepEqual(towns, { 3130200: { contact: "総務課" } });
    assert.deepEqual(closing, { ja: "避難所は\n公民館です。", address: "https://example.org/shelters" });
  });

  await t.test("typing that this format stored opens", async () => {
    await storage(page, { "setup/typing": frozen("setup_typing.json") });
    await reload(page);
    await step(page, "別紙・高潮");
    assert.deepEqual(await valuesIn(page.getByLabel("潮位 レベル4")), ["1.3", "1.4"]);
    await step(page, "読み込む");
    assert.equal(await page.getByRole("textbox", { name: "表の内容" }).inputValue(), "書きかけの表");
  });

  await t.test("the browser is asked to keep the work, and its answer stands beside 保存済み", async () => {
    for (const [granted, text] of [
      [false, /保存済み.*消えることがあります/],
      [true, /保存済み.*長期保存/],
    ]) {
      await page.addInitScript((answer) => {
        navigator.storage.persist = async () => answer;
      }, granted);
      await page.reload();
      await ready(page);
      await shown(page, text);
    }
  });
});

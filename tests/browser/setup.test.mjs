// setup.html, from a dropped file to a kiosk and a site that work.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { serve } from "../../site/server.mjs";
import { root } from "../../web/toolchain/node_module.mjs";
import { picture, rawPdf } from "../support/raw_pdf.mjs";
import { madeUpTown } from "../support/table_layout.mjs";
import { printWithChromium } from "../support/table_pdf.mjs";
import { newFolder } from "../support/tools.mjs";
import { assertAccessible } from "./axe.mjs";
import { exploreKiosk, go, inkIn, ready, useSite } from "./harness.mjs";
import { annex, button, card, drop, reload, SETUP, saved, shown, step, storage, tableText } from "./setup_page.mjs";

const { open, start } = useSite();
const OFFLINE = { offline: true };
const iwami = tableText("iwami");
const shiftJis = (input) => execFileSync("iconv", ["-f", "UTF-8", "-t", "CP932"], { input });
const textOf = (path) => readFileSync(path, "utf8");

const MARKUP = "</script><img/src=x/onerror=throw(1)><!--{{script}}";

async function showsMarkup(page) {
  await shown(page, MARKUP);
  assert.equal(await page.locator("img[src^=x]").count(), 0);
}

async function typeSurgeHeights(page, name) {
  await page.getByLabel("名前", { exact: true }).fill(name);
  await page.getByLabel("潮位 レベル4").fill("１．３");
  await page.getByLabel("潮位 レベル5").fill("2.0");
  await button(page, "反映する").click();
  await shown(page, "別紙4 あり");
}

test("a made-up town's PDF is dropped and corrected, and the saved kiosk simulates it offline", async (t) => {
  const pdf = await printWithChromium((await start()).browser, madeUpTown({ wordings: { "05": "2lm/s" } }));
  const page = await open(t, SETUP, OFFLINE);
  assert.match((await drop(page, { "kijun_9999800.pdf": pdf }))[0], /ためし町.*区域コード/);
  assert.equal(await page.getByLabel("ためし町の区域コード").inputValue(), "9999800");
  await assertAccessible(page);
  await button(page, "このコードで読み込む").click();
  await button(page, "確認する: ためし町").click();

  const problems = card(page, "要確認 1 件");
  assert.equal(await problems.locator("mark").textContent(), "l");
  await button(problems, "修正する: 暴風警報 陸上").click();
  await page.getByLabel("表の文言").fill("２１ｍ／ｓ");
  await shown(problems, /平均風速が21\sm\/s以上/);
  await assertAccessible(page);
  await button(problems, "反映する").click();

  await reload(page);
  await shown(page, "要確認 0 件");
  await shown(page, "修正前:「2lm/s」");
  await shown(page, "原本 1 / 1 ページ");
  assert.ok((await inkIn(page.getByRole("group", { name: "原本のページ" }))) > 0.05);

  await step(page, "保存する");
  const kiosk = await open(t, pathToFileURL(await saved(page, "kiosk.html を保存")).href, OFFLINE);
  await shown(kiosk, /ためし町.*の基準を/);
  await exploreKiosk(kiosk);
  const wind = kiosk.getByRole("slider", { name: "平均風速" }).first();
  await wind.fill("21");
  await shown(kiosk, "暴風警報の基準に達します");
  await wind.fill("20");
  await kiosk.getByText("暴風警報の基準に達します").first().waitFor({ state: "detached" });
  await shown(kiosk, "強風注意報の基準に達します");
  await shown(kiosk, "架空");
  assert.deepEqual(
    [...page.requests, ...kiosk.requests].filter((url) => url.startsWith("http")),
    [],
  );
});

test("an official's day with texts and annexes", async (t) => {
  const page = await open(t, SETUP, OFFLINE);

  await t.test("each bad file gets its cause, and stops nothing", async () => {
    const padded = (size) => iwami + "\n".repeat(size - Buffer.byteLength(iwami));
    const said = await drop(page, {
      "book.xlsx": "PK\x03\x04",
      "photo.jpg": Buffer.from([0xff, 0xd8, 0, 0, 0x80, 0, 0, 0xff]),
      "at the limit.txt": padded(4 << 20),
      "over the limit.txt": padded((4 << 20) + 1),
      "cut.txt": iwami.slice(0, 1500),
      "scan.pdf": rawPdf([picture(0, 0, 1200, 1700)]),
      "newer.json": '{"format": 2, "cells": []}',
      "annex.csv": shiftJis(annex("3130200")),
      "excel.csv": shiftJis(tableText("fujisato").replaceAll("\t", ",")),
    });
    const causes = [/Excel/, /文字のファイルでは/, /岩美町の表を読/, /4 MB/, /途中で切れて/, /スキャン/, /format/];
    for (const [i, cause] of [...causes, /別紙を読み込みました/, /藤里町の表を読/].entries())
      assert.match(said[i], cause);
    await button(page, "取り除く: 藤里町").click();
  });

  await t.test("a pasted revision shows what changed, and the saved JSON is the importer's", async () => {
    await page.getByText("貼り付けて読み込む").click();
    await page.getByLabel("表の内容").fill(iwami.replace("6.0m", "5.5m"));
    await button(page, /^読み込む$/).click();
    await shown(page, "岩美町の表を置き換えました");
    await step(page, "確認する");
    assert.match(await card(page, "変更 1 件").textContent(), /波浪警報変更前有義波高: 6.0m変更後有義波高: 5.5m/);
    await button(page, "元に戻す").click();
    await shown(page, "違いはありません");
    await step(page, "保存する");
    assert.equal(textOf(await saved(page, "基準 JSON を保存")), textOf(join(root, "assets/criteria/3130200.json")));
  });

  await t.test("surge heights are checked, and are not lost by leaving the step", async () => {
    await step(page, "別紙・高潮");
    await page.getByLabel("潮位 レベル4").fill("130");
    await step(page, "暫定基準");
    await step(page, "別紙・高潮");
    await page.getByLabel("名前", { exact: true }).fill("浦富");
    await button(page, "反映する").click();
    await shown(page.getByRole("alert"), "130");
    await typeSurgeHeights(page, "+SUM(A1)");
  });

  await t.test("provisional criteria are recorded with their date", async () => {
    await step(page, "暫定基準");
    await page.getByLabel("開始日").fill("2026-09-01");
    await page.getByLabel("理由").fill("見本地震");
    await page.getByLabel("レベル3大雨警報").check();
    await page.getByLabel("割合 (%)").fill("50");
    await button(page, "暫定基準を記録する").click();
    await shown(page, "暫定基準 令和8年9月1日から（見本地震）");
  });

  await t.test("every step passes axe, and fits a narrow window in both languages", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const lang of ["en", "ja"]) {
      for (const name of ["load", "review", "annexes", "overlays", "settings", "save"]) {
        await go(page, `step=${name}&lang=${lang}`);
        for (const summary of await page.locator("details:not([open]) > summary").elementHandles())
          await summary.click();
        assert.doesNotMatch(await page.locator("main").textContent(), /\[\w+(\.\w+)?\]|undefined|\{\w+\}/);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, `${name} ${lang}`);
        if (lang === "ja") await assertAccessible(page);
      }
    }
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  await t.test("markup and formulas stay text in the page, the CSV and the kiosk", async (t) => {
    const table = tableText("yoichi").replace("落雷等により被害が予想される場合", MARKUP).replace("札幌管区", MARKUP);
    await drop(page, { [`${MARKUP}.txt`]: table });
    await showsMarkup(page);
    await step(page, "確認する");
    await showsMarkup(page);
    await step(page, "設定");
    await page.getByLabel("最初に表示する市町村").selectOption("0140800");
    await step(page, "保存する");
    assert.match(textOf(await saved(page, "高潮の基準")), /,'\+SUM\(A1\),/);
    const kiosk = await open(t, pathToFileURL(await saved(page, "kiosk.html を保存")).href, OFFLINE);
    await exploreKiosk(kiosk);
    await kiosk.getByRole("navigation").getByRole("button", { name: "基準表" }).click();
    await kiosk.getByRole("button", { name: "公式の順" }).click();
    await showsMarkup(kiosk);
  });

  await t.test("all of it survives a reload, and is judged by the site once the zip is unpacked", async (t) => {
    await reload(page);
    const site = await openZip(t, page, "#area=3130200&view=try&hazard=rain&surface_index=7");
    await shown(site, "レベル3大雨警報の基準に達します");
    await shown(site, "暫定");
    await go(site, "area=3130200&view=try&hazard=surge&tide=1.3");
    await shown(site, "レベル4高潮危険警報の基準に達します");
    await go(site, "area=0140800&view=table&by=tier");
    await showsMarkup(site);
    await site.goto(new URL("area/0140800.html", site.url()).href);
    await showsMarkup(site);
  });
});

/** Saves the site, unpacks it below a folder of a server, and opens an address in it. */
async function openZip(t, page, address) {
  const folder = newFolder();
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await saved(page, "サイト一式"))))) {
    mkdirSync(dirname(join(folder, "town", name)), { recursive: true });
    writeFileSync(join(folder, "town", name), bytes);
  }
  const server = await serve(folder);
  t.after(() => server.close());
  return open(t, new URL(`town/index.html${address}`, server.url).href);
}

test("the merged cells of a prefecture's text are assigned to their regions", async (t) => {
  const page = await open(t, SETUP, OFFLINE);
  await drop(page, { "tokyo.txt": tableText("tokyo") });
  await button(page, "確認する: 東京都").click();
  await page.getByText("日付・脚注・区域・市町村").click();
  await page.getByLabel("多摩西部の市町村").fill("青梅市、1330800");
  await button(page, "反映する").click();

  const editor = page.locator("#problems form");
  await button(page.locator("li", { hasText: "12時間降雪の深さ20cm" }), "修正する").click();
  await button(editor, "反映する").click();
  await shown(editor, "地域を1つ以上");
  await editor.getByLabel("多摩西部").check();
  await button(editor, "反映する").click();
  await button(page, "修正する: 雷注意報").click();
  await button(editor, "すべての地域").click();
  await button(editor, "反映する").click();

  await step(page, "保存する");
  await shown(page, "要確認の箇所が残っています");
  const { regions, cells } = JSON.parse(textOf(await saved(page, "基準 JSON を保存")));
  assert.deepEqual(
    regions[4].areas.map(({ code, name }) => code + name),
    ["1320500青梅市", "1330800奥多摩町"],
  );
  assert.deepEqual(
    cells.filter(({ basis, wording }) => wording && basis !== "lost"),
    [
      { products: ["06"], regions: ["多摩西部"], wording: "12時間降雪の深さ20cm" },
      { products: ["14"], wording: "落雷等により被害が予想される場合" },
    ],
  );
});

test("storage", async (t) => {
  const page = await open(t, SETUP, OFFLINE);
  const alert = (text) => shown(page.getByRole("alert"), text);
  const frozen = textOf(join(root, "tests/frozen/1/setup_work.json"));
  const restart = async () => {
    page.once("dialog", (dialog) => dialog.accept());
    await page.reload();
    await ready(page);
    page.removeAllListeners("dialog");
  };

  await t.test("work that the first release stored opens whole", async () => {
    await storage(page, { "setup/work": frozen });
    await restart();
    await step(page, "確認する");
    await shown(page, "変更 1 件");
    await shown(page, "どの基準の行か確定できないため、判定に使いません:「謎の行」");
    await step(page, "設定");
    for (const seconds of ["60", "45"]) {
      await page.getByLabel("最初の画面に戻るまでの秒数").fill(seconds);
      await page.keyboard.press("Tab");
    }
    await shown(page, "このブラウザーに保存済み");
    assert.deepEqual(JSON.parse(await storage(page)), JSON.parse(frozen));
  });

  await t.test("when it is full the page says so, goes on, and keeps what was stored", async () => {
    const before = await storage(page);
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    assert.match((await drop(page, { "iwami.txt": iwami }))[0], /読み込みました/);
    await alert("保存できません");
    assert.equal(await storage(page), before);
  });

  await t.test("work of a newer version, or of another tab, is not written over", async () => {
    await restart();
    await storage(page, { "setup/work": '{"format": 2}', "setup/revision": "another tab's" });
    await drop(page, { "iwami.txt": iwami });
    await alert("別のタブ");
    await restart();
    await drop(page, { "iwami.txt": iwami });
    await alert("前回の作業内容を読めません");
    assert.equal(await storage(page), '{"format": 2}');
  });

  await t.test("when it is denied the page says so at once, and still saves files", async () => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("denied", "SecurityError");
      };
    });
    await restart();
    await alert("保存できません");
    await drop(page, { "iwami.txt": iwami });
    await step(page, "保存する");
    assert.match(textOf(await saved(page, "基準 JSON を保存")), /岩美町/);
  });
});

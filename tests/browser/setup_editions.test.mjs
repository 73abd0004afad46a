// setup.html follows the command's rule for editions, keeps work across a revision, and forgets no question.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { root } from "../../web/toolchain/node_module.mjs";
import { kijun, madeUpTable, output, scratch } from "../cli/kijun.mjs";
import {
  carriedBy,
  corrected,
  groupsOf,
  heapOf,
  heights,
  holding,
  NEW,
  OLD,
  surface,
  TOWN,
  withPath,
} from "../support/editions.mjs";
import { madeUpTown } from "../support/table_layout.mjs";
import { printWithChromium } from "../support/table_pdf.mjs";
import { assertAccessible } from "./axe.mjs";
import { RUN_ALL, useSite } from "./harness.mjs";
import { button, card, drop, reload, SETUP, saved, shown, step, storage, tableText } from "./setup_page.mjs";

const { open, start } = useSite();
const openSetup = (t) => open(t, SETUP, { offline: true });
const savedText = async (page, name) => readFileSync(await saved(page, name), "utf8");
const questionsOn = (page) => page.locator("#outcomes li:has(button) > p").allTextContents();
const asText = (table) => JSON.stringify(table);

async function savedTable(page) {
  await step(page, "保存する");
  return JSON.parse(await savedText(page, "基準 JSON を保存"));
}

async function assertSaveIsHeldUp(page, count) {
  await step(page, "保存する");
  for (const name of ["kiosk.html を保存", "サイト一式"]) {
    await button(page, name).click();
    await shown(page.getByRole("alert"), `答えていない質問が ${count} 件`);
  }
  await step(page, "読み込む");
}

async function startOver(page) {
  await step(page, "読み込む");
  if (!(await button(page, "すべて消す").isVisible())) await page.getByText("最初からやり直す").click();
  await button(page, "すべて消す").click();
}

/** A kiosk's tables and TOWN's annexes, without the files' names, which tell in which order they came. */
function dataOf(kiosk) {
  const files = carriedBy(kiosk);
  const share = files.get(`annex/${TOWN}.bin`).subarray(0, -4).toString("latin1");
  return [String(files.get("tables.txt")), share.replace(/.f\d+\.csv( \+ f\d+\.csv)*/gs, "")];
}

test("the same files in any order and grouping give the command's tables and annexes, or its refusal", async (t) => {
  const page = await openSetup(t);
  const site = scratch();
  for (const seed of RUN_ALL ? Array.from({ length: 30 }, (_, i) => i + 1) : [1, 2, 3, 4, 5]) {
    const heap = heapOf(seed);
    const { status, stderr } = kijun("site", "-o", site, "--data", scratch(Object.assign({}, ...heap.bundles)));
    assert.equal(status, heap.clash ? 2 : 0, stderr);
    for (const order of [4 * seed, 4 * seed + 1 + (seed % 3)]) {
      const where = `seed ${seed}, order ${order}`;
      await startOver(page);
      for (const files of groupsOf(heap, order)) await drop(page, files);
      const questions = await questionsOn(page);
      if (heap.clash) {
        assert.ok(stderr.includes(heap.clash) && questions.some((text) => text.includes(heap.clash)), where);
        await assertSaveIsHeldUp(page, questions.length);
        continue;
      }
      assert.deepEqual(questions, [], where);
      await step(page, "保存する");
      const expected = dataOf(readFileSync(join(site, "kiosk.html"), "utf8"));
      assert.deepEqual(dataOf(await savedText(page, "kiosk.html を保存")), expected, where);
    }
  }
});

test("of two PDFs the newer wins in either order, and two of one date in a drop are asked about", async (t) => {
  const { browser } = await start();
  const pdfOf = (edition, wind) =>
    printWithChromium(browser, { ...madeUpTown({ wordings: { "05": `${wind}m/s` } }), edition });
  const [old, newer, other] = [await pdfOf(OLD, 21), await pdfOf(NEW, 22), await pdfOf(NEW, 23)];
  const page = await openSetup(t);
  await drop(page, { "kijun_9999800.pdf": newer });
  await reload(page);
  await button(page, "このコードで読み込む").click();
  assert.match((await drop(page, { "old.pdf": old }))[0], /old\.pdf.*新しい版のkijun_9999800\.pdf/);
  await step(page, "確認する");
  await shown(page, "原本 1 / 1 ページ");
  assert.equal((await savedTable(page)).edition, NEW);
  assert.match((await drop(page, { "a.pdf": other, "b.pdf": newer }))[1], /選んでください.*b\.pdf.*a\.pdf/);
});

test("a revised table keeps the work that still applies, and the page asks about the rest", async (t) => {
  const overlays = [
    { since: "2026-06-01", until: "2026-06-02", reason: "前の地震", scaled: ["49"], percent: 70 },
    { since: "2026-07-01", reason: "見本地震", scaled: ["49"], percent: 80 },
  ];
  const table = corrected(
    JSON.parse(readFileSync(join(root, "assets/criteria/3130200.json"), "utf8")),
    21,
    ...overlays,
  );
  const cellOf = ({ cells }, code) => cells.find(({ products }) => products[0] === code);
  Object.assign(cellOf(table, "07"), { wording: "6.5m", corrections: [{ found: "6.0m", reason: "原本と照合" }] });
  const revision = { "new.txt": tableText("iwami").replace("令和8年", "令和9年").replace("6.0m", "5.5m") };
  const page = await openSetup(t);
  for (const drops of [
    [{ "saved.json": asText(table) }, revision],
    [revision, { "saved.json": asText(table) }],
  ]) {
    await startOver(page);
    for (const files of drops) await drop(page, files);
    await shown(page, "修正と暫定基準 2 件を引き継ぎます");
    await reload(page);
    assert.match((await questionsOn(page)).join("\n"), /^.*「6\.5m」に修正.*「5\.5m」.*\n.*前の地震.*$/);
    await assertSaveIsHeldUp(page, 2);
    await button(page, "新しい表にも入れる").click();
    await button(page, "新しい表のままにする").click();
    const kept = await savedTable(page);
    assert.deepEqual(
      [kept.edition, cellOf(kept, "05").wording, cellOf(kept, "07").wording, kept.overlays],
      ["2027-05-28", "21m/s", "6.5m", [overlays[1]]],
    );
  }
});

test("every kind of question survives a reload, and holds up saving until it is answered", async (t) => {
  const page = await openSetup(t);
  const settings = (seconds) => `{"format": 1, "idle_seconds": ${seconds}}`;
  const files = (n) => ({
    [`t${n}.json`]: asText(madeUpTable({ wind: 30 + n })),
    [`s${n}.json`]: settings(30 + n),
    [`h${n}.csv`]: heights(OLD, n),
  });
  await drop(page, files(1));
  await drop(page, { ...files(2), "new.txt": tableText("iwami").replaceAll("岩美町", "まぼろし町") });
  const asked = (await questionsOn(page)).sort();
  assert.equal(asked.length, 4);
  await reload(page);
  assert.deepEqual((await questionsOn(page)).sort(), asked);
  await assertAccessible(page);
  await assertSaveIsHeldUp(page, 4);

  async function answerAll() {
    for (const file of Object.keys(files(2))) await button(page, `このファイルで置き換える: ${file}`).click();
    await page.getByLabel("架空の町として読み込む").check();
    await button(page, "このコードで読み込む").click();
    await shown(page, "まぼろし町の表を読み込みました");
    assert.match(asText(await savedTable(page)), /"32m\/s"/);
    assert.match(await savedText(page, "設定を保存"), /32/);
    assert.match(await savedText(page, "高潮の基準"), /港,2,9/);
  }
  await answerAll();

  await t.test("so do those that this format stored", async () => {
    await startOver(page);
    await reload(page);
    await storage(page, { "setup/work": readFileSync(join(root, "tests/frozen/3/setup_questions.json"), "utf8") });
    await reload(page);
    await answerAll();
  });
});

test("typed heights are saved with their date, so that the newer of two saved files wins", async (t) => {
  const page = await openSetup(t);
  const files = {};
  for (const [name, edition, height] of [
    ["annex-4.csv", OLD, "1.3"],
    ["annex-4 (1).csv", NEW, "1.4"],
  ]) {
    await drop(page, { "t.json": asText(madeUpTable({ edition })) });
    await step(page, "別紙・高潮");
    await page.getByLabel("名前", { exact: true }).fill("浦富");
    await page.getByLabel("潮位 レベル4").fill(height);
    await page.getByLabel("潮位 レベル5").fill("2.0");
    await button(page, "反映する").click();
    await step(page, "保存する");
    files[name] = await savedText(page, "高潮の基準");
    assert.ok(files[name].includes(`更新日:${edition}`));
  }
  assert.match(output("annex", TOWN, "--data", scratch({ ...files, "t.json": madeUpTable() })), /浦富 +1\.4 m/);
});

test("a kiosk", async (t) => {
  const page = await openSetup(t);
  const annex = surface(OLD, [[0, 10]]) + surface(OLD, [[5000, 10]], "3120100");
  await drop(page, { "t.json": asText(madeUpTable()), "1_1.csv": annex });
  await step(page, "保存する");
  const kiosk = await savedText(page, "kiosk.html を保存");
  const LEFT_OUT = /別紙1-1（1_1\.csv）のうち 1 区域の 1 行が入りません: 鳥取市/;

  await t.test("says which annex rows it does not carry, when it is saved and when work goes on from it", async () => {
    assert.match(await card(page, "キオスク").textContent(), LEFT_OUT);
    await startOver(page);
    assert.match((await drop(page, { "kiosk.html": kiosk })).at(-1), LEFT_OUT);
  });

  await t.test("that was made with a local path loses it when it is next published", async () => {
    const share = carriedBy(kiosk).get(`annex/${TOWN}.bin`);
    const leaking = withPath(share, "1_1.csv", "/home/private-desk/1_1.csv");
    await startOver(page);
    await drop(page, { "kiosk.html": kiosk.replace(share.toString("base64"), leaking.toString("base64")) });
    await step(page, "保存する");
    const files = Object.entries(unzipSync(readFileSync(await saved(page, "サイト一式"))));
    files.push(["saved.html", readFileSync(await saved(page, "kiosk.html を保存"))]);
    assert.deepEqual(holding(files, "private-desk"), []);
    assert.ok(holding(files, "1_1.csv").includes(`annex/${TOWN}.bin`));

    const unpacked = scratch(Object.fromEntries(files));
    assert.equal(kijun("site", "-o", unpacked).stderr, "", "the command knows the zip's files for its own");
  });
});

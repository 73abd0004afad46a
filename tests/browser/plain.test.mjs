// The pages in area/: on a phone, on a desktop and on paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { madeUpTable, scratchFile, writeSite } from "../cli/kijun.mjs";
import { assertAccessible } from "./axe.mjs";
import { DESKTOP, PHONE, ready, useSite } from "./harness.mjs";
import { compact, sheetsOf } from "./paper.mjs";

/** Every zone of the table many times over, as in a city with many bays. */
function longTable() {
  const table = madeUpTable();
  const bays = Array.from({ length: 12 }, (_, bay) => `第${bay + 1}湾`);
  const inBays = (cell) => (cell.zone === "海上" ? bays.map((zone) => ({ ...cell, zone })) : cell);
  const zones = [...table.zones.filter(({ name }) => name !== "海上"), ...bays.map((name) => ({ name, sea: true }))];
  return { ...table, zones, cells: table.cells.flatMap(inBays) };
}

const { open } = useSite({ folder: writeSite("--data", scratchFile("t.json", longTable())) });
const openPlain = (t, area, options) => open(t, `area/${area}.html`, { wait: false, ...options });

test("the plain pages pass axe, light and dark, and never scroll sideways", async (t) => {
  const narrow = { ...PHONE, viewport: { width: 320, height: 640 }, deviceScaleFactor: 1 };
  for (const [area, options] of [
    ["3130200", narrow],
    ["4010000", { ...DESKTOP, colorScheme: "dark" }],
    ["1342100", DESKTOP],
    ["4010000.en", narrow],
    ["index.en", DESKTOP],
    ["index", { ...narrow, colorScheme: "dark" }],
  ]) {
    const page = await openPlain(t, area, options);
    await assertAccessible(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, area);
  }
});

test("a footnote's mark leads to its note, and the page leads into the simulator", async (t) => {
  const page = await openPlain(t, "3130200", PHONE);
  await page.getByRole("link", { name: "*2", exact: true }).first().click();
  assert.match(await page.locator(":target + dd").innerText(), /湖山/);
  await page.getByRole("link", { name: "この町で天気をためす" }).click();
  await page.waitForURL(/index\.html#/);
  await ready(page);
  await page.getByRole("slider", { name: "平均風速" }).first().waitFor();
  assert.match(await page.title(), /^岩美町 ためす/);
});

async function officialSheetsOf(page) {
  await page.getByRole("radio", { name: "公式の順の基準表" }).check();
  return sheetsOf(page);
}

test("a town prints as a poster on one A4 sheet, with every name and what each level calls for", async (t) => {
  for (const area of [
    "3130200",
    "0140800",
    "0534600",
    "4010000",
    "1340100",
    "9999900",
    "3130200.en",
    "0140800.en",
    "4010000.en",
    "1340100.en",
  ]) {
    const page = await openPlain(t, area);
    const sheets = await sheetsOf(page);
    assert.equal(sheets.length, 1, area);
    for (const name of await page.locator(".matrix td .name").allTextContents()) {
      assert.ok(sheets[0].includes(compact(name)), name);
    }
    assert.match(sheets[0], /シミュレーション.*危険な場所から避難.*出典:気象庁|Simulation.*leavesdangerousplaces/);
    assert.doesNotMatch(sheets[0], /別紙1-1|天気をためす/);
  }
});

test("the official table prints alone on at most two A4 sheets, with every cell and without the buttons", async (t) => {
  for (const area of ["4010000", "1342100"]) {
    const page = await openPlain(t, area);
    const sheets = await officialSheetsOf(page);
    assert.ok(sheets.length <= 2, `${area}: ${sheets.length} sheets`);
    const text = sheets.join("");
    const cells = await page.locator(".whole :is(td, dd)").allInnerTexts();
    assert.ok(cells.length > 33);
    for (const cell of cells) assert.ok(text.includes(compact(cell)), cell);
    assert.match(text, /出典:気象庁/);
    assert.doesNotMatch(text, /天気をためす|台風級|仮定/);
  }
});

test("each sheet of a long table names the town and says that it is a simulation", async (t) => {
  const sheets = await officialSheetsOf(await openPlain(t, "9800100"));
  assert.ok(sheets.length > 2);
  for (const sheet of sheets) assert.match(sheet, /ためし町.*シミュレーション/);
});

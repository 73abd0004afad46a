// `kijun thresholds`. That the verdict turns at each figure marked `alone` is in tests/core/report_test.cpp.
import assert from "node:assert/strict";
import { test } from "node:test";
import Papa from "papaparse";
import { json, madeUpTable, output, refusal, scratchFile } from "./kijun.mjs";

const parse = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

test("each figure is a row with its town, zone, unit, basis and edition", () => {
  const [first] = json("thresholds", "余市町").thresholds.filter(({ code }) => code === "05");
  assert.deepEqual(first, {
    ...{ area: "0140800", name: "余市町", code: "05", zone: "陸上", input: "wind", value: 18, unit: "m/s" },
    ...{ direction: "at_least", approximate: false, alone: true, basis: "stated", marks: [], stations: {} },
    ...{ edition: "2026-05-28", fictional: false },
  });
  const gale = json("thresholds", "岩美町", "--hazard", "wind").thresholds[0];
  assert.deepEqual([gale.code, gale.stations], ["15", { 湖山: 15 }]);
});

test("a lost cell gives no figure, and is listed as unknown", () => {
  const { thresholds, unknown } = json("thresholds", "小笠原村", "--hazard", "大雪");
  assert.deepEqual([thresholds, unknown.map(({ code }) => code)], [[], ["12", "06"]]);
  assert.match(output("thresholds", "小笠原村", "--hazard", "snow"), /シミュレーション[\s\S]*大雪警報 +不明 \[欠落\]/);
});

test("it takes several areas, as `areas` prints them, and refuses what it does not know", () => {
  const text = output("thresholds", "東京都", "府中市", "余市町", "--hazard", "snow", "--lang", "en");
  assert.match(
    text,
    /Fuchu City[\s\S]*Heavy Snow Warning .* 10 cm[\s\S]*Yoichi Town[\s\S]*Heavy Snow Warning .* 50 cm/,
  );
  assert.match(refusal("thresholds", "--hazard", "sun"), /no such hazard.*snow_accretion/);
  assert.match(refusal("thresholds", "--csv", "--json"), /not both/);
  assert.match(refusal("thresholds", "札幌市"), /No table is loaded/);
});

test("the CSV has the JSON's rows for every town, with a BOM and CRLF", () => {
  const csv = output("thresholds", "--csv");
  assert.match(csv, /^\uFEFFarea,/);
  assert.doesNotMatch(csv, /[^\r]\n/);
  const lines = (rows, number) =>
    rows.map((row) => [row.area, row.code, row.zone, row.input, number(row.value), row.unit, row.alone].join()).sort();
  const rows = parse(csv);
  assert.deepEqual(
    lines(
      rows.filter(({ kind }) => kind === "figure"),
      Number,
    ),
    lines(json("thresholds").thresholds, String),
  );
  assert.equal(new Set(rows.map(({ area }) => area)).size, 67);
  assert.ok(rows.every(({ source, name }) => (name === "みほん町" ? /架空/ : /シミュレーション.*気象庁/).test(source)));
});

test("the CSV has a row with no figure for each cell that is unknown, and one for each guide value", () => {
  const rowsOf = (...words) =>
    parse(output("thresholds", ...words, "--csv"))
      .filter(({ kind }) => kind !== "figure")
      .map(({ kind, code, zone, input, value, basis, wording }) =>
        [kind, code, zone, input, value, basis, wording].join(),
      );
  assert.deepEqual(rowsOf("小笠原村", "--hazard", "snow"), ["lost,06,,,,lost,", "lost,12,,,,lost,"]);
  assert.deepEqual(rowsOf("岩美町", "--hazard", "wind"), ["station,15,湖山,wind,15,stated,12m/s"]);
  const table = madeUpTable({ wind: "風まかせ" });
  table.cells = table.cells.filter(({ products }) => products[0] !== "15");
  assert.deepEqual(rowsOf("9800100", "--hazard", "wind", "--data", scratchFile("t.json", table)), [
    "unread,05,陸上,,,stated,風まかせm/s",
    "no_row,15,,,,lost,",
  ]);
});

test("a name that a spreadsheet would run stays text", () => {
  const file = scratchFile("t.json", madeUpTable({ name: '=1+1,"町"', forecast_area: "@県" }));
  const [row] = parse(output("thresholds", "9800100", "--csv", "--data", file));
  assert.deepEqual([row.name, row.forecast_area], [`'=1+1,"町"`, "'@県"]);
});

test("in English the office, the regions and the stations have their romanised names", () => {
  assert.match(output("show", "余市町", "--lang", "en"), /Sapporo Regional Headquarters[\s\S]*Northern Shiribeshi/);
  assert.match(output("show", "藤里町", "--lang", "en"), /Noshiro-Yamamoto Area[\s\S]*at Akita Local Meteorological/);
  assert.match(
    output("eval", "八王子市", "wind@八王子=16", "--all", "--lang", "en"),
    /Hachioji station|station.*Hachioji/,
  );
  assert.match(output("show", "みほん町", "--lang", "en"), /架空の気象台/);
});

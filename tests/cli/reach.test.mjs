// A town is judged only on what it has: its coast, the reach of a surge, its zones and its stations.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, madeUpTable, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const caseFile = (name) => join(root, "tests/cases/defaults", name);
const resultOf = (town, code) => town.results.find((result) => result.code === code);
const judged = (code, ...words) => resultOf(json("eval", ...words), code);
const wardsWhere = (areas, fits) =>
  areas.filter((town) => town.name.endsWith("区") && fits(town)).map(({ name }) => name);
const COASTAL = ["中央区", "港区", "江東区", "品川区", "大田区", "江戸川区"];
const NO_SURGE = ["世田谷区", "渋谷区", "中野区", "杉並区", "豊島区", "練馬区"];

function assertReach(...data) {
  const { areas } = json("compare", "wave=4", "visibility=300", ...data);
  const having = (code, status) => wardsWhere(areas, (town) => resultOf(town, code).status === status);
  assert.deepEqual(having("07", "met"), COASTAL);
  assert.deepEqual(having("20", "met"), COASTAL);
  for (const code of ["16", "07", "37"]) assert.equal(having(code, "no_criterion").length, 17);
  assert.equal(having("20", "not_met").length, 17);
  for (const code of ["19", "08", "48", "38"]) assert.deepEqual(having(code, "no_criterion"), NO_SURGE);
  assert.deepEqual(
    wardsWhere(areas, ({ results }) => results.some(({ marks }) => marks.includes("only_if_coastal"))),
    [],
  );
}

test("waves and the sea's fog concern six wards, and surge all but another six", () => assertReach());

test("the same holds for Tokyo's table as earlier releases stored it", () => {
  for (const keys of [["surge"], ["surge", "coast"]]) {
    const text = readFileSync(join(root, "assets/criteria/region-1310100.json"), "utf8");
    const stored = JSON.parse(text, (key, value) => (keys.includes(key) ? undefined : value));
    assertReach("--data", scratchFile("tokyo.json", stored));
  }
});

test("a town with no coast has no sea zone in a result, a replay or an export", () => {
  assert.deepEqual(judged("05", "世田谷区", "wind=25").zones, { 陸上: "met" });
  assert.match(refusal("eval", "世田谷区", "wind@海上=25"), /it has: 陸上/);
  const replay = json("replay", "世田谷区", scratchFile("calm.csv", "time,wind,wave\n2026-01-01T01:00,3,4\n"));
  assert.deepEqual(replay.steps[0].met, []);
  assert.ok(!replay.steps[0].unknown.includes("05"));
  const rows = Papa.parse(output("thresholds", "世田谷区", "--csv"), { header: true, skipEmptyLines: true }).data;
  assert.deepEqual(
    rows.filter(({ zone, code }) => zone === "海上" || ["16", "07", "37"].includes(code)),
    [],
  );
});

test("its region's wording stays readable, with the reason why it is not judged", () => {
  const { products } = json("show", "世田谷区");
  const cells = (code) =>
    products.find((product) => product.code === code).criteria.map(({ wording, marks }) => [wording, ...marks]);
  assert.deepEqual(cells("07"), [["3.0m", "only_if_coastal"]]);
  assert.deepEqual(cells("20"), [["100m"], ["500m", "only_if_coastal"]]);
  assert.match(output("show", "世田谷区"), /海上 視程 +500m \[沿岸のみ\][\s\S]*この町は海に面していない/);
});

test("where nothing says how far the sea reaches, its criteria are judged and marked", () => {
  const data = ["--data", scratchFile("t.json", madeUpTable({ regional: true }))];
  const { status, marks } = judged("07", "9800100", "wave=6", ...data);
  assert.deepEqual([status, marks], ["met", ["only_if_coastal"]]);
  assert.deepEqual(judged("48", "9800100", ...data).marks, ["only_if_coastal"]);
});

/** 濃霧注意報 on land and off it, in a replay of 400 m from a land station. */
function fogIn(data) {
  const { years } = json("replay", "岩美町", caseFile("fog_on_land.csv"), "--data", data);
  return years.filter(({ code }) => code === "20").map(({ side, met, unknown }) => [side, met, unknown]);
}
const NOT_ON_LAND = [
  ["land", 0, 0],
  ["sea", 0, 1],
];

for (const name of ["太平洋", "沖合", "日本海側", "沖ノ島周辺"]) {
  test(`${name} beside 陸上 is water, when it is imported and when it was stored as land`, () => {
    const folder = scratch();
    const text = readFileSync(caseFile("sea_called_pacific.txt"), "utf8").replaceAll("太平洋", name);
    output("import", scratchFile("table.txt", text), "-o", folder);
    const table = JSON.parse(readFileSync(join(folder, "3130200.json"), "utf8"));
    const zone = table.zones.find((each) => each.name === name);
    assert.equal(zone.sea, true);
    assert.deepEqual(fogIn(folder), NOT_ON_LAND);
    zone.sea = false;
    assert.deepEqual(fogIn(scratchFile("stored.json", table)), NOT_ON_LAND);
  });
}

test("a station's own download is judged by its guide value, and by the zone's figure where it has none", () => {
  const metIn = (file, ...words) => json("replay", "岩美町", file, ...words).steps.map(({ met }) => met.join());
  const file = caseFile("station_with_guide_value.csv");
  assert.deepEqual(metIn(file), ["", "", ""]);
  assert.match(output("replay", "岩美町", file), /湖山.*目安.*15m\/s/);
  const text = new TextDecoder("shift_jis").decode(readFileSync(file));
  const stronger = text.replace("13.0", "15.0").replace("14.0", "20.0");
  assert.deepEqual(metIn(scratchFile("koyama.csv", stronger)), ["15", "", "05,15"]);
  assert.deepEqual(metIn(scratchFile("other.csv", text.replaceAll("湖山", "岩井"))), ["15", "", "15"]);
  assert.deepEqual(metIn(file, "wind=13"), ["15", "15", "15"]);
});

// Provisional criteria by their dates, and what a result from an annex says of itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { writeNation } from "../support/nation.mjs";
import { SOIL_TOP, soilRow } from "../support/soil_annex.mjs";
import { json, madeUpTable, output, refusal, scratch, scratchFile, writeSite } from "./kijun.mjs";

const judged = (code, ...words) => json("eval", ...words).results.find((result) => result.code === code);

/** The storm warning on land is 33 m/s, and 16 between those dates. */
function lowered(dates, more = {}) {
  const cells = [{ products: ["05"], zone: "陸上", element: "平均風速", wording: "16m/s" }];
  return ["--data", scratchFile("t.json", madeUpTable({ overlays: [{ ...dates, reason: "地震", cells, ...more }] }))];
}

const day = (fromToday) => new Date(Date.now() + fromToday * 864e5).toLocaleDateString("sv");

test("provisional criteria hold from their first day to their last, by the device's date", () => {
  for (const [dates, inForce] of [
    [{ since: "2099-01-01" }, false],
    [{ since: day(2) }, false],
    [{ since: day(0) }, true],
    [{ since: "2001-01-01", until: day(1) }, true],
    [{ since: "2001-01-01", until: day(-1) }, false],
  ]) {
    const data = lowered(dates);
    const { status, marks } = judged("05", "9800100", "wind=17", ...data);
    assert.deepEqual([status, marks], inForce ? ["met", ["provisional"]] : ["not_met", []], JSON.stringify(dates));
    const { highest } = json("compare", "wind=17", ...data).areas.find(({ area }) => area === "9800100");
    assert.equal(highest.includes("05"), inForce);
    const { thresholds } = json("thresholds", ...data);
    assert.equal(thresholds.find(({ area, code }) => area === "9800100" && code === "05").value, inForce ? 16 : 33);
  }
});

test("before their date they are shown as coming", () => {
  const data = lowered({ since: "2099-01-01", until: "2099-03-31" });
  assert.deepEqual(json("eval", "9800100", ...data).coming, [{ since: "2099-01-01", reason: "地震" }]);
  for (const words of [
    ["show", "9800100"],
    ["eval", "9800100", "wind=17"],
  ]) {
    assert.match(output(...words, ...data, "--lang", "en"), /To be lowered from 1 January 2099.*31 March 2099/);
  }
  assert.doesNotMatch(output("show", "9800100", ...lowered({ since: "2001-01-01", until: "2001-01-01" })), /暫定/);
});

test("a replay judges each step by the criteria of its own date", () => {
  const series = scratchFile("days.csv", `time,wind\n${[1, 2, 3, 4].map((n) => `2020-03-0${n},17\n`).join("")}`);
  const { steps, spans, notes } = json(
    "replay",
    "9800100",
    series,
    ...lowered({ since: "2020-03-02", until: "2020-03-03" }),
  );
  assert.deepEqual(
    steps.map(({ met }) => met.includes("05")),
    [false, true, true, false],
  );
  assert.deepEqual(spans.find(({ code }) => code === "05").marks, ["provisional"]);
  assert.match(notes.join(), /暫定基準.*地震/);
});

test("a site's pages and its thresholds.csv have the criteria of the day on which it is written", () => {
  const site = writeSite(...lowered({ since: "2099-01-01" }));
  assert.match(readFileSync(join(site, "area/9800100.html"), "utf8"), /暫定基準の予定/);
  assert.match(readFileSync(join(site, "thresholds.csv"), "utf8"), /^9800100,[^,]*,05,[^,]*,陸上,wind,[^,]*,33,/m);
});

test("a stored table with an end date, a share for one index and a surge's reach keeps its meaning", () => {
  const data = ["--data", join(root, "tests/frozen/3/dated_region.json")];
  const series = scratchFile("waves.csv", "time,wave\n2020-03-01,4\n2020-03-02,4\n2020-03-03,4\n");
  const metIn = (area) => json("replay", area, series, ...data).steps.map(({ met }) => met.join());
  assert.deepEqual(metIn("9800100"), ["", "07", ""]);
  assert.deepEqual(metIn("9800200"), ["", "", ""]);
});

test("an end before the start, and a share for an index that the product lacks, are refused", () => {
  assert.match(refusal("show", "9800100", ...lowered({ since: "2026-02-01", until: "2026-01-31" })), /until.*before/);
  const share = { scaled: ["49"], percent: 80, element: "流域雨量指数" };
  assert.match(refusal("show", "9800100", ...lowered({ since: "2026-02-01" }, share)), /element.*heavy rain only/);
});

const soilAnnex = (cells) =>
  scratchFile("2_2.csv", SOIL_TOP + Array.from({ length: cells }, (_, cell) => soilRow("3130200", cell)).join(""));

test("a result from an annex says how many cells it rests on", () => {
  const words = ["soil_index=50", "rain_1h=0", "--data", soilAnnex(3)];
  assert.equal(judged("49", "岩美町", ...words).cells, 3);
  assert.equal(judged("29", "岩美町", ...words).cells, 0);
  assert.match(output("eval", "岩美町", ...words), /読み込んだ3格子/);
});

test("a replay's one soil index for the whole town is marked as assumed", () => {
  const series = scratchFile("soil.csv", "time,soil_index,rain_1h\n2020-07-01T01:00,400,10\n");
  const { notes } = json("replay", "岩美町", series, "--data", soilAnnex(3), "--lang", "en");
  assert.match(notes.join("\n"), /Assum.*one place's soil index for every cell/i);
  assert.match(notes.join("\n"), /cells that are loaded: 3/);
});

test("compare, which gathers other towns' cells only where it must, agrees with eval about clusters", () => {
  // Six cells to a town, so that every cluster crosses a border.
  const data = ["--data", writeNation(scratch(), { towns: 8, cells: 48 })];
  const seen = new Set();
  for (const weather of ["soil_index=200 rain_1h=10", "soil_index=340 rain_1h=10 surface_index=46", "soil_index=400"]) {
    const words = [...weather.split(" "), "judge=yes", ...data];
    const towns = json("compare", ...words).areas.filter(({ area }) => area.startsWith("48"));
    for (const { area, results } of towns.slice(0, 3)) {
      const brief = ({ code, status, cells }) => [code, status, cells];
      assert.deepEqual(results.map(brief), json("eval", area, ...words).results.map(brief));
      seen.add(results.find(({ code }) => code === "39").status);
    }
  }
  assert.ok(seen.has("met") && seen.has("not_met"));
});

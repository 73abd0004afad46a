import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, kijun, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const observations = join(root, "../shared/observations");
const real = { skip: !existsSync(observations) && "../shared is absent" };
const replayReal = (name, ...args) => json("replay", "千代田区", join(observations, name), ...args);
const timesOf = (steps, code) => steps.filter((step) => step.met.includes(code)).map((step) => step.time);

const SNOW =
  "time,snow_depth,memo\n2020-02-01T01:00,10,a\n2020-02-01T02:00,15,\n2020-02-01T03:00,14,\n2020-02-01T04:00,19,\n";

test("Tokyo's snow of January 2018 meets the advisory from 16:00, and the warning from 18:00 to 06:00", real, () => {
  const { steps } = replayReal("series_tokyo_2018.csv");
  assert.equal(timesOf(steps, "12")[0], "2018-01-22T16:00");
  const warning = timesOf(steps, "06");
  assert.deepEqual([warning[0], warning.at(-1), warning.length], ["2018-01-22T18:00", "2018-01-23T06:00", 13]);
  assert.equal(steps.find((step) => step.time === warning[0]).values.snowfall_12h, 13);
});

test("the soil index of 2019 peaks at 153.57, on 12 October at 21:00", real, () => {
  const { steps } = replayReal("series_tokyo_2019.csv");
  const peak = steps.reduce((a, b) => (b.values.soil_index > a.values.soil_index ? b : a));
  assert.deepEqual([peak.time, peak.values.soil_index.toFixed(2)], ["2019-10-12T21:00", "153.57"]);
});

test("a year of Tokyo's daily values meets 強風 on two days and 乾燥 on 14", real, () => {
  const { steps, years } = replayReal("daily_tokyo_20171020-20181019.csv");
  assert.deepEqual(timesOf(steps, "15"), ["2017-10-23", "2018-10-01"]);
  assert.equal(timesOf(steps, "21").length, 14);
  assert.deepEqual(
    years.filter(({ code }) => code === "21").map(({ met }) => met),
    [3, 11],
  );
});

test("every real download opens at every station, but for the monthly one", real, () => {
  for (const name of readdirSync(observations)) {
    const args = ["replay", "余市町", join(observations, name)];
    if (name.startsWith("monthly")) {
      assert.match(refusal(...args), /\.csv:4: monthly .* too coarse/);
    } else if (kijun(...args).status !== 0) {
      const stations = refusal(...args).split("choose one with --station: ")[1];
      for (const station of stations.split(", ")) assert.ok(output(...args, "--station", station).includes(station));
    }
  }
});

test("a download that Excel saved again gives the same steps", real, () => {
  const { steps } = replayReal("daily_sapporo_2018-04.csv");
  const again = replayReal("daily_sapporo_2018-04_utf8_resaved.csv").steps;
  assert.equal(steps[1].values.temp_max, 13);
  assert.deepEqual(again, steps);
});

test("normals give anomalies, at the station that is asked for", real, () => {
  const anomaly = (station) =>
    replayReal("daily_sakata_tobishima_normals.csv", "--station", station).steps[0].values.temp_mean_anomaly;
  assert.deepEqual([anomaly("酒田"), anomaly("飛島")], [0.7, 0.6]);
});

test("the JSON marks bounds and unknowns, and lists spans and columns", () => {
  const result = json("replay", "千代田区", scratchFile("snow.csv", SNOW));
  const last = result.steps.at(-1);
  assert.equal(last.values.snowfall_12h, 10);
  assert.ok(last.at_least.includes("snowfall_12h"));
  assert.deepEqual(last.met, ["06", "12"]);
  assert.ok(result.steps[1].unknown.includes("06"));
  assert.deepEqual(result.spans[0], {
    code: "12",
    side: "all",
    first: "2020-02-01T02:00",
    last: "2020-02-01T04:00",
    marks: [],
  });
  assert.deepEqual(result.columns.used, [{ column: "snow_depth", input: "snow_depth", gaps: 0 }]);
  assert.equal(result.columns.unused[0].column, "memo");
});

test("the summary gives spans in words, in each language", () => {
  const file = scratchFile("snow.csv", SNOW);
  assert.match(
    output("replay", "千代田区", file),
    /シミュレーション[\s\S]*大雪注意報の基準: 2020-02-01 02:00 から 02-01 04:00 まで/,
  );
  assert.match(output("replay", "千代田区", file, "--lang", "en"), /criterion: 2020-02-01 02:00 to 02-01 04:00/);
  assert.doesNotMatch(output("replay", "千代田区", file, "--lang", "easy"), /《/);
});

test("the sheet gives each zone its own worst hour, the margin, and what could not be judged", () => {
  const rows = ["01:00,18,9,30", "02:00,5,26,0", "03:00,,24,5"].map((row) => `2020-07-01T${row}`);
  const file = scratchFile("gale.csv", ["time,wind,wind@海上,rain_1h", ...rows].join("\n"));
  const text = output("replay", "岩美町", file);
  assert.match(text, /陸上：注意報\n +平均風速 18 m\/s +2020-07-01 01:00\n +警報の基準まで あと2 m\/s/);
  assert.match(text, /海上：警報\n +平均風速 26 m\/s +2020-07-01 02:00/);
  assert.match(text, /暴風警報（陸）の基準に達したか判定できない時間が、1時間/);
  assert.match(text, /雨量だけでは判定できません\n +60分雨量 30 mm +2020-07-01 01:00\n +24時間雨量 35 mm 以上/);
  assert.match(text, /このデータでは判定できません：大雪/);
  const [wind] = json("replay", "岩美町", file).sheet;
  assert.deepEqual([wind.hazard, wind.status, wind.highest], ["wind", "met", "05"]);
});

test("--tanks makes the soil index exact from the first hour", () => {
  const file = scratchFile("rain.csv", "time,rain_1h\n2020-07-01T01:00,50\n");
  assert.ok(json("replay", "岩美町", file).steps[0].at_least.includes("soil_index"));
  const [step] = json("replay", "岩美町", file, "--tanks", "0,0,0").steps;
  assert.deepEqual([step.values.soil_index.toFixed(2), step.at_least], ["49.12", ["rain_24h"]]);
  assert.match(refusal("replay", "岩美町", file, "--tanks", "1,2"), /^--tanks: .*three figures/);
});

test("exports are written for Excel, and never over the file being read", () => {
  const folder = scratch({ "snow.csv": SNOW });
  const [file, steps, spans] = ["snow.csv", "steps.csv", "spans.csv"].map((name) => join(folder, name));
  output("replay", "千代田区", file, "--csv", steps, "--spans-csv", spans);
  assert.match(readFileSync(steps, "utf8"), /^\uFEFF# シミュレーション[\s\S]*\r\n2020-02-01 04:00,≥10,19,/);
  assert.match(readFileSync(spans, "utf8"), /\r\n大雪警報,2020-02-01 04:00,2020-02-01 04:00,1\r\n$/);
  assert.match(refusal("replay", "千代田区", file, "--csv", file), /the file being read/);
  assert.equal(readFileSync(file, "utf8"), SNOW);
});

test("bad input is refused with the file, the line and the cause", () => {
  const backwards = scratchFile("back.csv", `${SNOW}2020-02-01T03:00,19,\n`);
  assert.match(refusal("replay", "千代田区", backwards), /back\.csv:6: time runs backwards/);
  assert.match(
    refusal("replay", "千代田区", scratchFile("cut.csv", SNOW.slice(0, -3))),
    /cut\.csv:5: the row is cut short/,
  );
  assert.match(refusal("replay", "千代田区", scratchFile("snow.csv", SNOW), "lead_hours=3"), /^lead_hours: /);
});

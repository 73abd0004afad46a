// The files of tests/cases/series and tests/cases/annex through the command, and editions in a folder.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decodeText } from "../../site/js/decode.js";
import { root } from "../../web/toolchain/node_module.mjs";
import { shiftJis } from "../support/shift_jis.mjs";
import { json, kijun, madeUpTable, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const seriesCase = (name) => join(root, "tests/cases/series", name);
const annexCase = (name) => join(root, "tests/cases/annex", name);
const stepsOf = (town, name) => json("replay", town, seriesCase(name)).steps;
const statusAt = (step, code) =>
  step.met.includes(code) ? "met" : step.unknown.includes(code) ? "unknown" : "not_met";
const resultOf = (code, ...args) => json("eval", ...args).results.find((result) => result.code === code);
const shared = join(root, "../shared");
const real = { skip: !existsSync(join(shared, "observations")) && "../shared is absent" };

test("times that are all midnight are days", () => {
  const steps = stepsOf("北九州市", "daily_at_midnight.csv");
  assert.deepEqual([steps[0].time, statusAt(steps[0], "24")], ["2025-03-15", "met"]);
  assert.deepEqual([steps.at(-1).time, statusAt(steps.at(-1), "24")], ["2025-11-21", "not_met"]);
});

test("a blank is a gap unless 現象なし情報 says that nothing fell", () => {
  assert.deepEqual(
    stepsOf("余市町", "blank_with_absence_flag.csv").map((step) => step.values.rain_24h),
    [undefined, 0, 5],
  );
});

test("平年値からの差 is the anomaly, and 平年値 is listed under it", () => {
  const last = stepsOf("余市町", "anomaly_column.csv").at(-1);
  assert.deepEqual([last.values.temp_mean_anomaly, statusAt(last, "23")], [-6.1, "met"]);
  const normals = scratchFile("n.csv", "年月日,平均気温(℃),平均気温(℃)\n,,平年値(℃)\n2025/7/1,15,21\n");
  assert.deepEqual(
    json("replay", "余市町", normals).columns.used.map((use) => use.input),
    ["temp_mean", "temp_mean_anomaly"],
  );
});

test("a day's maximum from too few readings meets what it reaches, and rules nothing out", () => {
  const last = stepsOf("岩美町", "quality_4.csv").at(-1);
  assert.deepEqual([last.values.wind, last.at_least, statusAt(last, "05")], [29, ["wind"], "met"]);
  const { years } = json("replay", "岩美町", scratchFile("low.csv", "年月日,最大風速(m/s)\n2024/1/1,3 ]\n"));
  assert.equal(years.find(({ code, side }) => code === "05" && side === "land").unknown, 1);
});

test("joined downloads, noisy figures and other headings are read", () => {
  assert.deepEqual(
    stepsOf("岩美町", "two_downloads_joined.csv").map((step) => step.values.temp),
    [1, 2],
  );
  assert.equal(stepsOf("岩美町", "float_noise.csv")[0].values.temp, 0.3);
  for (const name of ["date_and_time.csv", "hizuke_heading.csv", "shift_jis_half_width.csv"]) {
    assert.deepEqual(
      stepsOf("岩美町", name).map((step) => step.met.includes("05")),
      [true, false],
      name,
    );
  }
  assert.match(
    refusal("replay", "岩美町", seriesCase("web_table_without_date.tsv")),
    /:1: this table has no date: add a column/,
  );
});

test(
  "Tokyo's hourly readings never deny a dry day that its daily file shows, and still decide humid days",
  real,
  () => {
    const steps = (name) => json("replay", "千代田区", join(shared, "observations", name)).steps;
    const noons = new Map(steps("series_tokyo_2018.csv").map((step) => [step.time, statusAt(step, "21")]));
    const pairs = steps("daily_tokyo_20171020-20181019.csv").map(
      (day) => `${statusAt(day, "21")} ${noons.get(`${day.time}T12:00`)}`,
    );
    assert.ok(!pairs.includes("met not_met"));
    assert.equal(noons.get("2018-02-20T12:00"), "unknown");
    assert.ok(pairs.filter((pair) => pair === "not_met not_met").length > 240);
  },
);

test("exports name the station, the file and what was assumed, and are written whole", () => {
  const days = Array.from({ length: 5000 }, (_, day) => `${new Date(day * 864e5).toISOString().slice(0, 10)},22\n`);
  const folder = scratch({ "富山.csv": `,富山\n年月日,最大風速(m/s)\n${days.join("")}` });
  const [file, steps, spans] = ["富山.csv", "steps.csv", "spans.csv"].map((name) => join(folder, name));
  output("replay", "岩美町", file, "snowing=yes", "--csv", steps, "--spans-csv", spans);
  for (const path of [steps, spans]) {
    assert.match(
      readFileSync(path, "utf8"),
      /# 観測地点: 富山\r\n# 元のファイル: 富山\.csv\r\n# 仮定した条件.*雪.*＝はい\r\n/,
    );
  }
  assert.equal(json("replay", "岩美町", steps).steps.filter((step) => step.met.includes("02")).length, 5000);
});

test("the page's decoder gives the command's answer on every file", () => {
  const text = (memo) => `time,wind,${memo}\n2025-01-01T01:00,22,x\n`;
  const withBytes = (...bytes) =>
    Buffer.concat([
      Buffer.from("time,wind,"),
      ...bytes.map((part) => Buffer.from(part)),
      Buffer.from("\n2025-01-01T01:00,22,x\n"),
    ]);
  const files = [
    [withBytes("備考と記録", [0x8a], "a"), null],
    [withBytes(Buffer.from("観測所の備考").subarray(0, -1)), null],
    [withBytes(shiftJis("備考"), [0x80]), null],
    [withBytes([0xd2, 0xd3]), "メモ"],
    [shiftJis(text("備考")), "備考"],
    [Buffer.from(text("備考"), "utf16le"), "備考"],
    [Buffer.from(`\uFEFF${text("備考")}`, "utf16le").swap16(), "備考"],
  ];
  for (const [bytes, memo] of files) {
    const { status, stdout } = kijun("replay", "岩美町", scratchFile("f.csv", bytes), "--json");
    assert.equal(status === 0 ? JSON.parse(stdout).columns.unused[0].column : null, memo);
    if (memo) assert.equal(decodeText(bytes).normalize("NFKC"), text(memo));
    else assert.throws(() => decodeText(bytes));
  }
  for (const bytes of [[0], [0xa4, 0xbf, 0xa4, 0xc0], [0xb3, 0xa4, 0xbe, 0xe5]]) {
    assert.equal(kijun("replay", "岩美町", scratchFile("f.csv", withBytes(bytes))).status, 2);
  }
  assert.throws(() => decodeText(withBytes([0xb3, 0xa4, 0xbe, 0xe5])));
  // The page's library takes a stray zero byte for UTF-16. No heading survives that, so the reader refuses it.
  assert.doesNotMatch(decodeText(withBytes([0])), /time|wind/);
});

test("a town with no row in its office's lists has no target cells, and so with a list that has a header only", () => {
  const level4 = (...data) =>
    resultOf("43", "岩美町", "surface_index=25", "runoff_index=25", ...data.flatMap((path) => ["--data", path]));
  const some = (...numbers) => numbers.map((number) => annexCase(`no_target_cells/${number}.csv`));
  assert.equal(level4(annexCase("no_target_cells")).status, "no_criterion");
  assert.equal(level4(...some("1_1", "1_2", "1_4"), annexCase("1_3_header_only.csv")).status, "no_criterion");
  assert.deepEqual(level4(...some("1_1", "1_2", "1_4")).missing, ["別紙1-3"]);
  const elsewhere = readFileSync(some("1_3")[0], "utf8").replace("3120101", "3220100");
  assert.deepEqual(level4(...some("1_1", "1_2", "1_4"), scratchFile("shimane.csv", elsewhere)).missing, ["別紙1-3"]);
  const exported = scratch();
  output("annex", "岩美町", "--data", annexCase("no_target_cells"), "-o", exported);
  assert.equal(level4(exported).status, "no_criterion");
});

test("a code with an exponent is read if it has all its digits", () => {
  const list = (mesh) =>
    scratchFile("l.csv", `#件名:（別紙１－３）\n二次細分区域コード,格子番号\n3.130200E+06,${mesh}\n`);
  assert.equal(json("annex", "岩美町", "--data", list("5.3342238E+07")).annexes["1-3"].count, 1);
  assert.match(refusal("annex", "岩美町", "--data", list("5.334224E+07")), /l\.csv:3: .*5\.334224E\+07/);
});

test("a river whose name looks like a formula is guarded in an export, and comes back as it was", () => {
  const file = scratchFile("3.csv", "#件名:（別紙３）\n3130200,岩美町,=A川,-橋\n");
  const exported = scratch();
  output("annex", "岩美町", "--data", file, "-o", exported);
  assert.match(readFileSync(join(exported, "3_3130200.csv"), "utf8"), /,'=A川,'-橋/);
  assert.deepEqual(json("annex", "岩美町", "--data", exported).rivers, [{ river: "=A川", gauge: "-橋" }]);
});

test("the newest edition decides a verdict, in a folder and in any order, and the older one is named", () => {
  const surge = (edition, height) =>
    `#件名:（別紙４）高潮の基準値,更新日:${edition}\n二次細分区域コード,海岸名,レベル４潮位,レベル５潮位,レベル４水位,レベル５水位\n9800100,港,${height},9,,\n`;
  const folder = scratch({
    "a.json": madeUpTable({ wind: 30, edition: "2027-05-27" }),
    "b.json": madeUpTable({ wind: 20, edition: "2026-05-28" }),
    "a.csv": surge("2027-05-27", 3),
    "b.csv": surge("2026-05-28", 2),
  });
  const run = (...paths) => {
    const { stdout, stderr } = kijun(
      "eval",
      "9800100",
      "wind@陸上=25",
      "tide=2.5",
      "--json",
      "--lang",
      "en",
      ...paths.flatMap((path) => ["--data", join(folder, path)]),
    );
    const met = JSON.parse(stdout).results.filter(
      ({ code, status }) => ["05", "48"].includes(code) && status === "met",
    );
    return [met.length, stderr.match(/b\.\w+ \(2026-05-28\) is set aside where .*a\.\w+ \(2027-05-27\)/g)?.length ?? 0];
  };
  assert.deepEqual(run("."), [0, 2]);
  assert.deepEqual(run("b.json", "b.csv", "a.json", "a.csv"), [0, 2]);
  assert.deepEqual(run("a.json", "a.csv", "b.json", "b.csv"), [0, 2]);
  assert.deepEqual(run("b.json", "b.csv"), [2, 0]);
});

test("the whole of 岩美町's 別紙2-2 is met exactly at its lowest curve", real, () => {
  const file = join(shared, "annex/2_2_iwami_transcribed.csv");
  const rows = decodeText(readFileSync(file))
    .split(/\r?\n/)
    .map((line) => line.split(","))
    .filter(([code]) => code === "3130200");
  assert.equal(
    json("annex", "岩美町", "--data", file).annexes["2-2"].count,
    new Set(rows.map((row) => row.at(-152))).size,
  );
  for (const rain of [0, 40, 150]) {
    const lowest = Math.min(...rows.map((row) => Number(row.at(rain - 151))).filter((figure) => figure >= 0));
    const at = (index) => resultOf("49", "岩美町", "--data", file, `rain_1h=${rain}`, `soil_index=${index}`).status;
    assert.deepEqual([at(lowest - 0.1), at(lowest)], ["not_met", "met"]);
  }
});

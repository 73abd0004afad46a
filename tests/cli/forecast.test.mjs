import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, output, refusal, scratchFile } from "./kijun.mjs";

const bulletins = join(root, "../shared/bulletins");
const real = { skip: !existsSync(bulletins) && "../shared is absent" };
const OWN = join(root, "tests/fuzz/samples/bulletin/typhoon");
const statusOf = ({ results }, code) => results.find((result) => result.code === code).status;

test("forecast lists every row, and with a town judges the worst period of its own", () => {
  const { rows, results } = json("forecast", OWN);
  assert.equal(rows.length, 15);
  assert.equal(results, undefined);
  assert.deepEqual(rows[4], {
    label: "東部（陸上）",
    period: "3日",
    input: "wind",
    value: 17,
    office: "鳥取県",
    used: false,
  });
  const iwami = json("forecast", OWN, "--area", "岩美町");
  assert.equal(iwami.results.length, 33);
  assert.deepEqual(iwami.highest, ["05", "16"]);
  assert.deepEqual(iwami.results.find(({ code }) => code === "05").zones, { 陸上: "not_met", 海上: "met" });
  for (const code of ["10", "03", "43", "33", "06"]) assert.equal(statusOf(iwami, code), "unknown");
  assert.deepEqual(
    iwami.sheet.map(({ hazard, status }) => `${hazard} ${status}`),
    ["wind met", "rain unknown", "wave met"],
  );
});

test("forecast's sheet gives each figure with its row, the criterion and the margin, in every language", () => {
  const text = output("forecast", OWN, "--area", "岩美町");
  assert.match(text, /シミュレーション[\s\S]*もしも/);
  assert.match(
    text,
    /最大風速 18 m\/s +4日 東部（陸上）\n +警報の基準まで あと2 m\/s\n +基準：注意報 12 m\/s、警報 20 m\/s/,
  );
  assert.match(output("forecast", OWN, "--area", "岩美町", "--lang", "en"), /2 m\/s short of the Warning criterion/);
  assert.doesNotMatch(output("forecast", OWN, "--area", "岩美町", "--lang", "easy"), /《/);
});

test("another office's row is judged only when --row picks it", () => {
  assert.equal(statusOf(json("forecast", OWN, "--area", "世田谷区"), "05"), "unknown");
  assert.match(output("forecast", OWN, "--area", "世田谷区"), /--row で選んでください: 東部, 中・西部/);
  assert.equal(statusOf(json("forecast", OWN, "--area", "世田谷区", "--row", "中・西部(陸上)"), "05"), "met");
  assert.deepEqual(json("forecast", OWN, "--area", "藤里町", "--row", "東部").inputs, {
    rain_24h: "160",
    wind: "18",
    gust: "30",
  });
  const noTable = json("forecast", OWN, "--area", "倉吉市", "--row", "中・西部");
  assert.equal(noTable.inputs.wind, "28");
  assert.ok(noTable.results.every(({ status }) => status === "unknown"));
  assert.match(
    refusal("forecast", OWN, "--area", "世田谷区", "--row", "北部"),
    /^--row 北部: No row has this label.*東部/,
  );
  assert.match(refusal("forecast", OWN, "--row", "東部"), /needs --area/);
});

test("forecast reads UTF-16 alike, and refuses a text with no rows or past 64 KB", () => {
  const text = readFileSync(OWN, "utf8");
  const saved = scratchFile("b.txt", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  assert.deepEqual(json("forecast", saved), json("forecast", OWN));
  assert.match(
    refusal("forecast", scratchFile("b.txt", "最大風速は35メートルの見込みです。")),
    /b\.txt: .*no rows.*Paste/,
  );
  for (const size of [65_537, 3_000_000]) {
    assert.match(refusal("forecast", scratchFile("b.txt", "x".repeat(size))), /limit is 64 KB/);
  }
});

test("Tokyo's bulletin gives 世田谷区 an advisory, two islands a warning, and 小笠原村 nothing", real, () => {
  const wind = (area) => {
    const result = json("forecast", join(bulletins, "forecast_tokyo.txt"), "--area", area);
    return [result.inputs.wind, statusOf(result, "15"), statusOf(result, "05")];
  };
  assert.deepEqual(wind("世田谷区"), ["23", "met", "not_met"]);
  assert.deepEqual(wind("大島町"), ["30", "met", "met"]);
  assert.deepEqual(wind("八丈町"), ["35", "met", "met"]);
  assert.deepEqual(wind("小笠原村"), [undefined, "unknown", "unknown"]);
});

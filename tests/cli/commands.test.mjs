// `kijun areas`, `show`, `eval` and `compare`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { registerText } from "../../site/tools/register.mjs";
import { json, output, refusal } from "./kijun.mjs";

const resultOf = ({ results }, code) => results.find((result) => result.code === code);

test("the committed register is what its script makes", () => {
  assert.equal(readFileSync(new URL("../../assets/register.tsv", import.meta.url), "utf8"), registerText());
});

test("areas lists the towns that have a table, or the whole register", () => {
  const { areas } = json("areas");
  assert.equal(areas.filter((area) => area.has_table && !area.fictional).length, 66);
  assert.equal(json("areas", "--all").areas.filter((area) => !area.fictional).length, 1741);
  assert.match(output("areas"), /^9999900 .*みほん町（架空）/m);
});

test("areas shows each match with its parent, those with a table first", () => {
  assert.match(output("areas", "府中"), /^1320600 +東京都 府中市 .*基準表あり.*\n3420800 +広島県 府中市 .*未収録/);
  assert.match(output("areas", "kokurakita", "--lang", "en"), /^4010000 +Kitakyushu City, Fukuoka .*includes 小倉北区/);
});

test("an area that is unknown, ambiguous or without a table is refused", () => {
  assert.equal(
    refusal("show", "岩見町"),
    "岩見町: No area has this name or code. Did you mean 3130200 Tottori Iwami Town?",
  );
  assert.equal(refusal("areas", "qqqqqq"), "qqqqqq: No area has this name or code.");
  assert.match(refusal("eval", "府中市"), /Several areas fit.*1320600 Tokyo.*3420800 Hiroshima/);
  assert.match(refusal("eval", "札幌市"), /^Sapporo City, Hokkaido: No table is loaded.*jma\.go\.jp/);
});

test("show prints the four tiers in order, the footnotes, the date and the credit", () => {
  const text = output("show", "いわみ");
  assert.match(
    text,
    /シミュレーション・令和8年5月28日[\s\S]*■ 特別警報[\s\S]*■ 危険警報[\s\S]*■ 警報[\s\S]*■ 注意報[\s\S]*\*2 .*湖山[\s\S]*出典：気象庁/,
  );
  assert.match(text, /暴風警報\n +陸上 平均風速 +20m\/s/);
  assert.match(text, /融雪注意報\n +\[基準なし\]/);
  assert.doesNotMatch(text, /^ += |仮定/m);
  assert.match(output("show", "いわみ", "--readings"), /^ += .*\[仮定\]$[\s\S]*^\[仮定\]/m);
  assert.match(output("show", "いわみ", "--readings"), /^ += .*20 m\/s/m);
  assert.doesNotMatch(output("show", "いわみ", "--lang", "easy"), /《/);
});

test("show never gives a lost cell's wording as the town's", () => {
  const [criterion] = json("show", "小笠原村").products.find((product) => product.code === "07").criteria;
  assert.equal(criterion.basis, "lost");
  assert.equal(criterion.wording, "");
  assert.match(output("show", "小笠原村"), /波浪警報\n[^\n\d]*\[欠落\]/);
});

test("eval's JSON has the public keys, and every product", () => {
  const answer = json("eval", "余市町", "wind=20");
  assert.equal(answer.area, "0140800");
  assert.deepEqual(answer.highest, ["05"]);
  assert.equal(new Set(answer.results.map((result) => result.code)).size, 33);
  const { code, status, basis, zones, missing } = resultOf(answer, "05");
  assert.deepEqual(
    { code, status, basis, zones, missing },
    { code: "05", status: "met", basis: "stated", zones: { 陸上: "met", 海上: "not_met" }, missing: [] },
  );
  assert.deepEqual(resultOf(answer, "06").missing, ["snowfall_12h"]);
  assert.ok(resultOf(answer, "03").missing.includes("別紙1-1"));
  assert.equal(resultOf(json("eval", "八丈町", "wind=30"), "05").basis, "inferred");
  assert.equal(resultOf(json("eval", "余市町", "wind=15.5"), "05").distances[0].amount, 2.5);
});

test("eval gives reasons, the way to the next tier, and what is unknown", () => {
  const text = output("eval", "岩美町", "wind=17");
  assert.match(
    text,
    /シミュレーション[\s\S]*強風注意報の基準に達します[\s\S]*暴風警報の基準には達しません[\s\S]*あと3 m\/s/,
  );
  assert.match(text, /ほかの災害（不明）：.*大雪/);
  assert.ok(text.split("\n").length < 25, text);
  assert.match(
    output("eval", "岩美町", "wind=17", "--all"),
    /大雪注意報の基準に達するかは不明[\s\S]*足りないもの: snowfall_12h/,
  );
  assert.doesNotMatch(text, /発表中|発令|安全/);
  assert.match(
    output("eval", "岩美町", "wind=22", "--all"),
    /強風注意報の基準に達します[\s\S]*暴風警報の基準に達します/,
  );
  assert.match(output("eval", "八丈町", "wind=30"), /暴風警報の基準に達します \[推定\]/);
  assert.match(output("eval", "千代田区", "wave=3", "--all"), /\[沿岸のみ\] .*海に面した/);
});

test("eval gives each zone's result with the whole sentence, then its clauses", () => {
  assert.match(output("eval", "岩美町", "snow_depth=70", "--all"), /山沿い +不明[\s\S]*そのほかの場所 +不明/);
  assert.match(
    output("eval", "岩美町", "wind=22", "snowing=yes", "--all"),
    /暴風雪警報の基準に達します\n[\s\S]*?海上 +達しない +.*25 m\/s.*雪.*\n +- 達しない: .*22 m\/s\n +- 達する: 雪/,
  );
});

test("eval names the values that the town's criteria do not use", () => {
  const weather = [
    "snowfall_24h=100",
    "gust=9",
    "water_temp=3",
    "wind=3",
    "blowing_snow=yes",
    "lead_hours=2",
    "soil_index=9",
    "judge=no",
  ];
  const { unused, indirect } = json("eval", "岩美町", ...weather);
  assert.deepEqual(unused, ["snowfall_24h", "gust", "water_temp"]);
  assert.deepEqual(indirect, ["snowfall_24h", "gust"]);
  assert.match(output("eval", "岩美町", ...weather), /使わない値: water_temp\n/);
});

test("eval says what is usual for a gust, what follows from a forecast, and which figures contradict", () => {
  const [{ input, from, low, high }] = json("eval", "世田谷区", "gust=35").estimates;
  assert.deepEqual({ input, from, low, high }, { input: "wind", from: "gust", low: 17.5, high: 23.333 });
  assert.match(output("eval", "世田谷区", "gust=35"), /まだ判定できません[\s\S]*ふつう17.5.*23.3/);
  assert.match(output("eval", "世田谷区", "snowfall_24h=20"), /大雪警報の基準に達します[\s\S]*少なくとも10 cm/);
  const { estimates, contradictions } = json("eval", "世田谷区", "gust=10", "wind=20");
  assert.deepEqual([estimates, contradictions.map(({ stated, other }) => [stated, other])], [[], [["wind", "gust"]]]);
  assert.match(output("eval", "世田谷区", "gust=10", "wind=20"), /両立しません/);
});

test("eval takes an area as `areas` prints it, and asks for one that is left out", () => {
  assert.equal(json("eval", "東京都", "府中市", "wind=3").area, "1320600");
  assert.match(refusal("eval", "岩美町", "wind"), /^wind: /);
  assert.equal(refusal("eval", "wind=3"), "wind=3: Name the area first, then the weather.");
});

test("eval refuses a name, a value or a zone that it does not know", () => {
  assert.match(refusal("eval", "岩美町", "wnid=3"), /wnid.*wind/);
  assert.match(refusal("eval", "岩美町", "wind=900"), /wind=900/);
  assert.match(refusal("eval", "岩美町", "wind@響灘=3"), /響灘/);
});

test("the practice town is judged cell by cell with no file loaded", () => {
  const result = resultOf(json("eval", "みほん町", "soil_index=400", "rain_1h=50"), "49");
  assert.equal(result.status, "met");
  assert.ok(Object.keys(result.zones).filter((zone) => /^\d{8}$/.test(zone)).length > 30);
});

test("compare judges one weather in every town", () => {
  const { areas } = json("compare", "snowfall_12h=10");
  const town = (name) => areas.find((area) => area.name === name);
  assert.deepEqual(town("千代田区").highest, ["06"]);
  assert.equal(resultOf(town("余市町"), "12").status, "not_met");
  assert.equal(resultOf(town("小笠原村"), "06").status, "unknown");
  assert.match(
    output("compare", "snowfall_12h=10"),
    /大雪警報の基準に達します.*\n +千代田区[\s\S]*不明です[\s\S]*小笠原村\[欠落\]\n.*達しません.*\n +余市町[\s\S]*\[推定\] +元の表/,
  );
  assert.match(output("compare", "wave=3"), /波浪警報の基準に達します.*\n +中央区、港区/);
});

test("compare takes a zone that some town has, and refuses one that none has", () => {
  const { areas } = json("compare", "wind@響灘=40");
  assert.deepEqual(
    areas.filter((area) => area.highest.length > 0).map((area) => area.name),
    ["北九州市"],
  );
  assert.match(refusal("compare", "wind@月面=40"), /^wind@月面: No town's criteria have/);
});

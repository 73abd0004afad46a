// `kijun explain`, and the cards' plain pages.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { shiftJis } from "../support/shift_jis.mjs";
import { command, json, output, refusal, writeSite } from "./kijun.mjs";

const keysOf = ({ cards }) => cards.map(({ key }) => key);

test("a name gives its card, and a text with no name gives none", () => {
  const [card, ...others] = json("explain", "レベル４土砂災害危険警報").cards;
  assert.deepEqual([card.key, card.name, card.level, others], ["49", "レベル4土砂災害危険警報", 4, []]);
  assert.match(card.meaning, /がけ崩れ/);
  assert.match(card.action, /危険な場所から/);
  assert.match(card.former, /土砂災害警戒情報/);
  assert.equal(json("explain", "暴風警報").cards[0].level, null);
  assert.deepEqual(json("explain", "こんにちは").cards, []);
  assert.match(output("explain", "津波警報"), /別のしくみ.*jma\.go\.jp/);
  assert.match(output("explain", "storm", "warning", "--lang", "en"), /About: Storm Warning 暴風警報/);
});

test("--area adds the town's own criterion, or says that it is not held", () => {
  const { criterion } = json("explain", "強風注意報", "--area", "岩美町").cards[0];
  assert.deepEqual(criterion.readings, ["陸上：平均風速が12 m/s以上。", "海上：平均風速が15 m/s以上。"]);
  assert.match(criterion.footnotes[2], /湖山/);
  const without = json("explain", "レベル4大雨危険警報", "--area", "豊中市");
  assert.equal(without.has_table, false);
  assert.deepEqual(without.cards[0].criterion.wording, []);
  assert.match(without.cards[0].links.risk_map, /lat:34\.7.*lon:135\.4/);
  assert.match(output("explain", "暴風警報", "--area", "豊中市"), /未収録/);
  assert.match(refusal("explain", "暴風警報", "--area", "府中市"), /1320600/);
});

test("an alert is read from the standard input in Shift_JIS, and refused over 64 KB", () => {
  const input = shiftJis("石狩地方雷・濃霧注意報\r\n");
  const { stdout } = spawnSync(command, ["explain", "-", "--json"], { input, encoding: "utf8" });
  assert.deepEqual(keysOf(JSON.parse(stdout)), ["14", "20"]);
  assert.match(refusal("explain", "a".repeat(65537)), /64 KB/);
});

test("every card is a plain page in both languages, with its Japanese name kept from translation", () => {
  const folder = join(writeSite(), "names");
  const files = readdirSync(folder);
  assert.equal(files.length, 2 * (49 + 1));
  for (const file of files) {
    const html = readFileSync(join(folder, file), "utf8");
    assert.doesNotMatch(html, /\[[a-z_]+\.[\w.]+\]|\{[a-z_]+\}|<script/, file);
    for (const [, path] of html.matchAll(/href="(\.\.[^"#]*)/g)) assert.ok(existsSync(join(folder, path)), path);
    if (file.startsWith("index")) continue;
    const name = /<h1>.*?<span lang=ja translate=no>(.*?)</.exec(html)[1];
    const index = readFileSync(join(folder, file.replace(/^\w+/, "index")), "utf8");
    assert.ok(index.includes(`/${file}"`) && index.includes(`translate=no>${name}<`), file);
  }
  assert.match(readFileSync(join(folder, "49.html"), "utf8"), /translate=no>土砂災害警戒情報</);
});

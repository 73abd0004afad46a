// `kijun import` on texts and criteria JSON: what it writes, what it keeps, and its limits.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { command, json, kijun, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const MEGABYTE = 1 << 20;
const asset = (path) => join(root, "assets", path);
const textOf = (path) => readFileSync(path, "utf8");
const iwami = textOf(asset("tables/iwami.txt"));
const committed = textOf(asset("criteria/3130200.json"));

test("the five texts give the committed files", () => {
  const out = scratch();
  const texts = readdirSync(asset("tables")).map((name) => asset(`tables/${name}`));
  output("import", ...texts, "--map", asset("criteria/region-1310100.columns.json"), "-o", out);
  assert.equal(readdirSync(out).length, 5);
  for (const name of readdirSync(out)) assert.equal(textOf(join(out, name)), textOf(asset(`criteria/${name}`)));
});

test("a table or its JSON is the same in Shift_JIS and UTF-16", () => {
  for (const input of [iwami, committed]) {
    for (const encoding of ["CP932", "UTF-16", "UTF-16BE"]) {
      const out = scratch();
      const bytes = execFileSync("iconv", ["-f", "UTF-8", "-t", encoding], { input });
      output("import", scratchFile("table", bytes), "-o", out);
      assert.equal(textOf(join(out, "3130200.json")), committed, encoding);
    }
  }
});

test("the report lists the gravest problem first, and the line of each fault", () => {
  const file = scratchFile("table.txt", textOf(asset("tables/yoichi.txt")).replace("最低気温3℃", "最低気温3丁"));
  const [{ problems }] = json("import", file, "-o", scratch()).files;
  assert.equal(problems[0].kind, "unread");
  assert.equal(problems.find(({ key }) => key === "import.moved_row").line, 25);
  assert.match(output("import", file, "-o", scratch(), "--lang", "en"), /\[Mended\] .* moved here. \(.*table.txt:25\)/);
});

test("a bad file does not stop the rest, and nothing that was saved is lost", () => {
  const corrected = committed.replace("6.0m", "5.5m");
  const out = scratch({ "3130200.json": corrected, "0140800.json": "kept" });
  const files = scratch({
    "a.txt": textOf(asset("tables/yoichi.txt")).slice(0, 1500),
    "b.xlsx": "PK\x03\x04",
    "c.txt": iwami,
    "d.txt": textOf(asset("tables/fujisato.txt")),
    "e.txt": textOf(asset("tables/fujisato.txt")).replace("m/s", "0m/s"),
  });
  const names = readdirSync(files).map((name) => join(files, name));
  const { status, stderr } = kijun("import", ...names, "-o", out, "--lang", "en");
  assert.equal(status, 2);
  assert.match(stderr, /a.txt.*cut short.*\n.*b.xlsx: Workbooks.*\n.*d.txt and .*e.txt are tables .*\n.*4 of 5/);
  assert.deepEqual(Object.fromEntries(readdirSync(out).map((name) => [name, textOf(join(out, name))])), {
    "0140800.json": "kept",
    "3130200.json": committed,
    "3130200.json.bak": corrected,
  });
});

test("a name that fits two codes asks for one", () => {
  const areas = scratchFile("area.json", {
    offices: { o: { name: "鳥取県" } },
    class10s: { d: { name: "東部", parent: "o" } },
    class15s: { r: { name: "鳥取地区", parent: "d" } },
    class20s: { 3120101: { name: "鳥取市北部", parent: "r" }, 3120102: { name: "鳥取市南部", parent: "r" } },
  });
  const out = scratch();
  const args = ["import", scratchFile("t.txt", iwami.replaceAll("岩美町", "鳥取市")), "-o", out, "--data", areas];
  assert.match(refusal(...args), /3120101 鳥取市北部, 3120102 鳥取市南部. Choose with --area 鳥取市=CODE/);
  output(...args, "--area", "鳥取市=3120102");
  assert.match(textOf(join(out, "3120102.json")), /"name": "鳥取市南部"/);
});

/** What the command says of a file, given 512 MB and 20 seconds of processor time. Going over either kills it. */
function underCap(content) {
  const args = [command, "import", scratchFile("file", content), "-o", scratch(), "--lang", "en"];
  const { status, stderr } = spawnSync("prlimit", [`--as=${512 * MEGABYTE}`, "--cpu=20", ...args], {
    encoding: "utf8",
  });
  assert.ok(status === 0 || status === 2, `${status} ${stderr}`);
  return status === 0 ? "read" : stderr;
}

const padded = (text, size, filler) => text + filler.repeat(size - Buffer.byteLength(text));
const filled = (piece) => piece.repeat(Math.floor((4 * MEGABYTE - 16384) / Buffer.byteLength(piece)));
const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");

test("4 MB of text or JSON is read, and one byte more is refused", () => {
  for (const text of [iwami, committed]) {
    assert.equal(underCap(padded(text, 4 * MEGABYTE, "\n")), "read");
    assert.match(underCap(padded(text, 4 * MEGABYTE + 1, "\n")), /limit of 4 MB/);
  }
});

test("files that fill the 4 MB with too many of one thing are refused, within the cap", () => {
  const inBody = (rows) => iwami.replace("\t融雪", `${rows}\t融雪`);
  const tokyo = textOf(asset("tables/tokyo.txt"));
  const cases = [
    [filled("a\n"), /more cells than/],
    [inBody(filled("a\t")), /more cells than/],
    [inBody(filled("雷")), /limit of 4000 characters/],
    [inBody(numbered(340, (i) => `${"雷".repeat(3990)}${i}\n`)), /limit of 4000 characters/],
    [iwami + numbered(100_000, (i) => `\n*${i} 注。`), /limit of 1000 rows/],
    [numbered(50_000, (i) => `府県予報区\t${i}\n`), /more tables than/],
    [
      tokyo.replace("\t融雪", `${numbered(900, (i) => `\t霜${numbered(60, (j) => `\t${i}.${j}`)}\n`)}\t融雪`),
      /more cells/,
    ],
    [`{"format": 1, "cells": ${filled("[")}`, /deeper than the limit of 32/],
    [
      committed.replace('"cells": [', `"cells": [${filled('{"products":["14"],"wording":"","basis":"lost"},')}`),
      /2000/,
    ],
  ];
  for (const [content, cause] of cases) assert.match(underCap(content), cause);
});

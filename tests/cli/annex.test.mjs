// `kijun annex`, and annexes through --data.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, output, refusal, scratch } from "./kijun.mjs";

const REAL = join(root, "../shared/annex");
const real = { skip: !existsSync(REAL) && "JMA's files are not in ../shared" };

test("the real 別紙2-2 gives its town's cells, and the other annexes stay missing", real, () => {
  const { annexes } = json("annex", "岩美町", "--data", join(REAL, "2_2_tottori_excerpt.csv"));
  assert.equal(annexes["2-2"].edition, "2026-05-28");
  assert.deepEqual(
    Object.keys(annexes).filter((number) => annexes[number]),
    ["2-2"],
  );
});

test("a real annex of the old system is refused as that", real, () => {
  assert.match(refusal("annex", "岩美町", "--data", join(REAL, "old_edition_osaka.csv")), /osaka\.csv:1: .*old system/);
});

test("the practice town lists its rivers and coasts, and is marked as fictional", () => {
  const text = output("annex", "みほん町");
  for (const part of ["みほん町（架空）", "みほん川（架空）", "みほん橋", "みほん港"])
    assert.ok(text.includes(part), part);
  assert.deepEqual(json("annex", "9999900").coasts[1], { name: "みほん港", tide_4: 1.8, tide_5: 3 });
});

test("the nine files that it writes, moved to another town, decide all twelve levelled products there", () => {
  const folder = scratch();
  output("annex", "みほん町", "--output", folder);
  const files = readdirSync(folder).map((name) => [
    name,
    readFileSync(join(folder, name), "utf8").replaceAll("9999900,", "3130200,"),
  ]);
  assert.equal(files.length, 9);
  const storm = ["surface_index=99", "runoff_index=99", "soil_index=500", "rain_1h=50", "tide=5", "judge=yes"];
  const statuses = (...data) => {
    const { results } = json("eval", "岩美町", ...storm, ...data);
    return new Set(results.filter(({ code }) => /^(10|[043]3|[0-4]9|[043]8)$/.test(code)).map(({ status }) => status));
  };
  assert.deepEqual(statuses(), new Set(["unknown"]));
  assert.deepEqual(statuses("--data", scratch(Object.fromEntries(files))), new Set(["met"]));
});

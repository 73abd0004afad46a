// Runs the expected results in tests/cases through `kijun eval`.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json } from "./kijun.mjs";

function runCases(file, ...options) {
  const lines = readFileSync(join(root, "tests/cases", file), "utf8").split("\n");
  const cases = lines.filter((line) => line.trim() && !line.startsWith("#"));
  assert.ok(cases.length > 0);
  const wrong = cases.filter((line) => {
    const [area, inputs, code, zone, expected] = line.split("\t");
    const { results } = json("eval", area, ...(inputs === "-" ? [] : inputs.split(" ")), ...options);
    const result = results.find((each) => each.code === code);
    return (zone === "-" ? result.status : result.zones[zone]) !== expected;
  });
  assert.deepEqual(wrong, []);
}

test("the shipped tables give the expected results", () => runCases("tables.tsv"));

const annex = join(root, "../shared/annex/2_2_tottori_excerpt.csv");
test("the real 別紙2-2 gives the expected results", { skip: !existsSync(annex) && "../shared is absent" }, () =>
  runCases("landslide.tsv", "--data", annex),
);

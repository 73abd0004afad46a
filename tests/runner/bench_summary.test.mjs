import assert from "node:assert/strict";
import { test } from "node:test";
import { summarise, tableOf } from "./bench_summary.mjs";

const TARGETS = { speed: { target: 200, atMost: false }, cost: { target: 2, atMost: true } };
const runsOf = (key, ...values) => values.map((value) => ({ key, value, unit: "×", baseline: `run of ${value}` }));
const linesOf = (...runs) => tableOf(summarise(runs.flat(), TARGETS)).map((line) => line.replace(/ {2,}/g, " | "));

test("the middle run is held against the target, however good the best one is", () => {
  assert.deepEqual(
    linesOf(runsOf("speed", 1000, 90, 199), runsOf("cost", 2, 30, 1), runsOf("size", 5, 5, 5)).slice(1),
    [
      "speed | 199 × | 90 to 1000 | >= 200 MISSED | run of 199",
      "cost | 2 × | 1 to 30 | <= 2 met | run of 2",
      "size | 5 × | run of 5",
    ],
  );
});

test("of two runs, the worse counts", () => {
  const figures = summarise([...runsOf("speed", 300, 100), ...runsOf("cost", 3, 1)], TARGETS);
  assert.deepEqual(
    figures.map(({ value }) => value),
    [100, 3],
  );
});

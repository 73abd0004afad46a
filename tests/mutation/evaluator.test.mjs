// The core's tests notice a flipped comparison, or a flipped and/or, in the evaluator.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { isCaught, mutantsOf } from "./mutants.mjs";

const FILES = ["core/rules/judge.cpp", "core/grid/lookup.cpp", "core/grid/clusters.cpp"];
const EVERY = Number(process.env.KIJUN_MUTATE_EVERY ?? 8);
const skip = process.env.KIJUN_ALL !== "1" && "links and runs the tests for each fault: ./run test --all";
const build = join(root, "build/checked");

/** Flips that change only how much work is done, as they read after the flip. */
const SAME_ANSWERS = [];

test("the source as it is passes, so that a failure is the fault's", { skip }, async () => {
  const [{ original }] = mutantsOf(FILES[0]);
  assert.equal(await isCaught(original, build), false);
});

for (const mutant of FILES.flatMap(mutantsOf).filter((_, index) => index % EVERY === 0)) {
  if (SAME_ANSWERS.includes(mutant.changed)) continue;
  test(`a test fails with ${mutant.path}:${mutant.line} as: ${mutant.changed}`, { skip }, async () => {
    assert.ok(await isCaught(mutant.source, build));
  });
}

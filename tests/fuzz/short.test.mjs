// A short seeded pass of each fuzzer. It starts with the kept findings, so it is also their regression test.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runTarget, TARGETS } from "./targets.mjs";

for (const target of TARGETS) {
  test(`the ${target} parser survives its samples and seeded mutations of them`, async () => {
    const { ok, output } = await runTarget(target, ["-seed=1", "-runs=1000"], { fresh: true });
    assert.ok(ok, output.slice(-6000));
  });
}

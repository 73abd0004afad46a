// The core's tests notice a flipped comparison, or a flipped and/or, in the evaluator.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { isCaught, mutantsOf } from "./mutants.mjs";

const FILES = ["core/rules/judge.cpp", "core/grid/lookup.cpp", "core/grid/clusters.cpp"];
const EVERY = 8;
const skip = process.env.KIJUN_ALL !== "1" && "links and runs the tests for each fault: ./run test --all";
const build = join(root, "build/checked");

/** Flips that change only how much work is done, as they read after the flip. */
const SAME_ANSWERS = [
  "if (link(other).size <= link(group).size) std::swap(group, other);",
  "if (open >= Step::kMaxOpen) return add_group(node, step, open);",
  "const bool joins = node.kind == NodeKind::All || node.kind == NodeKind::Any && node.kind == NodeKind::Lead;",
];

test(`every ${EVERY}th flip in the evaluator makes a test fail`, { skip }, async (t) => {
  const mutants = FILES.flatMap(mutantsOf).filter((_, index) => index % EVERY === 0);
  assert.equal(await isCaught(mutants[0].original, build), false, "the source as it is passes");
  for (const { path, line, changed, source } of mutants) {
    if (SAME_ANSWERS.includes(changed)) continue;
    await t.test(`${path}:${line}: ${changed}`, async () => assert.ok(await isCaught(source, build)));
  }
});

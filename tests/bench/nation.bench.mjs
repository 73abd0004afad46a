// One weather against 1,805 tables that all differ: the pass that gives statuses alone, against the one with reasons.
import assert from "node:assert/strict";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { timeInTurns } from "./timing.mjs";

const TOWNS = 1805;
const SCENARIOS = 10;

export default async function () {
  const module = await loadModule("nation_bench");
  assert.equal(module._make_nation(TOWNS, SCENARIOS), TOWNS, "every table differs, and is read whole");
  const jobs = [module._judge_nation, module._explain_nation].map(
    (judge) => () => Array.from({ length: SCENARIOS }, (_, scenario) => judge(scenario)),
  );
  const answers = jobs[0]();
  assert.ok(new Set(answers).size > SCENARIOS / 2, "the scenarios give different answers");
  assert.deepEqual(jobs[1](), answers);

  const [judged, explained] = await timeInTurns(jobs);
  const ms = (time) => `${(time / SCENARIOS).toFixed(1)} ms`;
  const baseline = `${ms(judged)} against ${ms(explained)} with reasons, for all products of ${TOWNS} towns`;
  return [{ key: "nation_vs_explain", value: explained / judged, unit: "×", baseline }];
}

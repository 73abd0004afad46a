// One weather against 1,805 tables that all differ, in Chromium. The baseline is the same with reasons.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildFolder } from "../../web/toolchain/node_module.mjs";
import { launch } from "../browser/harness.mjs";
import { median } from "./timing.mjs";

const TOWNS = 1805;
const SCENARIOS = 20;
const ROUNDS = 7;

/** Runs in the page. Returns, for each way of judging, the answers and each round's time for one scenario. */
async function measure([wasm, towns, scenarios, rounds]) {
  const module = await Module({ wasmBinary: Uint8Array.from(atob(wasm), (byte) => byte.charCodeAt(0)) });
  const distinct = module._make_nation(towns, scenarios);
  const ways = [module._judge_nation, module._explain_nation].map((judge) => {
    const all = () => Array.from({ length: scenarios }, (_, scenario) => judge(scenario));
    const answers = all();
    const times = Array.from({ length: rounds }, () => {
      const start = performance.now();
      all();
      return (performance.now() - start) / scenarios;
    });
    return { answers, times };
  });
  return { distinct, ways };
}

export default async function () {
  const base = join(buildFolder(), "wasm/nation_bench");
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: `${base}.js` });
    const wasm = readFileSync(`${base}.wasm`, "base64");
    const { distinct, ways } = await page.evaluate(measure, [wasm, TOWNS, SCENARIOS, ROUNDS]);
    const [judged, explained] = ways;
    assert.equal(distinct, TOWNS, "every table differs, and is read whole");
    assert.ok(new Set(judged.answers).size > SCENARIOS / 2, "the scenarios give different answers");
    assert.deepEqual(judged.answers, explained.answers);
    const baseline = `${median(explained.times).toFixed(1)} ms with reasons, for all products of ${TOWNS} towns`;
    return [{ key: "nation_ms", value: median(judged.times), unit: "ms", target: 4, atMost: true, baseline }];
  } finally {
    await browser.close();
  }
}

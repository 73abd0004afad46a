// `kijun compare` over a made-up nation's annexes, against a command that only loads them.
import assert from "node:assert/strict";
import { output, scratch } from "../cli/kijun.mjs";
import { WHOLE_NATION, writeNation } from "../support/nation.mjs";

function timed(...words) {
  const start = performance.now();
  const text = output(...words);
  return { text, seconds: (performance.now() - start) / 1000 };
}

export default async function () {
  const data = ["--data", writeNation(scratch(), WHOLE_NATION)];
  const loading = timed("areas", "岩美町", ...data);
  const comparing = timed("compare", "soil_index=200", "rain_1h=10", ...data);
  assert.match(comparing.text, /レベル4土砂災害危険警報の基準に達します.* \(\d{4}\)/);
  const baseline = `${comparing.seconds.toFixed(1)} s against ${loading.seconds.toFixed(1)} s for ${WHOLE_NATION.towns} towns`;
  return [{ key: "compare_vs_loading", value: comparing.seconds / loading.seconds, unit: "×", baseline }];
}

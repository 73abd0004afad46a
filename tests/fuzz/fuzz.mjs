// ./run fuzz [--seconds N] [TARGET...]
import { parseArgs } from "node:util";
import { mapInParallel } from "../runner/process.mjs";
import { runTarget, TARGETS } from "./targets.mjs";

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string", default: "600" } },
  allowPositionals: true,
});
if (!/^[1-9]\d*$/.test(values.seconds) || positionals.some((name) => !TARGETS.includes(name))) {
  console.error(`usage: ./run fuzz [--seconds N] [${TARGETS.join(" | ")}]...`);
  process.exit(2);
}

await mapInParallel(positionals.length > 0 ? positionals : TARGETS, async (target) => {
  const { ok, output } = await runTarget(target, [`-max_total_time=${values.seconds}`]);
  const report = output
    .split("\n")
    .filter((line) => !/^(#\d+\s+(NEW|REDUCE|pulse)|INFO:|"|\s+NEW_FUNC|###)/.test(line));
  console.log(`${ok ? "✔" : "✖"} ${target}\n${report.join("\n")}`);
  if (!ok) process.exitCode = 1;
});

// ./run bench [--once] [CASE...]: runs tests/bench/*.bench.mjs three times, prints a table and writes build/bench.json.
// A case's default export returns its figures: {key, value, unit, baseline?}. tests/bench/targets.mjs has the targets.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { TARGETS } from "../bench/targets.mjs";
import { rounded, summarise, tableOf } from "./bench_summary.mjs";
import { projectFiles } from "./files.mjs";

const cases = new Map(projectFiles(/\.bench\.mjs$/).map((path) => [basename(path, ".bench.mjs"), path]));
const runs = process.argv.includes("--once") ? 1 : 3;
const named = process.argv.slice(2).filter((word) => word !== "--once");
const unknown = named.find((name) => !cases.has(name));
if (unknown) {
  console.error(`./run bench: no case '${unknown}'; there are: ${[...cases.keys()].join(", ")}`);
  process.exit(2);
}

// Each run has a new process, since what the JIT made of a peer differs more between processes than within one.
const measured = [];
for (let run = 1; run <= runs; run++) {
  for (const name of named.length > 0 ? named : cases.keys()) {
    console.error(`Measuring ${name} (run ${run} of ${runs})`);
    const child = fork(new URL("bench_case.mjs", import.meta.url), [join(root, cases.get(name))], {
      execArgv: ["--expose-gc"],
      serialization: "advanced",
    });
    child.on("message", (figures) => measured.push(...figures));
    const [status] = await once(child, "close");
    if (status !== 0) process.exitCode = 1;
  }
}

const figures = summarise(measured, TARGETS);
const machine = `${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`;
const count = (met) => figures.filter((figure) => figure.met === met).length;
console.log(
  ["", machine, "", ...tableOf(figures), "", `${count(true)} targets met, ${count(false)} missed`].join("\n"),
);

const values = Object.fromEntries(figures.map(({ key, value }) => [key, rounded(value)]));
const absent = named.length > 0 ? [] : Object.keys(TARGETS).filter((key) => !(key in values));
if (absent.length > 0) {
  console.error(`No case measured: ${absent.join(", ")}`);
  process.exitCode = 1;
}
writeFileSync(join(root, "build/bench.json"), `${JSON.stringify({ ...values, machine, runs, figures }, null, 2)}\n`);

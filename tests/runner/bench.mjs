// ./run bench [CASE...]: runs tests/bench/*.bench.mjs one after another, prints a table and writes build/bench.json.
// A case's default export returns its figures: {key, value, unit, target?, atMost?, baseline?}.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "./files.mjs";

const cases = new Map(projectFiles(/\.bench\.mjs$/).map((path) => [basename(path, ".bench.mjs"), path]));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...cases.keys()];
const unknown = chosen.find((name) => !cases.has(name));
if (unknown) {
  console.error(`./run bench: no case '${unknown}'; there are: ${[...cases.keys()].join(", ")}`);
  process.exit(2);
}

const figures = [];
for (const name of chosen) {
  console.error(`Measuring ${name}`);
  try {
    figures.push(...(await (await import(join(root, cases.get(name)))).default()));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}

const rounded = (value) => Number(value.toPrecision(3));
const meets = ({ value, target, atMost }) => (atMost ? value <= target : value >= target);
const goal = (figure) => `${figure.atMost ? "<=" : ">="} ${figure.target} ${meets(figure) ? "met" : "MISSED"}`;
const rows = [
  ["Key", "Result", "Target", "Baseline in this run"],
  ...figures.map((figure) => [
    figure.key,
    `${rounded(figure.value)} ${figure.unit}`,
    figure.target === undefined ? "" : goal(figure),
    figure.baseline ?? "",
  ]),
];
const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
const machine = `${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`;
console.log(`\n${machine}\n`);
for (const row of rows)
  console.log(
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );

const values = Object.fromEntries(figures.map(({ key, value }) => [key, rounded(value)]));
writeFileSync(join(root, "build/bench.json"), `${JSON.stringify({ ...values, machine, figures }, null, 2)}\n`);

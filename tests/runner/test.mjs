// The second half of ./run test: runs every suite that has been built, then the linters, and adds up the results.
import { projectFiles } from "./files.mjs";
import { lint } from "./linters.mjs";
import { execute } from "./process.mjs";

/**
 * Runs a suite and reads its counts. One that dies, or runs nothing, counts as a failure.
 * @param {string[]} command
 * @param {RegExp} summary with the groups passed, failed and skipped
 */
async function suite(command, summary) {
  const { ok, output } = await execute(command, { echo: true, env: { UBSAN_OPTIONS: "print_stacktrace=1" } });
  const { passed = 0, failed = 0, skipped = 0 } = summary.exec(output)?.groups ?? {};
  const least = ok && Number(passed) > 0 ? 0 : 1;
  return { passed: Number(passed), failed: Math.max(Number(failed), least), skipped: Number(skipped) };
}

const doctest = (/** @type {string[]} */ ...command) =>
  suite(
    [...command, "--no-colors"],
    /test cases:.*?(?<passed>\d+) passed \| +(?<failed>\d+) failed \| +(?<skipped>\d+) skipped/,
  );

const nodeTest = (/** @type {RegExp} */ pattern) =>
  suite(
    ["node", "--test", "--test-reporter=spec", "--test-concurrency=2", ...projectFiles(pattern)],
    /^ℹ pass (?<passed>\d+)\nℹ fail (?<failed>\d+)\n.*\nℹ skipped (?<skipped>\d+)/m,
  );

const STEPS = {
  "Core, under ASan and UBSan": () => doctest("build/checked/core_tests"),
  "Core, as WebAssembly": () => doctest("node", "build/native/wasm/core_tests.js"),
  "Interface, headless, under ASan and UBSan": () => doctest("build/checked/ui_tests"),
  "Command, assets, fuzzers and packages": () => nodeTest(/^tests\/(?!browser\/).*\.test\.mjs$/),
  Browser: () => nodeTest(/^tests\/browser\/.*\.test\.mjs$/),
  Linters: () => lint(projectFiles(/./)),
};

const rows = [];
for (const [name, step] of Object.entries(STEPS)) {
  console.log(`\n== ${name}`);
  const start = Date.now();
  rows.push({ name, ...(await step()), seconds: Math.round((Date.now() - start) / 1000) });
}

console.log();
for (const { name, passed, failed, seconds } of rows) {
  console.log(`${failed > 0 ? "✖" : "✔"} ${name}: ${passed} of ${passed + failed} in ${seconds} s`);
}
const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed, ${total("skipped")} skipped`);
process.exitCode = total("failed") > 0 ? 1 : 0;

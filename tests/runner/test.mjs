// ./run test and ./run check, once the build folders are configured: builds and runs the suites, and adds up the results.
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "./files.mjs";
import { clangTidy, lint, QUICK_LINTERS } from "./linters.mjs";
import { execute } from "./process.mjs";

/** @typedef {{passed?: number, failed?: number, skipped?: number, output?: string}} Result */

const CANNOT_BE_HAD = 3; // the status of ./run build --newer or --imgui
const BROWSER_TESTS = /^tests\/browser\/.*\.test\.mjs$/;
const PACKAGE_TESTS = /^tests\/release\/(?!download).*\.test\.mjs$/;
const SANITIZED_TESTS = /^tests\/(fuzz|mutation)\/.*\.test\.mjs$/;

/**
 * Two lanes run at once. The first has the tests that Node runs, some with time limits. The second has a lower
 * priority, and so takes the time that the first leaves while it links, compresses or waits for a page.
 */
const FIRST = { echo: true };
const SECOND = { nice: true };

/** @type {(Result & {name: string, seconds: number})[]} */
const rows = [];

/** Resolves to whether it passed. @param {string} name @param {() => Promise<Result>} work */
async function step(name, work) {
  console.log(`\n== ${name}`);
  const start = Date.now();
  const { output, ...counts } = await work();
  if (output) console.log(`\n== ${name}: its output\n${output}`);
  rows.push({ name, ...counts, seconds: Math.round((Date.now() - start) / 1000) });
  return !counts.failed;
}

/** @param {object} lane @param {[folder: string, ...targets: string[]][]} builds */
async function build(lane, ...builds) {
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL;
  for (const [folder, ...targets] of builds) {
    const command = ["ninja", "-C", `build/${folder}`, "-j", jobs, "--quiet", ...targets];
    const { ok, output } = await execute(command, { ...lane, echo: false });
    if (!ok) return { failed: 1, output };
  }
  return {};
}

/**
 * Runs a suite and reads its counts. One that dies, or runs nothing, counts as a failure.
 * @param {{echo?: boolean, env?: Record<string, string>}} lane
 * @param {string[]} command
 * @param {RegExp} summary with the groups passed, failed and skipped
 */
async function suite(lane, command, summary) {
  const { ok, output } = await execute(command, { ...lane, env: { UBSAN_OPTIONS: "print_stacktrace=1", ...lane.env } });
  const { passed = 0, failed = 0, skipped = 0 } = summary.exec(output)?.groups ?? {};
  const least = ok && Number(passed) > 0 ? 0 : 1;
  const counts = { passed: Number(passed), failed: Math.max(Number(failed), least), skipped: Number(skipped) };
  return { ...counts, output: lane.echo ? "" : output };
}

const doctest = (lane, /** @type {string[]} */ ...command) =>
  suite(
    lane,
    [...command, "--no-colors"],
    /test cases:.*?(?<passed>\d+) passed \| +(?<failed>\d+) failed \| +(?<skipped>\d+) skipped/,
  );

const nodeTest = (lane, /** @type {string[]} */ files) =>
  suite(
    lane,
    ["node", "--test", "--test-reporter=spec", "--test-concurrency=2", ...files],
    /^ℹ pass (?<passed>\d+)\nℹ fail (?<failed>\d+)\n.*\nℹ skipped (?<skipped>\d+)/m,
  );

async function unitLane() {
  if (!(await step("Building the unit tests", () => build(SECOND, ["native", "core_tests", "ui_tests"])))) return;
  await Promise.all([
    step("Interface, headless", () => doctest(SECOND, "build/native/ui_tests")),
    step("Core", () => doctest(SECOND, "build/native/core_tests")),
  ]);
}

async function siteLane() {
  const others = projectFiles(/\.test\.mjs$/).filter(
    (path) => ![BROWSER_TESTS, SANITIZED_TESTS, PACKAGE_TESTS].some((kind) => kind.test(path)),
  );
  await step("Command and assets", () => nodeTest(FIRST, others));
  await step("Browser", () => nodeTest(FIRST, projectFiles(BROWSER_TESTS)));
}

async function test() {
  if (!(await step("Building the command and the site", () => build(FIRST, ["native", "site"])))) return;
  await Promise.all([siteLane(), unitLane()]);
}

async function packageLane() {
  const builds = [
    ["native", "site", "digest"],
    ["native/wasm", "core_tests", "digest"],
  ];
  if (!(await step("Building the tests as WebAssembly", () => build(FIRST, ...builds)))) return;
  await step("Core, as WebAssembly", () => doctest(FIRST, "node", "build/native/wasm/core_tests.js"));
  await step("Packages", () => nodeTest(FIRST, projectFiles(PACKAGE_TESTS)));
}

async function checkedLane() {
  const targets = ["checked", "core_tests", "ui_tests", "fuzzers"];
  if (!(await step("Building under ASan and UBSan", () => build(SECOND, targets)))) return;
  // Each suite is one thread, so they start together, and none is left to run alone at the end.
  await Promise.all([
    step("Interface, headless, under ASan and UBSan", () => doctest(SECOND, "build/checked/ui_tests")),
    step("Core, under ASan and UBSan", () => doctest(SECOND, "build/checked/core_tests")),
    step("clang-tidy", () => lint(projectFiles(/./), [clangTidy(SECOND)])),
  ]);
}

async function check() {
  await step("Quick linters", () => lint(projectFiles(/./), QUICK_LINTERS));
  // clang-tidy reads web/ as the WebAssembly build is configured.
  if (!(await step("Configuring the WebAssembly build", () => build(FIRST, ["native", "web-configure"])))) return;
  await Promise.all([packageLane(), checkedLane()]);
  // After the lanes: these have time limits, which a starved process could pass without a fault.
  await step("Fuzzers and mutants", () => nodeTest(FIRST, projectFiles(SANITIZED_TESTS)));
}

/** @param {string} option of ./run build @param {() => Promise<Result>} run */
async function onOtherBuild(option, run) {
  const { ok, status } = await execute(["./run", "build", option], FIRST);
  return ok ? run() : status === CANNOT_BE_HAD ? { skipped: 1 } : { failed: 1 };
}

const onNewerImGui = () =>
  step("Interface, headless, on the newer Dear ImGui", () =>
    onOtherBuild("--imgui", () => doctest(SECOND, "build/imgui/ui_tests")),
  );

function onNewerEmscripten() {
  const env = { KIJUN_BUILD: "build/newer", KIJUN_SITE: join(root, "build/newer/site"), KIJUN_ALL: "" };
  return step("Browser, on the newer Emscripten", () =>
    onOtherBuild("--newer", () => nodeTest({ ...FIRST, env }, projectFiles(BROWSER_TESTS))),
  );
}

/**
 * One test case at length, in the release build, which is many times as quick as the one with sanitizers.
 * @param {string} program @param {string} title how the case's title begins @param {Record<string, string>} env
 */
async function longRun(program, title, env) {
  const built = await build(FIRST, ["native", program]);
  return built.failed ? built : doctest({ ...SECOND, env }, `build/native/${program}`, `-tc=${title}*`);
}

/** The other builds compile a folder as one unit, in which a file can lean on its neighbour's includes unnoticed. */
async function fileByFile() {
  const { ok, output } = await execute(["./run", "dev", "kijun", "runtime"], SECOND);
  return ok ? { passed: 1 } : { failed: 1, output };
}

async function longRuns() {
  await step("The development build, file by file", fileByFile);
  await step("The monkey's long run over links", () =>
    longRun("ui_monkey_test", "at any state", { KIJUN_ACTIONS: "200040" }),
  );
  await step("A million made-up wordings", () =>
    longRun("core_generated_wording_test", "a made-up rule", { KIJUN_WORDINGS: "1000000" }),
  );
  await step("100,000 damaged tables", () =>
    longRun("core_import_damage_test", "in a damaged table", { KIJUN_DAMAGED: "100000" }),
  );
}

async function all() {
  await test();
  await check();
  await onNewerImGui();
  await Promise.all([longRuns(), onNewerEmscripten()]);
}

await { test, check, "--all": all, "--newer": onNewerEmscripten, "--imgui": onNewerImGui }[process.argv[2]]();

console.log();
for (const { name, passed = 0, failed = 0, skipped = 0, seconds } of rows) {
  const count = passed + failed > 0 ? `${passed} of ${passed + failed}` : skipped > 0 ? "skipped" : "done";
  console.log(`${failed > 0 ? "✖" : count === "skipped" ? "-" : "✔"} ${name}: ${count} in ${seconds} s`);
}
const total = (key) => rows.reduce((sum, row) => sum + (row[key] ?? 0), 0);
console.log(`${total("passed")} passed, ${total("failed")} failed, ${total("skipped")} skipped`);
process.exitCode = total("failed") > 0 ? 1 : 0;

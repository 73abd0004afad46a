// Makes small faults in a source file, and links the core's tests with one of them.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { execute } from "../runner/process.mjs";

const FLIPS = new Map([
  [" < ", " >= "],
  [" >= ", " < "],
  [" > ", " <= "],
  [" <= ", " > "],
  [" == ", " != "],
  [" != ", " == "],
  [" && ", " || "],
  [" || ", " && "],
  [" any_of(", " all_of("],
  [" all_of(", " any_of("],
]);

const EVALUATORS_TESTS =
  "*/evaluate_test.cpp,*/forecast_test.cpp,*/grammar_test.cpp,*/grid*_test.cpp,*/series_replay_test.cpp,*/tables_test.cpp";

/** Every flip of a comparison, or of and/or, as {path, line, changed, original, source}. */
export function mutantsOf(path) {
  const original = readFileSync(join(root, path), "utf8");
  const lines = original.split("\n");
  return lines.flatMap((text, index) =>
    [...text.replace(/\/\/.*/, "").matchAll(/ (?:[<>]=?|[=!]=|&&|\|\|) | (?:any|all)_of\(/g)].map((found) => {
      const changed = text.slice(0, found.index) + FLIPS.get(found[0]) + text.slice(found.index + found[0].length);
      return {
        path,
        line: index + 1,
        changed: changed.trim(),
        original,
        source: lines.with(index, changed).join("\n"),
      };
    }),
  );
}

/**
 * Whether the core's tests, as built in `build`, fail or hang with it. Its object file goes before the library, and so
 * its functions take the place of the true ones.
 */
export async function isCaught(source, build) {
  const work = join(build, "mutation");
  mkdirSync(work, { recursive: true });
  const [file, object, program] = ["mutant.cpp", "mutant.o", "mutant"].map((name) => join(work, name));
  writeFileSync(file, source);
  const commands = execFileSync("ninja", ["-C", build, "-t", "commands", "core_tests"], { encoding: "utf8" })
    .trim()
    .split("\n");
  const compile = commands.find((command) => command.includes("kijun_core.dir") && command.includes(" -c "));
  const link = commands
    .at(-1)
    .replace(" tests/", ' "$2" tests/')
    .replace(" -o core_tests ", ' -o "$3" -Wl,--allow-multiple-definition ');
  const script = `cd "$0" && ${compile.replace(/ -MD .*/, ' -w -O0 -c "$1" -o "$2"')} && ${link}`;
  const built = await execute(["bash", "-c", script, build, file, object, program]);
  if (!built.ok) throw new Error(built.output);
  return !(await execute(["timeout", "90", program, "--abort-after=1", `--source-file=${EVALUATORS_TESTS}`])).ok;
}

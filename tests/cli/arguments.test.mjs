import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { test } from "node:test";
import { command, json, kijun, output, refusal } from "./kijun.mjs";

test("every command has help in each language", () => {
  const names = [...output("--help").matchAll(/^ {2}kijun (\w+)/gm)].map((match) => match[1]);
  assert.deepEqual(names, [
    "areas",
    "show",
    "eval",
    "compare",
    "thresholds",
    "explain",
    "forecast",
    "replay",
    "check",
    "import",
    "annex",
    "site",
  ]);
  for (const name of names) {
    for (const language of ["ja", "en", "easy"]) {
      assert.match(output(name, "--help", "--lang", language), new RegExp(`^kijun ${name}.*--json.*--data`, "s"));
    }
  }
  assert.equal(output("help", "eval"), output("eval", "-h"));
  assert.match(output("eval", "--help"), /snowfall_\w+h/);
  assert.match(output("--version"), /^kijun \d+\.\d+\.\d+\n$/);
});

test("options may stand anywhere, with or without an equals sign", () => {
  assert.equal(output("--lang", "en", "areas", "iwami"), output("areas", "--lang=en", "--", "iwami"));
  assert.deepEqual(JSON.parse(output("--json", "areas", "iwami")), json("areas", "iwami"));
});

test("a faulty command line is refused in one line that names the fault", () => {
  assert.equal(refusal(), "Name a command.");
  assert.equal(refusal("evl"), "evl: No such command. Did you mean eval?");
  assert.match(refusal("predict"), /^predict: No such command. The commands are areas, /);
  assert.equal(refusal("areas", "--jsno"), "--jsno: No such option. Did you mean --json?");
  assert.match(refusal("areas", "--frobnicate"), /^--frobnicate: No such option. See/);
  assert.equal(refusal("areas", "--json=yes"), "--json: This option takes no value.");
  assert.equal(refusal("areas", "--data"), "--data: This option needs a value.");
  assert.match(refusal("site", "-o", "a", "-o", "b"), /^--output: This option is given twice/);
  assert.match(refusal("eval"), /^An argument is missing. kijun eval AREA/);
  assert.match(refusal("site", "extra"), /^extra: This argument is one too many/);
  assert.deepEqual(kijun("areas", "--lang", "fr"), {
    status: 2,
    stdout: "",
    stderr: "kijun: --lang fr: 言語は ja、en、easy のいずれかです。\n",
  });
});

test("an argument cannot break the line or drive the terminal", () => {
  assert.match(refusal("show", "a\nb\u001b[31m"), /^a b \[31m: /);
});

test("output that cannot be written is an error", { skip: !existsSync("/dev/full") }, () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const { status, stderr } = spawnSync(command, ["areas", "--lang=en"], { stdio, encoding: "utf8" });
  assert.equal(status, 2);
  assert.match(stderr, /Could not write/);
});

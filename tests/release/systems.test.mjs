// ./run on systems unlike this one, each played by stand-ins for its programs.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { outside, run } from "./outside.mjs";

const pathOf = (program) => execFileSync("bash", ["-c", `type -P ${program}`], { encoding: "utf8" }).trim();

/** Runs a line of ./run's set-up with nothing on the PATH but `env` and these scripts. */
function onSystem(programs, line) {
  const bin = mkdtempSync(join(outside, "bin-"));
  symlinkSync(pathOf("env"), join(bin, "env"));
  for (const [name, script] of Object.entries({ sudo: 'exec "$@"', ...programs })) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const script = `set -euo pipefail; source web/toolchain/prerequisites.sh; ${line}`;
  return spawnSync(pathOf("bash"), ["-c", script], { cwd: root, env: { PATH: bin }, encoding: "utf8" });
}

const aptWithout = (pattern) => ({
  "apt-get": 'echo "apt-get $*"',
  "apt-cache": `case $2 in ${pattern}) echo "  Candidate: (none)";; *) echo "  Candidate: 1.0";; esac`,
  dpkg: "exit 1",
});
const INSTALL = "install_packages cmake:cmake chromium:browser chromium-headless-shell:browser-shell";

test("where apt has Chromium, it is installed with its shell", () => {
  const { status, stdout } = onSystem(aptWithout("nothing"), INSTALL);
  assert.equal(status, 0);
  assert.match(stdout, /^apt-get install .* cmake chromium chromium-headless-shell$/m);
});

test("where apt has no Chromium, the rest is installed, and Google Chrome will do", () => {
  const ubuntu = aptWithout("chromium*");
  const bare = onSystem(ubuntu, INSTALL);
  assert.equal(bare.status, 1);
  assert.match(bare.stdout, /^apt-get install .* cmake$/m);
  assert.match(bare.stderr, /run again: chromium\n.*Google Chrome/);
  const { status, stdout } = onSystem({ ...ubuntu, cmake: "", "google-chrome": "" }, INSTALL);
  assert.deepEqual([status, stdout], [0, ""]);
});

test("the newer Emscripten is refused with its cause where it cannot be had", () => {
  for (const [programs, cause] of [
    [{}, /micromamba is not on the PATH/],
    [{ micromamba: "exit 1" }, /micromamba could not install/],
  ]) {
    const { status, stderr } = onSystem(programs, "use_newer_emscripten build/absent || exit 3");
    assert.equal(status, 3);
    assert.match(stderr, cause);
  }
});

test("a checkout with core.autocrlf has the same bytes, and ./run starts in it", () => {
  const [source, clone] = [join(outside, "source"), join(outside, "crlf")];
  const samples = ["tests/frozen/1/setup_work.json", "tests/fuzz/samples/annex/3_9999900", "assets/tables/iwami.txt"];
  const files = [".gitattributes", "run", "web/toolchain/prerequisites.sh", ...samples];
  for (const file of files) {
    mkdirSync(dirname(join(source, file)), { recursive: true });
    cpSync(join(root, file), join(source, file));
  }
  const git = (...words) => run("git", ["-c", "core.autocrlf=true", "-C", source, ...words]);
  git("init");
  git("add", ".");
  git("checkout-index", "--all", `--prefix=${clone}/`);
  for (const file of files) assert.ok(readFileSync(join(clone, file)).equals(readFileSync(join(root, file))), file);
  assert.match(run(join(clone, "run"), ["--help"]), /^\.\/run build/m);
});

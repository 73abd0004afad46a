import assert from "node:assert/strict";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";
import { assertCommandWorks, assertSameSite, outside, run } from "./outside.mjs";

const prefix = join(outside, "moved");

before(() => {
  run("cmake", ["--install", buildFolder(), "--prefix", join(outside, "installed")]);
  renameSync(join(outside, "installed"), prefix);
});

test("the installed command works after its folder is moved", () => assertCommandWorks(join(prefix, "bin/kijun")));

test("the installed site is the one that was built", () => assertSameSite(join(prefix, "share/kijun/site")));

test("an outside CMake project judges a table", () => {
  cpSync(join(root, "tests/release/consumer"), join(outside, "consumer"), { recursive: true });
  run("cmake", ["-S", "consumer", "-B", "consumer/build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  run("cmake", ["--build", "consumer/build"]);
  const input = readFileSync(join(prefix, "share/kijun/assets/criteria/3130200.json"));
  const met = (wind) => run("consumer/build/consumer", ["3130200", `wind@陸上=${wind}`], { input }).split("\n");
  assert.ok(met(20).includes("05"));
  assert.ok(!met(19.9).includes("05"));
});

test("nothing installed names the checkout", () => {
  const search = () => run("grep", ["-rlF", root, prefix]);
  assert.throws(search, { status: 1 });
});

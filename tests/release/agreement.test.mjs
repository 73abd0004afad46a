import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { buildFolder } from "../../web/toolchain/node_module.mjs";
import { execute } from "../runner/process.mjs";

test("the native and WebAssembly builds give identical verdicts on 100,000 random scenarios", async () => {
  const [native, wasm] = await Promise.all([
    execute([join(buildFolder(), "digest"), "100000"]),
    execute(["node", join(buildFolder(), "wasm/digest.js"), "100000"]),
  ]);
  assert.ok(native.ok && wasm.ok, native.output + wasm.output);
  const lines = native.output.trim().split("\n");
  assert.equal(new Set(lines.map((line) => line.split(" ")[1])).size, 100, "each thousand has a digest of its own");
  assert.deepEqual(wasm.output.trim().split("\n"), lines);
});

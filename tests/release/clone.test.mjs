import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";
import { assertCommandWorks, assertSameSite, outside, run } from "./outside.mjs";

const skip = process.env.KIJUN_ALL !== "1" && "a second whole build: ./run test --all";

test("a clone of a local git URL builds, in another folder, to the same bytes", { skip }, (context) => {
  if (run("git", ["-C", root, "status", "--porcelain"]) !== "") return context.skip("there are uncommitted changes");
  run("git", ["clone", "--quiet", pathToFileURL(root).href, "clone"]);
  run("clone/run", ["build"], { env: { ...process.env, CCACHE_DISABLE: "1" } });
  const kijun = join(outside, "clone/build/native/kijun");
  assertSameSite(join(outside, "clone/build/site"));
  assertCommandWorks(kijun);
  assert.ok(readFileSync(kijun).equals(readFileSync(join(buildFolder(), "kijun"))), "the command has the same bytes");
});

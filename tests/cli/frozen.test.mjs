// What operators and their scripts rely on from release 1. The samples in tests/frozen/1 are never made again.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, scratch, writeSite } from "./kijun.mjs";

const frozen = (name) => join(root, "tests/frozen/1", name);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

test("a settings file of format 1 reaches the site whole", () => {
  const files = join(writeSite("--settings", frozen("settings.json")), "static");
  const written = readdirSync(files).find((name) => name.startsWith("settings."));
  assert.deepEqual(readJson(join(files, written)), readJson(frozen("settings.json")));
});

/** Every value's path and type, as "results[].code:string". */
function keysOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, path ? `${path}.${key}` : key));
}

for (const { command, keys } of readJson(frozen("command_keys.json"))) {
  test(`kijun ${command} --json keeps its keys`, () => {
    const words = command.split(" ").map((word) => word.replace("SCRATCH", () => scratch()).replace("ROOT", root));
    const now = new Set(keysOf(json(...words)));
    assert.ok(keys.length > 0);
    assert.deepEqual(
      keys.filter((key) => !now.has(key)),
      [],
    );
  });
}

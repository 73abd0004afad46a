// Only what the manual shows is installed, and the rules know nothing of what is said about them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const includesOf = (path) => [...read(path).matchAll(/^#include ["<](.*\.h(?:pp)?)[">]/gm)].map(([, name]) => name);

test("the installed headers are exactly those that the example and its texts need", () => {
  const needed = new Set([...includesOf("tests/release/consumer/main.cpp"), "core/report/describe.h"]);
  for (const header of needed) {
    assert.match(header, /^core\//);
    for (const name of includesOf(header)) needed.add(name);
  }
  const installed = read("core/public_headers.txt").match(/^[^#\n].*/gm);
  assert.deepEqual(installed.map((name) => `core/${name}`).sort(), [...needed].sort());
});

test("core/rules includes only core/base and core/table", () => {
  const included = projectFiles(/^core\/rules\/.*\.(h|cpp)$/).flatMap(includesOf);
  assert.deepEqual(
    included.filter((name) => !/^core\/(base|table|rules)\//.test(name)),
    [],
  );
});

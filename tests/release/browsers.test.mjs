// The oldest browsers are stated once, in web/toolchain/browsers.json. The build, the policies and the manual agree.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { POLICY } from "../../site/server.mjs";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const oldest = JSON.parse(read("web/toolchain/browsers.json"));

/** The first version of each browser that knows a keyword of Content-Security-Policy. */
const KEYWORDS = {
  "'self'": { chrome: 25, firefox: 23, safari: 7 },
  "'none'": { chrome: 25, firefox: 23, safari: 7 },
  "'unsafe-inline'": { chrome: 25, firefox: 23, safari: 7 },
  "'wasm-unsafe-eval'": { chrome: 97, firefox: 102, safari: 16 },
};

test("the oldest browsers know every keyword of the pages' policies", () => {
  const pages = projectFiles(/^site\/.*\.html$/).map(read);
  const inPages = pages.flatMap((page) => /Content-Security-Policy" content="([^"]*)"/.exec(page)?.[1] ?? []);
  assert.ok(inPages.length >= 2, "the kiosk and the setup page carry their own");
  for (const keyword of [POLICY, ...inPages].join(" ").match(/'[^']+'/g)) {
    assert.ok(keyword in KEYWORDS, `Look up which browsers know ${keyword}`);
    for (const [name, first] of Object.entries(KEYWORDS[keyword])) {
      assert.ok(oldest[name] >= first, `${keyword} needs ${name} ${first}`);
    }
  }
});

test("the modules are linked for the oldest browsers", () => {
  const rules = readFileSync(join(buildFolder(), "wasm/build.ninja"), "utf8");
  const versions = new Set(rules.match(/-sMIN_(CHROME|FIREFOX|SAFARI)_VERSION=\d+/g));
  assert.deepEqual(
    [...versions],
    [
      `-sMIN_CHROME_VERSION=${oldest.chrome}`,
      `-sMIN_FIREFOX_VERSION=${oldest.firefox}`,
      `-sMIN_SAFARI_VERSION=${oldest.safari * 10_000}`,
    ],
  );
});

test("the manual names the oldest browsers", () => {
  const rows = read("docs/building.md").matchAll(/^\| (Chrome|Firefox|Safari)\b[^|]*\| (\d+) \|/gm);
  assert.deepEqual(Object.fromEntries([...rows].map(([, name, version]) => [name.toLowerCase(), +version])), oldest);
});

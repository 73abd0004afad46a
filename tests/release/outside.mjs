// A folder outside the checkout for the release checks, and what they all ask of a command or a site there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";

export const outside = mkdtempSync(join(tmpdir(), "kijun outside "));
after(() => rmSync(outside, { recursive: true }));

export const run = (program, words, options = {}) =>
  execFileSync(program, words, { cwd: outside, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26, ...options });

/** Each file's hash by its path, less the compressed copies. */
export function fingerprint(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => !/\.(gz|br)$/.test(path));
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  const hash = (path) =>
    createHash("sha256")
      .update(readFileSync(join(folder, path)))
      .digest("hex");
  return Object.fromEntries(files.map((path) => [path, hash(path)]));
}

export const assertSameSite = (folder) => assert.deepEqual(fingerprint(folder), fingerprint(join(root, "build/site")));

/** The command judges a town, and writes the same site as the checkout's from the files beside it. */
export function assertCommandWorks(kijun) {
  const { highest } = JSON.parse(run(kijun, ["eval", "岩美町", "wind=22", "snowing=no", "--json"]));
  assert.ok(highest.includes("05"));
  const site = join(mkdtempSync(join(outside, "site-")), "site");
  run(kijun, ["site", "-o", site]);
  assertSameSite(site);
}

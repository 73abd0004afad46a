// Runs the built `kijun` command for the tests, and gives them scratch files.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildFolder, root } from "../../web/toolchain/node_module.mjs";

export const command = join(buildFolder(), "kijun");

/** @param {string[]} args */
export function kijun(...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ifError(error);
  return { status, stdout, stderr };
}

/** What a command that succeeds prints. No text may be missing from it. */
export function output(...args) {
  const { status, stdout, stderr } = kijun(...args);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stdout, /\[[a-z_]+\.[\w.]+\]|\{[a-z_]+\}/);
  return stdout;
}

export const json = (...args) => JSON.parse(output(...args, "--json"));

/** The one line, in English, with which a command refuses. */
export function refusal(...args) {
  const { status, stderr } = kijun(...args, "--lang", "en");
  assert.equal(status, 2, stderr);
  assert.match(stderr, /^kijun: .+\n$/);
  assert.doesNotMatch(stderr, /\[[a-z_]+\.[\w.]+\]|\{[a-z_]+\}/);
  return stderr.slice("kijun: ".length, -1);
}

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder with these files (bytes, text, or else JSON), removed when the tests end. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kijun-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export const scratchFile = (name, content) => join(scratch({ [name]: content }), name);

/** 岩美町's table moved to a made-up town, with `wind` m/s as its storm warning on land. */
export function madeUpTable({ code = "9800100", name = "ためし町", wind = 33, ...more } = {}) {
  const table = JSON.parse(readFileSync(join(root, "assets/criteria/3130200.json"), "utf8"));
  table.cells.find((cell) => cell.products.includes("05") && cell.zone === "陸上").wording = `${wind}m/s`;
  const regions = [{ name: "ためし地域", district: "東部", areas: [{ code, name }] }];
  return { ...table, forecast_area: "ためし県", fictional: true, regions, ...more };
}

/** Writes a site into a new folder, and returns the folder. */
export function writeSite(...args) {
  const folder = join(scratch(), "site");
  output("site", "-o", folder, ...args);
  return folder;
}

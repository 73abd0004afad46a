// --data, and `kijun check`.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { writeNation } from "../support/nation.mjs";
import { command, json, kijun, madeUpTable, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const MEGABYTE = 1 << 20;
const text = JSON.stringify(madeUpTable(), null, 1);
const stormOnLand = (...args) => json("eval", ...args).results.find((result) => result.code === "05").zones.陸上;
const shiftJis = (input) => execFileSync("iconv", ["-f", "UTF-8", "-t", "CP932"], { input, maxBuffer: 64 * MEGABYTE });

test("a table is read in every encoding that people save it in", () => {
  const utf16 = (string) => Buffer.from(string, "utf16le");
  const saved = [
    text,
    `\ufeff${text}`,
    text.replaceAll("\n", "\r\n"),
    shiftJis(text),
    shiftJis(" ".repeat(300_000) + text),
  ];
  saved.push(utf16(`\ufeff${text}`), utf16(`\ufeff${text}`).swap16(), utf16(text), utf16(text).swap16());
  const expected = output("show", "ためし町", "--data", scratchFile("t.json", text));
  assert.match(expected, /33m\/s/);
  for (const bytes of saved) assert.equal(output("show", "ためし町", "--data", scratchFile("T.JSON", bytes)), expected);
});

test("a character that straddles two pieces of a file is read whole", () => {
  const before = Buffer.byteLength(text.slice(0, text.indexOf("ためし町")));
  const file = scratchFile("t.json", " ".repeat(256 * 1024 - before - 1) + text);
  assert.equal(json("show", "9800100", "--data", file).name, "ためし町");
});

test("data may come through a pipe", () => {
  const script = 'cat "$1" | "$0" areas ためし --data /dev/stdin';
  assert.match(String(spawnSync("sh", ["-c", script, command, scratchFile("t", text)]).stdout), /^9800100/);
});

test("later data is laid over earlier and built-in data", () => {
  const file = (wind) => scratchFile("t.json", madeUpTable({ code: "9999900", name: "みほん町", wind }));
  assert.equal(stormOnLand("みほん町", "wind=40"), "met");
  assert.equal(stormOnLand("みほん町", "wind=40", "--data", file(41)), "not_met");
  assert.equal(stormOnLand("みほん町", "wind=40", "--data", file(41), "--data", file(40)), "met");
});

test("a folder is read with its subfolders, but not its column maps or hidden files", () => {
  const folder = scratch({
    "a/t.json": text,
    "t.columns.json": "{",
    "._t.json": "\0",
    ".git/x.json": "{",
    "notes.txt": "",
  });
  assert.equal(stormOnLand("ためし町", "wind=33", "--data", folder), "met");
});

test("a split city leads to its parts", () => {
  const file = scratchFile("t.json", madeUpTable({ code: "1410011", name: "ためし北部" }));
  assert.match(refusal("eval", "横浜市", "--data", file), /part by part: 1410011 ためし北部/);
});

const jmaAreas = join(root, "../shared/areas/area.json");
test("JMA's area.json gives its 1,788 areas", { skip: !existsSync(jmaAreas) && "../shared is absent" }, () => {
  const real = json("areas", "--all", "--data", jmaAreas).areas.filter((area) => !area.fictional);
  assert.equal(real.length, 1788);
  assert.match(refusal("show", "鳥取市", "--data", jmaAreas), /3120101.*3120102/);
});

test("a file that cannot be used is refused with its name and the cause", () => {
  const cause = (name, content) => refusal("areas", "--data", scratchFile(name, content)).split(name)[1];
  const bytes = Buffer.from(text);
  const damaged = Buffer.from(bytes).fill(0xff, bytes.indexOf("ためし県"), bytes.indexOf("ためし県") + 1);
  assert.match(cause("t.json", ""), /^: The file is empty/);
  assert.match(cause("t.json", damaged), /^:6: This is not text/);
  assert.match(cause("t.csv", Buffer.from("PK\x03\x04\0\0\0\0")), /^: Workbooks and zip files cannot be read/);
  assert.match(cause("t.csv", "\n<!DOCTYPE html>\n<title>気象庁</title>"), /^: this is a saved web page/);
  assert.match(cause("t.json", bytes.subarray(0, bytes.indexOf("ためし県") + 1)), /^:6: .*middle of a character/);
  const eucJp = Buffer.from('{"title": "\xa4\xbf\xa4\xc0\xa4\xa4\xa4\xde"}', "latin1"); // ただいま
  assert.match(cause("t.json", eucJp), /^: This looks like EUC-JP/);
  assert.match(cause("t.json", madeUpTable({ format: 2 })), /format/);
  assert.match(cause("t.json", madeUpTable({ colour: "red" })), /colour/);
  assert.match(cause("t.json", { class20s: {} }), /not JMA's area.json/);
  assert.match(cause("t.json", { class20s: { 123: {} } }), /^: class20s.123: This area lacks/);
  assert.match(refusal("areas", "--data", join(scratch(), "none")), /none: No such file or folder/);
  assert.match(refusal("areas", "--data", scratch()), /This folder has no .json or .csv file/);
  assert.match(refusal("site", "-o", scratch(), "--settings", scratch()), /This is a folder/);
  const loop = join(scratch(), "loop");
  symlinkSync(loop, loop);
  assert.match(refusal("areas", "--data", loop), /loop: Cannot be read \(.+\)/);
});

test("a file is read up to its limit, and refused one byte past it", () => {
  const padded = (size) => text + " ".repeat(size - Buffer.byteLength(text));
  assert.equal(json("show", "ためし町", "--data", scratchFile("t.json", padded(4 * MEGABYTE))).area, "9800100");
  for (const name of ["t.json", "t"]) {
    assert.match(refusal("areas", "--data", scratchFile(name, padded(4 * MEGABYTE + 1))), /over the limit of 4 MB/);
  }
  const annex = scratchFile("a.csv", "");
  truncateSync(annex, 128 * MEGABYTE + 1);
  assert.match(refusal("areas", "--data", annex), /over the limit of 128 MB/);
});

test("check finds no cell of the built-in tables that it cannot read", () => {
  const { cells, unread, refused } = json("check");
  assert.ok(cells > 250);
  assert.deepEqual({ unread, refused }, { unread: 0, refused: 0 });
  assert.ok(output("check", "--all").length > 2 * output("check").length);
});

test("check names a cell that is not understood, and fails", () => {
  const file = scratchFile("t.json", madeUpTable({ wind: "風まかせ20" }));
  assert.match(refusal("check", file), /not understood: 1/);
  assert.match(kijun("check", file).stdout, /暴風警報.*陸上/);
  const [{ problems }] = JSON.parse(kijun("check", file, "--json").stdout).files;
  assert.equal(problems.find(({ kind }) => kind === "unread").wording, "風まかせ20m/s");
  assert.equal(stormOnLand("ためし町", "wind=60", "--data", file), "unknown");
});

test("check goes on after a broken or missing file, and reads annexes too", () => {
  const folder = writeNation(scratch({ "0.json": "{" }), { towns: 2, cells: 8 });
  const { status, stdout, stderr } = kijun("check", folder, join(folder, "none"), "--json");
  assert.equal(status, 2);
  assert.match(stderr, /0\.json/);
  const { files, refused } = JSON.parse(stdout);
  assert.equal(refused, 2);
  assert.equal(files.filter((file) => file.cells > 0).length, 2);
  assert.equal(files.filter((file) => file.areas === 2).length, 4);
});

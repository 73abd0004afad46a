// The limits on annexes and observations, just under and just over, with a cap on memory and processor time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, statSync, truncateSync } from "node:fs";
import { test } from "node:test";
import { shiftJis } from "../support/shift_jis.mjs";
import { meshCode, SOIL_TOP, soilCurve } from "../support/soil_annex.mjs";
import { command, scratchFile } from "./kijun.mjs";

const MEGABYTE = 1 << 20;
const AMPLE_SECONDS = 60; // for a build without optimisation

function capped({ megabytes, seconds = AMPLE_SECONDS }, ...args) {
  const script = `ulimit -v ${megabytes * 1024} && ulimit -t ${seconds} && exec "$@"`;
  const options = { encoding: "utf8", maxBuffer: 1 << 26 };
  return spawnSync("sh", ["-c", script, "sh", command, ...args, "--lang", "en"], options);
}

function taken(caps, ...args) {
  const { status, stdout, stderr } = capped(caps, ...args);
  assert.equal(status, 0, stderr);
  return stdout;
}

function refused(caps, ...args) {
  const { status, stderr } = capped(caps, ...args);
  assert.equal(status, 2, stderr);
  return stderr;
}

test("an annex of 128 MB is read in less memory than that, and one byte more is refused at once", () => {
  const limit = 128 * MEGABYTE;
  const file = scratchFile("big.csv", shiftJis(SOIL_TOP));
  const curve = soilCurve(0).join();
  const row = (index) => `${index < 100 ? 3130200 : 9800100 + (index >> 10)},x,${meshCode(index)},${curve}\r\n`;
  const count = Math.floor((limit - statSync(file).size) / row(0).length);
  for (let first = 0; first < count; first += 10_000) {
    appendFileSync(file, Array.from({ length: Math.min(10_000, count - first) }, (_, at) => row(first + at)).join(""));
  }
  appendFileSync(file, "\n".repeat(limit - statSync(file).size));
  assert.match(taken({ megabytes: 96 }, "annex", "岩美町", "--data", file), /2-2 +cells: 100\b/);
  appendFileSync(file, "\n");
  assert.match(refused({ megabytes: 96, seconds: 1 }, "annex", "岩美町", "--data", file), /big\.csv: .*128 MB/);
});

test("an annex of 500,000 rows is read, and one row more is refused", () => {
  const row = (index) => `${index < 100 ? 3130200 : 9800100 + (index >> 10)},${meshCode(index)}\n`;
  const rows = Array.from({ length: 500_000 }, (_, index) => row(index));
  const file = scratchFile("long.csv", `#件名:（別紙１－３）対象格子\n二次細分区域コード,格子番号\n${rows.join("")}`);
  assert.match(taken({ megabytes: 96 }, "annex", "岩美町", "--data", file), /1-3 +cells: 100\b/);
  appendFileSync(file, row(500_000));
  assert.match(refused({ megabytes: 96 }, "annex", "岩美町", "--data", file), /long\.csv:500003: .*500000 rows/);
});

test("observations of 64 MB are read, and one byte more is refused at once", () => {
  const limit = 64 * MEGABYTE;
  const file = scratchFile("big.csv", "time,wind,memo\n2020-01-01,13,".padEnd(limit, "x"));
  assert.deepEqual(JSON.parse(taken({ megabytes: 256 }, "replay", "千代田区", file, "--json")).steps[0].met, ["15"]);
  truncateSync(file, limit + 1);
  assert.match(refused({ megabytes: 96, seconds: 1 }, "replay", "千代田区", file), /big\.csv: .*64 MB/);
});

test("observations of 1,000,000 steps are replayed, and one step more is refused at once", () => {
  const row = (step, wind) => `${new Date(Date.UTC(1900, 0, 1, step)).toISOString().slice(0, 16)},${wind},0\n`;
  const file = scratchFile("long.csv", `time,wind,rain_1h\n${row(1, 3)}${row(1_000_000, 13)}`);
  assert.match(taken({ megabytes: 128 }, "replay", "千代田区", file), /Gale Advisory.*2014-01-29 16:00/);
  appendFileSync(file, row(1_000_001, 13));
  assert.match(refused({ megabytes: 128, seconds: 1 }, "replay", "千代田区", file), /long\.csv:4: .*1000000/);
});

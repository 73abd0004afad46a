// A 20 MB annex in Shift_JIS, from bytes to numbers: the page's decoder and our WebAssembly, against Papa Parse.
import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import Papa from "papaparse";
import { createDecoder } from "../../site/js/decode.js";
import { toParcel } from "../../site/js/frames.js";
import { createShiftJisReader } from "../../site/js/shift_jis.js";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { shiftJis } from "../support/shift_jis.mjs";
import { SOIL_TOP, soilRow } from "../support/soil_annex.mjs";
import { timeInTurns } from "./timing.mjs";

const SIZE = 20e6;
const PIECE = 256 * 1024; // as in site/js/files.js
const CELLS_IN_TOWN = 400;
const FIRST_FIGURE = 3;

function annexBytes() {
  const parts = [shiftJis(SOIL_TOP)];
  for (let index = 0, size = 0; size < SIZE; index++) {
    parts.push(shiftJis(soilRow(9800100 + 100 * Math.floor(index / CELLS_IN_TOWN), index)));
    size += parts.at(-1).length;
  }
  return Buffer.concat(parts);
}

function readOurs(module, address, bytes) {
  const decode = createDecoder(createShiftJisReader());
  module._start();
  for (let at = 0; at < bytes.length; at += PIECE) {
    const utf8 = toParcel(decode(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length));
    module.HEAPU8.set(utf8, address);
    assert.ok(module._feed(address, utf8.length));
  }
  assert.ok(module._finish());
}

const papaRows = (bytes, options) =>
  Papa.parse(new TextDecoder("shift_jis").decode(bytes), { skipEmptyLines: true, ...options }).data.slice(2);

function checksum(rows) {
  let sum = 0;
  for (const row of rows) {
    for (const [rain, figure] of row.slice(FIRST_FIGURE).entries()) {
      if (Number.isFinite(figure)) sum += (rain + 1) * figure * ((row[2] % 997) + 1);
    }
  }
  return sum;
}

export default async function () {
  const module = await loadModule("annex_bench");
  const address = module._malloc(3 * PIECE);
  const bytes = annexBytes();
  // Papa Parse's own conversion, and a plain one after it: the faster counts.
  const peers = [() => papaRows(bytes, { dynamicTyping: true }), () => papaRows(bytes).map((row) => row.map(Number))];
  readOurs(module, address, bytes);
  for (const peer of peers) assert.equal(module._checksum(), checksum(peer()));

  // Papa Parse leaves hundreds of megabytes of garbage, which must not be collected in the next job's time.
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const jobs = [() => readOurs(module, address, bytes), ...peers];
  const [ours, , typed, , plain] = await timeInTurns(jobs.flatMap((job) => [job, collect]));
  const ms = (time) => `${time.toFixed(0)} ms`;
  return [
    {
      key: "annex_vs_papaparse",
      value: Math.min(typed, plain) / ours,
      unit: "×",
      target: 6,
      baseline: `${ms(ours)}; Papa Parse ${ms(plain)} with Number(), ${ms(typed)} with dynamicTyping`,
    },
    { key: "annex_stored_mb", value: module._stored_bytes() / 1e6, unit: "MB", baseline: "20 MB as CSV" },
  ];
}

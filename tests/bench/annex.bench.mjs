// A 20 MB annex in Shift_JIS, from bytes to numbers: the page's decoder and our WebAssembly, against Papa Parse.
import assert from "node:assert/strict";
import { textPieces } from "../../site/js/decode.js";
import { toParcel } from "../../site/js/frames.js";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { shiftJis } from "../support/shift_jis.mjs";
import { SOIL_TOP, soilRow } from "../support/soil_annex.mjs";
import { eachRow } from "./papa.mjs";
import { timeInTurns } from "./timing.mjs";

const SIZE = 20e6;
const PIECE = 256 * 1024; // as in site/js/decode.js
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
  module._start();
  for (const { text } of textPieces(bytes)) {
    const utf8 = toParcel(text);
    module.HEAPU8.set(utf8, address);
    assert.ok(module._feed(address, utf8.length));
  }
  assert.ok(module._finish());
}

/** As we do, it keeps each row's codes and its figures as small numbers, and no text. 0 stands for no figure. */
function readPapa(text) {
  const rows = [];
  eachRow(text, { newline: "\r\n", skip: 2 }, (fields) => {
    const figures = new Uint16Array(fields.length - FIRST_FIGURE);
    for (let rain = 0; rain < figures.length; rain++) figures[rain] = +fields[FIRST_FIGURE + rain];
    rows.push({ area: +fields[0], mesh: +fields[2], figures });
  });
  return rows;
}

function checksum(rows) {
  let sum = 0;
  for (const { mesh, figures } of rows) {
    for (const [rain, figure] of figures.entries()) sum += (rain + 1) * figure * ((mesh % 997) + 1);
  }
  return sum;
}

export default async function () {
  const module = await loadModule("annex_bench");
  const address = module._malloc(3 * PIECE);
  const bytes = annexBytes();
  const decode = () => new TextDecoder("shift_jis").decode(bytes);
  readOurs(module, address, bytes);
  assert.equal(module._checksum(), checksum(readPapa(decode())));

  const jobs = [() => readOurs(module, address, bytes), () => readPapa(decode()), decode];
  const [ours, papa, decoding] = await timeInTurns(jobs);
  const ms = (time) => `${time.toFixed(0)} ms`;
  return [
    {
      key: "annex_vs_papaparse",
      value: papa / ours,
      unit: "×",
      baseline: `${ms(ours)} against ${ms(papa)}, of which TextDecoder takes ${ms(decoding)}`,
    },
    { key: "annex_stored_mb", value: module._stored_bytes() / 1e6, unit: "MB", baseline: "20 MB as CSV" },
  ];
}

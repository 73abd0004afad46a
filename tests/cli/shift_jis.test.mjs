// The page's quick reader of Shift_JIS gives what TextDecoder gives.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeText, NotTextError } from "../../site/js/decode.js";
import { createShiftJisReader } from "../../site/js/shift_jis.js";
import { shiftJis } from "../support/shift_jis.mjs";

function read(bytes, piece = bytes.length) {
  const take = createShiftJisReader();
  const parts = [];
  for (let at = 0; at < bytes.length; at += piece) {
    parts.push(take(bytes.subarray(at, at + piece), at + piece >= bytes.length)?.slice() ?? null);
  }
  return parts.includes(null) ? null : Buffer.concat(parts).toString();
}

test("every character reads as TextDecoder reads it, wherever the pieces are cut", () => {
  const decoder = new TextDecoder("shift_jis");
  const characters = [];
  for (let code = 0x20; code <= 0xffff; code++) {
    const bytes = new Uint8Array(code > 0xff ? [code >> 8, code] : [code]);
    if (code !== 0x7f && /^[^\uFFFD]$/.test(decoder.decode(bytes))) characters.push(bytes, Buffer.from(`${code},`));
  }
  const bytes = Buffer.concat(characters);
  assert.ok(characters.length > 2 * 7000);
  for (const piece of [bytes.length, 1001]) assert.equal(read(bytes, piece), decoder.decode(bytes));
  assert.equal(read(shiftJis("岩美町,－,180"), 1), "岩美町,－,180");
  assert.equal(read(new Uint8Array(9).fill(0xb1)), "ｱ".repeat(9));
});

test("a zero byte, a byte that is no character and a character that is cut are refused", () => {
  for (const bytes of ["1234\x005678", "12\x81 45", "12\xff\xff", "1234\x8a"]) {
    assert.equal(read(Buffer.from(bytes, "latin1")), null);
  }
});

test("EUC-JP is refused, not read as half-width kana", () => {
  assert.throws(() => decodeText(Buffer.from("1,\xa4\xbf\xa4\xc0\xa4\xa4\xa4\xde,2", "latin1")), NotTextError);
  assert.equal(decodeText(shiftJis("1,ただいま,2")), "1,ただいま,2");
});

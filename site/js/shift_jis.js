// Shift_JIS straight to UTF-8, for JMA's large files. They are nearly all ASCII, which this only copies: a 20 MB annex
// takes a fifth of the time that it does through TextDecoder and TextEncoder, which would take as long as its rows.
import { joined } from "./decode.js";

const isLead = (/** @type {number} */ byte) => (byte >= 0x81 && byte <= 0x9f) || byte >= 0xe0;

/**
 * The browser's own reading of one character.
 * @param {number} code its one or two bytes
 * @returns {number} its UTF-8 from the lowest byte up, with the length in the highest; 0 if there is no such character
 */
function lookUp(code) {
  const text = new TextDecoder("shift_jis").decode(new Uint8Array(code > 0xff ? [code >> 8, code] : [code]));
  if (code === 0 || code === 0x80 || text.length !== 1 || text === "\uFFFD") return 0;
  const utf8 = new TextEncoder().encode(text);
  return utf8.reduce((packed, byte, place) => packed | (byte << (8 * place)), utf8.length << 24);
}

/**
 * @param {DataView} from @param {DataView} to @param {Int32Array} known each character that has been looked up
 * @returns {[number, number] | null} the bytes read, which leave out a character that is cut, and those written
 */
function convert(from, to, known) {
  const size = from.byteLength;
  let at = 0;
  let written = 0;
  while (at < size) {
    for (; at + 8 < size; at += 8, written += 8) {
      const first = from.getInt32(at, true);
      const second = from.getInt32(at + 4, true);
      // A byte has its top bit set, or is zero.
      if (((first | (first - 0x01010101) | second | (second - 0x01010101)) & 0x80808080) !== 0) break;
      to.setInt32(written, first, true);
      to.setInt32(written + 4, second, true);
    }
    // Other characters come in runs, such as a row of dashes, so it stays here until a run of ASCII has begun.
    for (let plain = 0; plain < 2 && at < size; at++) {
      let code = from.getUint8(at);
      if (code > 0 && code < 0x80) {
        to.setUint8(written++, code);
        plain++;
        continue;
      }
      plain = 0;
      if (isLead(code)) {
        if (at + 1 === size) return [at, written];
        code = from.getUint16(at++);
      }
      known[code] ||= lookUp(code);
      const utf8 = known[code];
      if (utf8 === 0) return null;
      to.setInt32(written, utf8, true);
      written += utf8 >> 24;
    }
  }
  return [at, written];
}

/**
 * A function that takes a file's pieces in order and gives their UTF-8, or null if they are no Shift_JIS text.
 * What it gives lasts until its next call.
 * @returns {(bytes: Uint8Array, last: boolean) => Uint8Array | null}
 */
export function createShiftJisReader() {
  const known = new Int32Array(0x10000);
  let output = new Uint8Array();
  /** @type {Uint8Array} */
  let held = new Uint8Array();
  return (piece, last) => {
    const bytes = joined(held, piece);
    if (output.length < 3 * bytes.length + 1) output = new Uint8Array(3 * bytes.length + 4);
    const done = convert(
      new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
      new DataView(output.buffer),
      known,
    );
    if (!done) return null;
    held = new Uint8Array(bytes.subarray(done[0]));
    return last && held.length > 0 ? null : output.subarray(0, done[1]);
  };
}

// Reads text as people really save it: UTF-8 with or without a BOM, UTF-16 in either order, or Shift_JIS.

export class NotTextError extends Error {}

const SNIFFED = 4096;

/** @param {Uint8Array} head the file's first bytes @returns {string | null} null: UTF-8 or Shift_JIS, too early to say */
function marked(head) {
  const [a, b, c] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (const [at, byte] of head.subarray(0, SNIFFED).entries()) if (byte === 0) zeros[at % 2]++;
  if (zeros[0] + zeros[1] === 0) return null;
  if (zeros[1] > 2 * zeros[0]) return "utf-16le";
  if (zeros[0] > 2 * zeros[1]) return "utf-16be";
  throw new NotTextError();
}

/** @param {Uint8Array} bytes */
function isUtf8(bytes) {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * EUC-JP would pass as Shift_JIS, as half-width nonsense. Its high bytes come in pairs, and never from the range that
 * starts Shift_JIS's kana and common kanji.
 * @param {Uint8Array} sample
 */
function looksLikeEuc(sample) {
  let run = 0;
  return sample.every((byte) => {
    const fits = byte < 0x80 ? run % 2 === 0 : byte > 0xa0;
    run = byte < 0x80 ? 0 : run + 1;
    return fits;
  });
}

/** @param {Uint8Array} a @param {Uint8Array} b */
function joined(a, b) {
  if (a.length === 0) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

/**
 * A function that takes a file's pieces in order and gives their text. Bytes that are in none of the encodings throw
 * NotTextError: a file is never read with characters replaced.
 * @template {Uint8Array} [Utf8=never]
 * @param {(bytes: Uint8Array, last: boolean) => Utf8 | null} [readShiftJis] gives UTF-8 for such a file, not strings
 * @returns {(bytes: Uint8Array, last: boolean) => string | Utf8}
 */
export function createDecoder(readShiftJis) {
  /** @type {TextDecoder | null} */
  let decoder = null;
  /** @type {Uint8Array} */
  let held = new Uint8Array();
  let started = false;
  return (piece, last) => {
    const bytes = joined(held, piece);
    held = new Uint8Array();
    if (!decoder) {
      if (!started && bytes.length < SNIFFED && !last) {
        held = bytes.slice();
        return "";
      }
      let encoding = started ? null : marked(bytes);
      started = true;
      if (!encoding) {
        // ASCII reads the same in both, so the choice waits for a good sample of other bytes.
        let plain = 0;
        while (plain < bytes.length && bytes[plain] < 0x80) plain++;
        if (!last && bytes.length - plain < SNIFFED) {
          held = bytes.slice(plain);
          return new TextDecoder().decode(bytes.subarray(0, plain));
        }
        encoding = isUtf8(bytes.subarray(plain)) ? "utf-8" : "shift_jis";
        if (encoding === "shift_jis" && looksLikeEuc(bytes.subarray(plain, plain + SNIFFED))) throw new NotTextError();
      }
      decoder = new TextDecoder(encoding, { fatal: true });
    }
    if (readShiftJis && decoder.encoding === "shift_jis") {
      const utf8 = readShiftJis(bytes, last);
      if (!utf8) throw new NotTextError();
      return utf8;
    }
    let text;
    try {
      text = decoder.decode(bytes, { stream: !last });
    } catch {
      throw new NotTextError();
    }
    if (text.includes("\0")) throw new NotTextError();
    return text;
  };
}

/** @param {Uint8Array} bytes a whole file */
export const decodeText = (bytes) => createDecoder()(bytes, true);

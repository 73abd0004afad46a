// Reads text as people really save it: UTF-8 with or without a BOM, UTF-16 in either order, or Shift_JIS.

export class NotTextError extends Error {}

const SNIFFED = 4096;

// One character of UTF-8 beyond ASCII, in a text with a character for each byte.
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/g;

/**
 * EUC-JP would pass as Shift_JIS, as half-width nonsense. Its high bytes come in pairs, and never from the range that
 * starts Shift_JIS's kana and common kanji. Words in half-width kana may do the same, but they have no byte above DF,
 * and do not start with the punctuation whose bytes lead EUC's kana.
 * @param {Uint8Array} sample
 */
function looksLikeEuc(sample) {
  let run = 0;
  let beyondKana = false;
  for (const byte of sample) {
    if (byte < 0x80 ? run % 2 !== 0 : byte <= 0xa0) return false;
    beyondKana ||= byte > 0xdf || (run === 0 && byte >= 0xa3 && byte <= 0xa5);
    run = byte < 0x80 ? 0 : run + 1;
  }
  return beyondKana;
}

/** Decides as core/cli/decoder.cpp does, so that the page and the command agree on every file. @param {Uint8Array} sample */
function encodingOf(sample) {
  const bytes = String.fromCharCode(...sample);
  if (bytes.startsWith("\xff\xfe")) return "utf-16le";
  if (bytes.startsWith("\xfe\xff")) return "utf-16be";
  if (bytes.startsWith("\xef\xbb\xbf")) return "utf-8";
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  if (zeros[1] > 2 * zeros[0] + 1) return "utf-16le";
  if (zeros[0] > 2 * zeros[1] + 1) return "utf-16be";
  // UTF-8 with a damaged byte is still UTF-8: read as Shift_JIS it might pass, as nonsense.
  const whole = bytes.match(UTF8_CHARACTER) ?? [];
  const broken = sample.filter((byte) => byte >= 0x80).length - whole.join("").length;
  if (whole.length >= 2 * broken) return "utf-8";
  if (looksLikeEuc(sample)) throw new NotTextError();
  return "shift_jis";
}

/** @param {Uint8Array} a @param {Uint8Array} b */
export function joined(a, b) {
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
      // ASCII reads the same in UTF-8 and Shift_JIS, so the choice waits for a good sample of other bytes.
      let plain = 0;
      while (plain < bytes.length && bytes[plain] > 0 && bytes[plain] < 0x80) plain++;
      if (!started && plain < SNIFFED) plain = 0; // it may be half of a UTF-16 character
      if (!last && bytes.length - plain < 2 * SNIFFED) {
        held = bytes.slice(plain);
        started ||= plain > 0;
        return new TextDecoder().decode(bytes.subarray(0, plain));
      }
      decoder = new TextDecoder(encodingOf(bytes.subarray(plain, plain + 2 * SNIFFED)), { fatal: true });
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
    // Browsers let the byte 80 through, which is no character of Shift_JIS.
    if (text.includes("\0") || (decoder.encoding === "shift_jis" && text.includes("\x80"))) throw new NotTextError();
    return text;
  };
}

/** @param {Uint8Array} bytes a whole file */
export const decodeText = (bytes) => createDecoder()(bytes, true);

// Reads text as people really save it: encoding-japanese names the encoding, and TextDecoder converts it.
// The package's own `detect` would bring its conversion tables, which are 38 KB of the download.
import { isSJIS, isUTF8, isUTF16BE, isUTF16LE } from "encoding-japanese/src/encoding-detect.js";

export class NotTextError extends Error {}

const ENCODINGS = Object.entries({ "utf-16le": isUTF16LE, "utf-16be": isUTF16BE, "utf-8": isUTF8, shift_jis: isSJIS });
const PIECE = 256 * 1024;

/** As TextDecoder calls it, if it is one of ours. @param {Uint8Array} bytes a whole file */
export const encodingOf = (bytes) => ENCODINGS.find(([, fits]) => fits(bytes))?.[0];

/**
 * A whole file's text, piece by piece. It throws NotTextError rather than replace a character.
 * @param {Uint8Array} bytes
 * @returns {Generator<{text: string, end: number}>} at least one piece, each with the number of bytes read so far
 */
export function* textPieces(bytes) {
  const encoding = encodingOf(bytes);
  if (!encoding) throw new NotTextError();
  const decoder = new TextDecoder(encoding, { fatal: true });
  let end = 0;
  do {
    const piece = bytes.subarray(end, end + PIECE);
    end += piece.length;
    let text;
    try {
      text = decoder.decode(piece, { stream: end < bytes.length });
    } catch {
      throw new NotTextError();
    }
    // Browsers let the byte 80 through, which is no character of Shift_JIS.
    if (text.includes("\0") || text.includes("\x80")) throw new NotTextError();
    yield { text, end };
  } while (end < bytes.length);
}

/** @param {Uint8Array} bytes a whole file */
export const decodeText = (bytes) => Array.from(textPieces(bytes), ({ text }) => text).join("");

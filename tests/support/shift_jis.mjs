// Writes Shift_JIS, as JMA's files are. Node only decodes it, so the table is the decoder's, turned round.

const codes = new Map();
const decoder = new TextDecoder("shift_jis");
for (let code = 0xeaa4; code >= 0x8140; code--) {
  const bytes = [code >> 8, code & 0xff];
  codes.set(decoder.decode(new Uint8Array(bytes)), String.fromCharCode(...bytes));
}

/** @param {string} text */
export function shiftJis(text) {
  const encode = (character) => {
    if (!codes.has(character)) throw new Error(`Shift_JIS has no ${character}`);
    return codes.get(character);
  };
  return Buffer.from(text.replace(/\P{ASCII}/gu, encode), "latin1");
}

// What can be told of a PDF without parsing it, and the limits on one. The messages in staff_pdf.json name the limits.

export const MAX_BYTES = 32 << 20;
export const MAX_PAGES = 200;
export const MAX_MILLISECONDS = 120_000;

const latin1 = (/** @type {Uint8Array} */ bytes) => String.fromCharCode(...bytes);
const hasSignature = (/** @type {Uint8Array} */ bytes) => /%PDF-\d/.test(latin1(bytes.subarray(0, 1024)));

/**
 * The geometry of a file that was not read.
 * @param {"not_pdf" | "too_large" | "too_many_pages" | "too_complex" | "truncated" | "encrypted" | "damaged"} cause
 */
export const refusal = (cause) => JSON.stringify({ pdf_geometry: 1, refused: cause });

/** Whether a file is a PDF, or is named as one. @param {Uint8Array} bytes its first kilobyte at least */
export const isPdf = (bytes, name = "") => hasSignature(bytes) || /\.pdf$/i.test(name);

/** @param {Uint8Array} bytes */
export function faultOfFile(bytes) {
  if (bytes.length > MAX_BYTES) return "too_large";
  if (!hasSignature(bytes)) return "not_pdf";
  // pdf.js would show what it can recover, but half a table must not pass for a whole one.
  const tail = latin1(bytes.subarray(-16384));
  const end = tail.lastIndexOf("%%EOF");
  return end < 0 || /\d\s+obj/.test(tail.slice(end)) ? "truncated" : undefined;
}

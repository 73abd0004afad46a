// Prints a page, and reads the sheets back.
import assert from "node:assert/strict";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

/** The text of each printed sheet, without spaces. */
export async function sheetsOf(page) {
  const data = new Uint8Array(await page.pdf({ preferCSSPageSize: true }));
  const pdf = await getDocument({ data, isEvalSupported: false, verbosity: 0 }).promise;
  const sheets = [];
  while (sheets.length < pdf.numPages) {
    const sheet = await pdf.getPage(sheets.length + 1);
    const millimetres = sheet.view.slice(2).map((points) => Math.round((points / 72) * 25.4));
    assert.deepEqual(millimetres, [210, 297]);
    const { items } = await sheet.getTextContent();
    sheets.push(compact(items.map(({ str }) => str).join("")));
  }
  await pdf.destroy();
  return sheets;
}
export const compact = (text) => text.normalize("NFKC").replace(/\s/g, "");

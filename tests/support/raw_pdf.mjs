// Writes PDFs operator by operator, for what no ordinary producer can be made to do, and for tests with no browser.
import { deflateSync } from "node:zlib";
import { layOut } from "./table_layout.mjs";

/** A Japanese font that is not embedded, so that reading it takes the CMaps. Every glyph is one em wide. */
const font = (direction) => `<</Type/Font/Subtype/Type0/BaseFont/MS-Gothic/Encoding/UniJIS-UCS2-${direction}
  /DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/MS-Gothic/DW 1000
  /CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>
  /FontDescriptor<</Type/FontDescriptor/FontName/MS-Gothic/Flags 4/FontBBox[0 -120 1000 880]>>>>]>>`;

/** Operators that show text at a baseline, in the font H (across) or V (downwards). */
export const text = (words, x, y, { size = 10, font = "H" } = {}) =>
  `BT /${font} ${size} Tf ${x} ${y} Td <${Buffer.from(words, "utf16le").swap16().toString("hex")}> Tj ET\n`;

/** Operators that show a grey picture. */
export const picture = (x, y, width, height) =>
  `q ${width} 0 0 ${height} ${x} ${y} cm BI /W 2 /H 2 /CS /G /BPC 8 ID aZZa EI Q\n`;

/**
 * @param {string[]} pages each one's operators, already encoded for `filter` if that is given. `page` and `trailer` are
 * more entries, and `padding` more bytes. Each of `forms` is [entries, operators], drawn by /X0 Do, /X1 Do, …
 * /On and /Off name two layers, of which a viewer hides the second.
 */
export function rawPdf(pages, { page = "", trailer = "", padding = 0, filter = "", forms = [] } = {}) {
  const stream = (bytes, entries) => `<<${entries}/Length ${bytes.length}>>\nstream\n${bytes}\nendstream`;
  const [on, off, ...named] = Array.from({ length: 2 + forms.length }, (_, i) => `${6 + 2 * pages.length + i} 0 R`);
  const resources = `/Resources<</Font<</H 3 0 R/V 4 0 R>>/Properties<</On ${on}/Off ${off}>>
    /ExtGState<</Clear<</ca 0/CA 0>>/Solid<</ca 1/CA 1>>>>/XObject<<${named.map((form, i) => `/X${i} ${form}`).join("")}>>>>`;
  const objects = [
    `<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[${on} ${off}]/D<</OFF[${off}]>>>>>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${6 + 2 * i} 0 R`).join(" ")}]>>`,
    font("H"),
    font("V"),
    stream("x".repeat(padding), ""),
    ...pages.flatMap((operators, i) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 1200 1700]${resources}/Contents ${7 + 2 * i} 0 R${page}>>`,
      stream(deflateSync(operators).toString("latin1"), `/Filter[/FlateDecode${filter}]`),
    ]),
    "<</Type/OCG/Name(shown)>>",
    "<</Type/OCG/Name(hidden)>>",
    ...forms.map(([entries, operators]) =>
      stream(operators, `/Subtype/Form${resources}${entries.replace("/Off", off)}`),
    ),
  ];
  let file = "%PDF-1.4\n";
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    index += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + end, "latin1");
}

/** The operators of one page with this table (criteria JSON), each cell on one line of text that is shrunk to fit. */
export function tablePage(table) {
  const { above, rows, below, widths } = layOut(table);
  const left = (column) => 50 + 11 * widths.slice(0, column).reduce((a, b) => a + b, 0);
  const top = (row) => 1600 - 20 * row;
  const cells = rows.flatMap((row, y) =>
    row.map((cell, x) => {
      if (!cell) return "";
      const width = left(x + cell.columns) - left(x);
      const words = cell.text.replaceAll("\n", " ");
      const label = text(words, left(x) + 3, top(y) - 14, {
        size: Math.min(10, (width - 6) / words.length).toFixed(2),
      });
      return `${left(x)} ${top(y)} ${width} ${-20 * cell.rows} re S\n${label}`;
    }),
  );
  const lines = (texts, row) => texts.map((line, i) => text(line, 50, top(row + i)));
  return [...lines(above, -4), ...cells, ...lines(below, rows.length + 1)].join("");
}

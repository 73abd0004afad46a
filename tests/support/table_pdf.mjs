// Prints a table as a ruled PDF with Chromium or LibreOffice Calc, in the manner of JMA's: merged tiers with vertical
// labels, raised marks, wrapped lines, and empty cells struck out. A large `size` (points) gives several pages.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { layOut } from "./table_layout.mjs";

const FONT = "BIZ UDPGothic";
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const withMarks = (text, open, close) => escaped(text).replace(/\*\d/g, `${open}$&${close}`);

function htmlOf({ above, rows, below, widths, headRows }, { size, hatched, repeatHead }) {
  const inline = (text) => withMarks(text, "<sup>", "</sup>").replaceAll("\n", "<br>");
  const stroke = (from, to) => `<line x1="${from}%" y1="100%" x2="${to}%" y2="0" stroke="black" stroke-width=".5"/>`;
  const strokes = hatched ? Array.from({ length: 50 }, (_, i) => stroke(2 * i, 2 * i + 2)).join("") : stroke(0, 100);
  const cell = ({ text, rows, columns, vertical }) => {
    const content = vertical ? `<span>${text}</span>` : inline(text) || `<svg>${strokes}</svg>&nbsp;`;
    return `<td rowspan="${rows}" colspan="${columns}" class="${vertical ? "tier" : ""}">${content}</td>`;
  };
  const section = (part) => part.map((row) => `<tr>${row.filter(Boolean).map(cell).join("")}</tr>`).join("");
  const head = repeatHead ? headRows : 0;
  return `<!doctype html><html lang="ja"><meta charset="utf-8"><style>
    body { font: ${size}pt/1.25 "${FONT}"; margin: 0 } p { margin: 0 } h1 { font-size: 1.4em; text-align: center }
    table { border-collapse: collapse; table-layout: fixed; width: 100% }
    td { border: 1px solid; padding: 1px 2px; position: relative } svg { position: absolute; inset: 0; width: 100%; height: 100% }
    .tier { background: #303; border-color: black; color: white; text-align: center } .tier span { writing-mode: vertical-rl; white-space: nowrap }
    </style><h1>${above[0]}</h1>${above
      .slice(1)
      .map((line) => `<p align="right">${line}</p>`)
      .join("")}
    <table>${widths.map((width) => `<col width="${width}%">`).join("")}
    <thead>${section(rows.slice(0, head))}</thead><tbody>${section(rows.slice(head))}</tbody></table>
    ${below.map((line) => `<p>${inline(line)}</p>`).join("")}`;
}

/** @param browser Playwright's Chromium @param table criteria JSON @returns {Promise<Buffer>} */
export async function printWithChromium(browser, table, { size = 6, hatched = false, repeatHead = false } = {}) {
  const page = await browser.newPage();
  try {
    await page.setContent(htmlOf(layOut(table), { size, hatched, repeatHead }));
    return await page.pdf({
      format: "A4",
      landscape: Boolean(table.regional),
      margin: { top: "12mm", bottom: "15mm", left: "12mm", right: "12mm" },
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: "<p></p>",
      footerTemplate: '<p style="font-size: 8pt; margin: auto">- <span class="pageNumber"></span> -</p>',
    });
  } finally {
    await page.close();
  }
}

function spreadsheetOf({ above, rows, below, widths, headRows }, { size, repeatHead }) {
  const paragraphs = (text) =>
    withMarks(text, '<text:span text:style-name="raised">', "</text:span>").replace(/^.*$/gm, "<text:p>$&</text:p>");
  const cell = (place) => {
    if (!place) return "<table:covered-table-cell/>";
    const style = place.style ?? (place.vertical ? "tier" : place.text ? "ruled" : "struck");
    return `<table:table-cell table:style-name="${style}" table:number-rows-spanned="${place.rows}"
      table:number-columns-spanned="${place.columns}">${paragraphs(place.text)}</table:table-cell>`;
  };
  // Calc does not fit a row's height to its merged cells.
  const linesIn = (place, x) => {
    const ems = (widths.slice(x, x + place.columns).reduce((a, b) => a + b) * 5.1) / size - 2;
    return place.text.split("\n").reduce((sum, line) => sum + Math.ceil(line.length / ems), 0) / place.rows;
  };
  const heightOf = (row) => Math.ceil(Math.max(1, ...row.map((place, x) => (place ? linesIn(place, x) : 0))));
  const row = (places) =>
    `<table:table-row table:style-name="r${heightOf(places)}">${places.map(cell).join("")}</table:table-row>`;
  const line = (text) =>
    row(widths.map((_, x) => (x ? null : { text, rows: 1, columns: widths.length, style: "plain" })));
  const style = (name, family, body) =>
    `<style:style style:name="${name}" style:family="${family}">${body}</style:style>`;
  const cellStyle = (name, more) =>
    style(
      name,
      "table-cell",
      `<style:table-cell-properties fo:wrap-option="wrap" style:vertical-align="middle" ${more}/>
      <style:text-properties fo:font-family="${FONT}" style:font-family-asian="${FONT}" fo:font-size="${size}pt"
        style:font-size-asian="${size}pt" style:language-asian="ja" style:country-asian="JP"/>`,
    );
  const border = 'fo:border="0.5pt solid #000000"';
  const styles = [
    ...widths.map((width, x) =>
      style(`c${x}`, "table-column", `<style:table-column-properties style:column-width="${width * 1.8}mm"/>`),
    ),
    ...Array.from({ length: 20 }, (_, n) =>
      style(`r${n}`, "table-row", `<style:table-row-properties style:row-height="${n * size * 1.15 + 4}pt"/>`),
    ),
    style("raised", "text", '<style:text-properties style:text-position="super 58%"/>'),
    cellStyle("plain", ""),
    cellStyle("ruled", border),
    cellStyle("struck", `${border} style:diagonal-bl-tr="0.5pt solid #000000"`),
    cellStyle("tier", `${border} style:direction="ttb" fo:background-color="#f2e700"`),
    '<style:page-layout style:name="a4"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm" fo:margin="12mm"/></style:page-layout>',
  ];
  const spaces = Object.entries({
    office: "office",
    style: "style",
    text: "text",
    table: "table",
    fo: "xsl-fo-compatible",
  });
  const head = [...above.map(line), ...rows.slice(0, headRows).map(row)].join("");
  return `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${spaces.map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`).join(" ")}
      office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
    <office:automatic-styles>${styles.join("")}</office:automatic-styles>
    <office:master-styles><style:master-page style:name="Default" style:page-layout-name="a4"/></office:master-styles>
    <office:body><office:spreadsheet><table:table table:name="table">
    ${widths.map((_, x) => `<table:table-column table:style-name="c${x}"/>`).join("")}
    ${repeatHead ? `<table:table-header-rows>${head}</table:table-header-rows>` : head}
    ${rows.slice(headRows).map(row).join("")}${below.map(line).join("")}
    </table:table></office:spreadsheet></office:body></office:document>`;
}

/** @param table criteria JSON @returns {Promise<Buffer>} */
export async function printWithLibreOffice(table, { size = 6, repeatHead = false } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "kijun-calc-"));
  try {
    await writeFile(join(folder, "table.fods"), spreadsheetOf(layOut(table), { size, repeatHead }));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    await promisify(execFile)("soffice", [profile, "--headless", "--convert-to", "pdf", "table.fods"], { cwd: folder });
    return await readFile(join(folder, "table.pdf"));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

// Tables printed as ruled PDFs by two producers give back what was printed, and the extractor works in a browser.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { importFiles, kijun } from "../../site/tools/command.mjs";
import { PdfReader } from "../../site/tools/pdf_reader.mjs";
import { root } from "../../web/toolchain/node_module.mjs";
import { pdfjsInline } from "../../web/toolchain/pdfjs_inline.mjs";
import { rawPdf, tablePage } from "../support/raw_pdf.mjs";
import { committedTable, madeUpTown } from "../support/table_layout.mjs";
import { printWithChromium, printWithLibreOffice } from "../support/table_pdf.mjs";
import { newFolder } from "../support/tools.mjs";
import { launch, RUN_ALL } from "./harness.mjs";

const browser = await launch();
const reader = new PdfReader();
after(() => Promise.all([browser.close(), reader.close()]));

/** The path of the criteria JSON that the PDF gives. */
async function imported(pdf, ...options) {
  const folder = newFolder();
  writeFileSync(join(folder, "table.pdf"), pdf);
  const { stdout, stderr } = await importFiles([join(folder, "table.pdf"), "-o", folder, "--json", ...options], reader);
  assert.equal(stderr, "");
  const { files } = JSON.parse(stdout);
  assert.equal(files.length, 1);
  assert.deepEqual(
    files[0].problems.filter(({ kind }) => ["unread", "lost"].includes(kind)),
    [],
  );
  return files[0].written;
}

/** All that a table says. A space at which a line wrapped cannot be seen, and what was once mended no longer needs it. */
const contentOf = (table) =>
  JSON.parse(JSON.stringify(table, (key, value) => (key === "corrections" ? undefined : value)).replaceAll(" ", ""));

async function verdicts(area, inputs, ...options) {
  const { stdout } = await kijun(["eval", area, ...inputs, "--json", ...options]);
  return JSON.parse(stdout).results.map(({ code, status, zones, missing }) => ({ code, status, zones, missing }));
}

const cases = readFileSync(join(root, "tests/cases/tables.tsv"), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));

/** A prefecture whose regions share some cells and not others. */
function madeUpPrefecture() {
  const table = madeUpTown();
  const names = ["北部沿岸", "北部内陸", "南部沿岸", "離島"];
  table.regional = true;
  table.regions = names.map((name, i) => ({ name, district: ["北部", "北部", "南部", "離島"][i], code: `999${i}100` }));
  const row = (product, element, ...wordings) =>
    wordings.flatMap((wording, i) =>
      wording.split(", ").map((part) => ({ products: [product], regions: [names[i]], element, wording: part })),
    );
  const own = [
    ...row("05", "平均風速", "20m/s", "20m/s", "23m/s", "30m/s"),
    ...row("06", "", "12時間降雪の深さ30cm", "12時間降雪の深さ40cm", "12時間降雪の深さ40cm", ""),
    ...row("07", "有義波高", "6.0m", "", "5.0m", "5.0m"),
    ...row("15", "平均風速", "12m/s", "12m/s", "12m/s", "12m/s"),
  ];
  table.cells = [...own, ...table.cells.filter(({ products }) => ["14", "21", "22", "24"].includes(products[0]))];
  return table;
}

const producers = [
  { name: "Chromium", print: (table, options) => printWithChromium(browser, table, options), skip: false },
  { name: "LibreOffice", print: printWithLibreOffice, skip: !RUN_ALL && "only with --all" },
];

for (const { name: producer, print, skip } of producers) {
  for (const code of ["0140800", "0534600", "3130200", "4010000"]) {
    const table = committedTable(code);
    const town = table.regions[0].areas[0].name;

    test(`${town} printed by ${producer} gives the verdicts of the committed data`, { skip }, async () => {
      const file = await imported(await print(table));
      assert.deepEqual(contentOf(JSON.parse(readFileSync(file, "utf8"))), contentOf(table));
      const scenarios = new Set(cases.filter(([area]) => area === town).map(([, inputs]) => inputs));
      assert.ok(scenarios.size > 5);
      for (const scenario of scenarios) {
        const inputs = scenario === "-" ? [] : scenario.split(" ");
        assert.deepEqual(await verdicts(code, inputs, "--data", file), await verdicts(code, inputs), scenario);
      }
    });

    test(`${town} printed by ${producer} over several pages says the same`, { skip }, async () => {
      const sizes = RUN_ALL && producer === "Chromium" ? [8, 9, 10, 11, 12, 13, 14, 15] : [10, 13];
      for (const [i, size] of sizes.entries()) {
        const file = await imported(await print(table, { size, hatched: i % 2 === 0, repeatHead: i % 2 === 1 }));
        assert.deepEqual(contentOf(JSON.parse(readFileSync(file, "utf8"))), contentOf(table), `at ${size} points`);
      }
    });
  }

  test(`a prefecture's table printed by ${producer} gives each region its own, with no column map`, {
    skip,
  }, async () => {
    const table = madeUpPrefecture();
    const areas = table.regions.flatMap(({ name, code }) => ["--area", `${name}=${code}:${name}町`]);
    const file = await imported(await print(table, { size: 8 }), ...areas);
    const statuses = async (product, input) =>
      Promise.all(
        table.regions.map(
          async ({ code }) => (await verdicts(code, [input], "--data", file)).find((r) => r.code === product).status,
        ),
      );
    assert.deepEqual(await statuses("05", "wind=20"), ["met", "met", "not_met", "not_met"]);
    assert.deepEqual(await statuses("05", "wind=23"), ["met", "met", "met", "not_met"]);
    assert.deepEqual(await statuses("06", "snowfall_12h=30"), ["met", "not_met", "not_met", "no_criterion"]);
    assert.deepEqual(await statuses("07", "wave=5"), ["not_met", "no_criterion", "met", "met"]);
    assert.deepEqual(await statuses("15", "wind=12"), ["met", "met", "met", "met"]);
  });
}

test("a page opened from a file, offline, extracts what Node does and draws the page", async () => {
  const folder = newFolder();
  await build({
    entryPoints: [join(root, "site/js/pdf/browser.js")],
    outfile: join(folder, "pdf.js"),
    bundle: true,
    globalName: "pdf",
    plugins: [pdfjsInline],
    logLevel: "error",
  });
  writeFileSync(join(folder, "page.html"), '<!doctype html><meta charset="utf-8"><script src="pdf.js"></script>');
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(join(folder, "page.html")).href);

  const file = rawPdf(["", tablePage(madeUpTown())]);
  const seen = await page.evaluate(
    async (numbers) => {
      const bytes = Uint8Array.from(numbers);
      const canvas = document.createElement("canvas");
      const [geometry, cut] = await Promise.all([pdf.extractPdf(bytes), pdf.extractPdf(bytes.subarray(0, 900))]);
      const pages = await pdf.renderPdfPage(bytes, 2, canvas, 600);
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return {
        geometry,
        cut,
        pages,
        width: canvas.width,
        ink: data.filter((level) => level < 200).length / data.length,
      };
    },
    [...file],
  );
  assert.equal(seen.geometry, await reader.extract(file));
  assert.match(seen.geometry, /ためし町/);
  assert.match(seen.cut, /truncated/);
  assert.deepEqual([seen.pages, seen.width], [2, 600]);
  assert.ok(seen.ink > 0.01 && seen.ink < 0.3, `${seen.ink}`);
});

// ./run import on real PDFs, on odd ways of drawing, and on files that it must refuse.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { importFiles, kijun } from "../../site/tools/command.mjs";
import { PdfReader } from "../../site/tools/pdf_reader.mjs";
import { root } from "../../web/toolchain/node_module.mjs";
import { picture, rawPdf, tablePage, text } from "../support/raw_pdf.mjs";
import { committedTable } from "../support/table_layout.mjs";
import { newFolder, runTool } from "../support/tools.mjs";

const shared = join(root, "../shared/pdf");
const needsShared = { skip: !existsSync(shared) && "../shared is absent" };
const reader = new PdfReader();
after(() => reader.close());

function saved(bytes) {
  const path = join(newFolder(), "table.pdf");
  writeFileSync(path, bytes);
  return path;
}

async function cellsOf(path) {
  const { stdout, stderr } = await importFiles([path, "--cells", "--lang", "en"], reader);
  assert.equal(stderr, "");
  return JSON.parse(stdout).cells;
}

const textsOf = async (bytes) => (await cellsOf(saved(bytes))).map((cell) => cell.text);
const find = (cells, words, page) =>
  cells.find((cell) => cell.text === words && cell.line === page) ?? assert.fail(words);
const rowOf = (cells, { row }) => cells.filter((cell) => cell.row === row).map((cell) => cell.text);
const endOf = (cell) => cell.column + cell.columns;

async function refuses(bytes, cause) {
  const path = saved(bytes);
  const folder = newFolder();
  const { status, stderr } = await importFiles([path, "-o", folder, "--lang", "en"], reader);
  assert.equal(status, 2);
  assert.match(stderr, cause);
  assert.ok(stderr.includes(path), stderr);
  assert.deepEqual(readdirSync(folder), []);
}

/** Two cells side by side, from x = 100 to 200 and 300, and y = 100 to 200. */
const TWO_CELLS = "100 100 100 100 re 200 100 100 100 re S\n";
const iwami = tablePage(committedTable("3130200"));

test("the grid of spanning_cells.pdf agrees with its expected CSV", needsShared, async () => {
  const { default: papa } = await import("papaparse");
  const expected = papa.parse(readFileSync(join(shared, "spanning_cells.csv"), "utf8").trim()).data;
  const cells = await cellsOf(join(shared, "spanning_cells.pdf"));
  const ruled = cells.filter((cell) => cell.columns > 1 || rowOf(cells, cell).length > 1);
  const rows = [...new Set(ruled.map((cell) => cell.row))].map((row) => ruled.filter((cell) => cell.row === row));
  // The CSV writes a merged cell as its text, then one empty field for each more column of its table that it covers.
  const fields = (row, i) => {
    const columns = row.length > 1 ? row : rows[i + 1];
    const covers = (cell) => columns.filter(({ column }) => column >= cell.column && column < endOf(cell));
    return row.flatMap((cell) => covers(cell).map((_, n) => (n ? "" : cell.text)));
  };
  assert.deepEqual(rows.map(fields), expected);
});

test("JMA's Excel export comes out with its merged cells, wrapped lines and vertical text", needsShared, async () => {
  const cells = await cellsOf(join(shared, "jma_format_j.pdf"));
  const depth = find(cells, "深さ(km)", 1);
  assert.equal(depth.rows, 2);
  assert.deepEqual(rowOf(cells, depth).slice(2), ["F5.2", "深さフリーの条件で計算した時の震源の深さ(km)"]);
  assert.deepEqual(rowOf(cells, find(cells, "西暦", 5)), [
    "ヘッダー",
    "西暦",
    "月",
    "日",
    "時",
    "分",
    "秒",
    "標準誤差(秒)",
  ]);
  const onset = find(cells, "発現時", 8);
  assert.deepEqual([onset.column, endOf(onset)], [find(cells, "(日)", 8).column, endOf(find(cells, "(秒)", 8))]);
  assert.equal(find(cells, "最大加速度(合成値)", 8).rows, 2);
  assert.ok(cells.some((cell) => cell.text.includes("cm/s<sup>2</sup>")));
});

test(
  "JMA's flood bulletin comes out though its fonts are not embedded, with kanji for radicals",
  needsShared,
  async () => {
    const cells = await cellsOf(join(shared, "jma_flood_sample_VXKO.pdf"));
    assert.equal(find(cells, "受け持ち区間", 2).rows, 9);
    assert.equal(find(cells, "観測所名", 2).rows, 2);
    assert.deepEqual(rowOf(cells, find(cells, "144.9", 2)), [
      "レベル4\n氾濫危険水位<sup>※</sup>",
      "144.9",
      "48.6",
      "23.1",
    ]);
    assert.deepEqual(rowOf(cells, find(cells, "水位", 3)), ["水位危険度レベル", "水位", "求める行動の段階"]);
    assert.deepEqual(
      cells.filter((cell) => /[\u2E80-\u2FDF\uFFFD]/.test(cell.text)),
      [],
    );
  },
);

test("a font that writes downwards is read in columns from the right", async () => {
  const columns = text("特別", 160, 180, { font: "V" }) + text("警報", 148, 180, { font: "V" });
  assert.deepEqual(await textsOf(rawPdf([TWO_CELLS + columns + text("暴風", 250, 180, { font: "V" })])), [
    "特別警報",
    "暴風",
  ]);
});

test("a turned page, and a table drawn sideways, read as upright ones do", async () => {
  const page = TWO_CELLS + text("陸上", 110, 150) + text("海上", 210, 150);
  assert.deepEqual(await textsOf(rawPdf([page], { page: "/Rotate 90" })), ["陸上", "海上"]);
  assert.deepEqual(await textsOf(rawPdf([`0 1 -1 0 600 0 cm ${page}`])), ["陸上", "海上"]);
});

test("one string that is spaced across two cells is parted, and raised text is marked", async () => {
  const page = `${TWO_CELLS} 90 Tc ${text("58", 150, 150)} 0 Tc 4 Ts ${text("*1", 260, 150, { size: 6 })}`;
  assert.deepEqual(await textsOf(rawPdf([page])), ["5", "8<sup>*1</sup>"]);
});

test("text that a reader does not see is not read", async () => {
  const unseen = [
    `q 3 Tr ${text("不可視", 110, 180)} Q`,
    `q 1 g ${text("白", 110, 165)} Q`,
    `q 0 0 50 50 re W n ${text("枠外", 110, 135)} Q`,
    `${text("旧値", 110, 120)} q 1 g 105 115 40 15 re f Q`,
    `q .7 .7 -.7 .7 150 110 cm ${text("見本", 0, 0)} Q`,
  ];
  const shown = `${text("陸上", 110, 150)} 205 105 90 90 re f 1 g ${text("海上", 210, 150)}`;
  assert.deepEqual(await textsOf(rawPdf([TWO_CELLS + unseen.join("\n") + shown])), ["陸上", "海上"]);
});

test("nor is text in a hidden layer, text that only clips, or text outside its group's box", async () => {
  const [stale, sea] = [text("旧値", 110, 180), text("海上", 210, 150)];
  const [page, group] = ["/BBox[0 0 1200 1700]", "/Group<</S/Transparency>>"];
  const cases = [
    [`/OC /Off BDC ${stale} EMC /OC /On BDC ${sea} EMC`],
    [`/OC /Off BDC /Span BMC EMC /OC /On BDC ${stale} EMC EMC ${sea}`],
    [`${sea} /OC /Off BDC 150 100 m 150 200 l S 1 g 205 105 90 90 re f EMC`],
    [`/X0 Do ${sea}`, `${page}/OC /Off`, stale],
    [`q 7 Tr ${stale} Q ${sea}`],
    [`q 7 Tr ${sea} 205 105 90 90 re f Q`],
    [`q /Clear gs 1 Tr ${stale} 4 Tr ${stale} Q q 4 Tr ${sea} Q`],
    ["/X0 Do", `/BBox[200 100 300 200]${group}`, stale + sea],
    ["/X0 Do", `/Matrix[1 0 0 1 100 0]/BBox[100 100 200 170]${group}`, stale + text("海上", 110, 150)],
    [`q /Clear gs /X0 Do Q ${sea}`, page + group, `/Solid gs ${stale}`],
  ];
  for (const [operators, ...form] of cases) {
    const pdf = rawPdf([TWO_CELLS + text("陸上", 110, 150) + operators], { forms: form.length ? [form] : [] });
    assert.deepEqual(await textsOf(pdf), ["陸上", "海上"], operators + form);
  }
});

test("words in a hidden layer change no verdict", async () => {
  const folder = newFolder();
  const { stdout } = await importFiles(
    [join(root, "tests/cases/import/hidden_layer.pdf"), "-o", folder, "--json"],
    reader,
  );
  const [area] = JSON.parse(stdout).files[0].areas;
  const judged = await kijun(["eval", area, "wind=14", "snowing=no", "--data", folder, "--json"]);
  assert.equal(JSON.parse(judged.stdout).results.find(({ code }) => code === "15").status, "met");
});

test("a picture or a drawn letter in a cell does not pass for an empty cell", async () => {
  const label = TWO_CELLS + text("暴風雪警報の基準", 110, 150);
  assert.equal((await textsOf(rawPdf([label + picture(210, 140, 40, 12)])))[1], "\uFFFD");
  assert.equal((await textsOf(rawPdf([`${label} 210 140 m 215 160 220 160 225 140 c f`])))[1], "\uFFFD");
  assert.equal((await textsOf(rawPdf([label + picture(201, 101, 98, 98)])))[1], "");
});

test("a scan says that it is one, even with recognised text hidden under it", async () => {
  await refuses(rawPdf([picture(0, 0, 1200, 1700)]), /Page 1 of the PDF is a scanned picture/);
  await refuses(
    rawPdf([iwami, `${picture(0, 0, 1200, 1700)} 3 Tr ${text("暴風".repeat(60), 0, 900, { size: 5 })}`]),
    /Page 2 .* scanned/,
  );
});

test("a truncated, damaged or encrypted file gets its cause", async () => {
  const whole = rawPdf([iwami]);
  for (const length of [100, whole.length >> 1, whole.length - 8])
    await refuses(whole.subarray(0, length), /truncated/);
  await refuses(Buffer.concat([whole, Buffer.from("9 0 obj\n<<")]), /truncated/);
  await refuses("%PDF-1.4\nnothing\n%%EOF", /damaged/);
  const middle = whole.lastIndexOf("endstream") - 1500;
  await refuses(Buffer.from(whole).fill(0xff, middle, middle + 40), /damaged/);
  const key = `<${"ab".repeat(32)}>`;
  const trailer = `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`;
  await refuses(rawPdf([iwami], { trailer }), /encrypted with a password/);
});

test("another document altogether gets its cause", async () => {
  await refuses("<html>Not Found</html>", /named as a PDF, but is not one/);
  await refuses("", /named as a PDF, but is not one/);
  await refuses(rawPdf([""]), /has no text/);
  await refuses(rawPdf([text("お知らせ", 100, 100)]), /no ruled table/);
  await refuses(
    rawPdf([TWO_CELLS + text("品名", 110, 150) + text("数量", 210, 150)]),
    /does not look like one of JMA's tables/,
  );
});

test("200 pages and 32 MB are read, and one more of either is refused", async () => {
  const page = TWO_CELLS + text("陸上", 110, 150);
  assert.equal((await cellsOf(saved(rawPdf([...Array(199).fill(""), page]))))[0].line, 200);
  await refuses(rawPdf(Array(201).fill(page)), /limit of 200 pages/);
  const spare = 30 << 20;
  const padding = spare + (32 << 20) - rawPdf([page], { padding: spare }).length;
  assert.deepEqual(await textsOf(rawPdf([page], { padding })), ["陸上", ""]);
  await refuses(rawPdf([page], { padding: padding + 1 }), /limit of 32 MB/);
});

test("a small file that unpacks to gigabytes is stopped at the cap on memory, and the next is read", async (t) => {
  const capped = new PdfReader({ megabytes: 200 });
  t.after(() => capped.close());
  // Each pair of bytes stands for 128 spaces.
  const bomb = rawPdf([Buffer.alloc(32 << 20, "\x81 ", "latin1")], { filter: "/RunLengthDecode" });
  assert.match(await capped.extract(bomb), /too_complex/);
  assert.match(await capped.extract(rawPdf([TWO_CELLS + text("陸上", 110, 150)])), /陸上/);
});

test("a batch takes PDFs and texts together, and a bad file does not stop the rest", async () => {
  const folder = newFolder();
  const files = { "bad $& <1>.pdf": rawPdf([iwami]).subarray(0, 900), "岩美町 download": rawPdf([iwami]) };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const args = [
    ...Object.keys(files),
    "absent.pdf",
    join(root, "assets/criteria/0140800.json"),
    "-o",
    "out",
    "--lang",
    "en",
  ];
  const { status, stdout, stderr } = await runTool("import", args, folder);
  assert.equal(status, 2);
  assert.ok(stderr.includes("bad $& <1>.pdf: The PDF is truncated"), stderr);
  assert.match(stderr, /absent.pdf/);
  assert.match(stdout, /岩美町 download/);
  assert.deepEqual(readdirSync(join(folder, "out")), ["0140800.json", "3130200.json"]);
});

test("the bare command points to the extractor", async () => {
  const { stderr } = await kijun(["import", saved(rawPdf([iwami])), "-o", newFolder(), "--lang", "en"]);
  assert.match(stderr, /Import it with \.\/run import/);
});

// Lays criteria JSON out as JMA lays out its tables, for the producers in table_pdf.mjs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";

const TIERS = {
  特別警報: {
    33: "レベル5大雨",
    39: "レベル5土砂災害",
    38: "レベル5高潮",
    35: "暴風",
    32: "暴風雪",
    36: "大雪",
    37: "波浪",
  },
  危険警報: { 43: "レベル4大雨", 49: "レベル4土砂災害", 48: "レベル4高潮" },
  警報: {
    "03": "レベル3大雨",
    "09": "レベル3土砂災害",
    "08": "レベル3高潮",
    "05": "暴風",
    "02": "暴風雪",
    "06": "大雪",
    "07": "波浪",
  },
  注意報: {
    ...{
      10: "レベル2大雨",
      29: "レベル2土砂災害",
      19: "レベル2高潮",
      15: "強風",
      13: "風雪",
      12: "大雪",
      16: "波浪",
      14: "雷",
    },
    ...{ 17: "融雪", 20: "濃霧", 21: "乾燥", 22: "なだれ", 23: "低温", 24: "霜", 25: "着氷", 26: "着雪" },
  },
};
const tierOf = ({ products }) => Object.keys(TIERS).find((tier) => products[0] in TIERS[tier]);
const labelOf = (cell) => cell.products.map((code) => TIERS[tierOf(cell)][code]).join("・");

/** The committed table of that name. */
export const committedTable = (name) => JSON.parse(readFileSync(join(root, `assets/criteria/${name}.json`), "utf8"));

/** A fictional town's table. `wordings` replaces the wording of a product's first cell: {"05": "21m/s"}. */
export function madeUpTown({ name = "ためし町", code = "9999800", wordings = {} } = {}) {
  const table = committedTable("9999900");
  for (const [product, wording] of Object.entries(wordings)) {
    table.cells.find((cell) => cell.products.includes(product)).wording = wording;
  }
  table.rivers = table.rivers.replace(table.regions[0].areas[0].name, name);
  table.regions[0].areas = [{ code, name }];
  return table;
}

/** Hands out the same cell for the same key, so that the places which share a key are merged. */
function merger() {
  const cells = new Map();
  return (key, text, more) => cells.get(key) ?? cells.set(key, { text, ...more }).get(key);
}

const withBreaks = (wording) => wording.replace(/ (?=[②-⑨]|[1-9] |冬期:)/g, "\n");

function townRows(table) {
  const [region] = table.regions;
  const cell = merger();
  const head = Object.entries({
    府県予報区: table.forecast_area,
    一次細分区域: region.district,
    市町村等をまとめた地域: region.name,
  }).map(([label, name]) => [cell("town", region.areas[0].name), { text: label }, ...Array(3).fill({ text: name })]);
  const body = table.cells.map((source) => {
    const { products, element, zone, wording } = source;
    const value = { text: withBreaks(wording) };
    return [
      cell(tierOf(source), tierOf(source), { vertical: true }),
      cell(`${products}`, labelOf(source)),
      element ? cell(`${products} ${element}`, element) : value,
      zone ? { text: zone } : value,
      value,
    ];
  });
  return { head, body, widths: [9, 15, 21, 13, 42] };
}

function regionRows(table) {
  const cell = merger();
  const heading = (label, nameOf) => [
    ...Array(2).fill({ text: label }),
    ...table.regions.map((region) => cell(`${label} ${nameOf(region)}`, nameOf(region))),
  ];
  const head = [
    heading("発表官署", () => table.office),
    heading("府県予報区", () => table.forecast_area),
    heading("一次細分区域", (region) => region.district),
    heading("市町村等をまとめた地域", (region) => region.name),
  ];
  const body = [...new Set(table.cells.map(({ products }) => `${products}`))].map((row) => {
    const sources = table.cells.filter(({ products }) => `${products}` === row);
    const [first] = sources;
    const values = [];
    for (const { name } of table.regions) {
      const own = sources.filter(({ regions }) => regions?.includes(name) ?? true);
      const text = own.map(({ zone, wording }) => `${zone ?? ""} ${withBreaks(wording)}`.trim()).join(",\n");
      values.push(values.at(-1)?.text === text ? values.at(-1) : { text });
    }
    const label = labelOf(first) + (first.element ? `(${first.element})` : "");
    return [cell(tierOf(first), tierOf(first), { vertical: true }), { text: label }, ...values];
  });
  return { head, body, widths: [4, 16, ...table.regions.map(() => 80 / table.regions.length)] };
}

/**
 * {above, below: lines of text; widths: percentages; headRows; rows: for each place in each row, the cell that starts
 * there ({text, rows, columns, vertical}), or null where another covers it}. In a text, *1 is a raised mark.
 */
export function layOut(table) {
  const { head, body, widths } = table.regional ? regionRows(table) : townRows(table);
  const [rivers, annex] = table.rivers.split(" ");
  const places = [...head, ...body, [...Array(widths.length - 1).fill({ text: rivers }), { text: annex }]];
  const rows = places.map((row, y) =>
    row.map((cell, x) => {
      if (row[x - 1] === cell || places[y - 1]?.[x] === cell) return null;
      const count = (cells) => cells.filter((other) => other === cell).length;
      return { ...cell, columns: count(row), rows: count(places.map((other) => other[x])) };
    }),
  );
  const [year, month, day] = table.edition.split("-").map(Number);
  const above = [table.title + (table.fictional ? " (架空)" : ""), `令和${year - 2018}年${month}月${day}日現在`];
  if (!table.regional) above.push(`発表官署 ${table.office}`);
  const below = table.footnotes.map(({ mark, text }) => `*${mark} ${text}`);
  return { above, rows, below, widths, headRows: head.length };
}

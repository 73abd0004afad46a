// Writes a made-up nation for tests of scale: fictional names and codes, tables that all differ, annexes by office.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";

/** JMA's count of areas, and about as many 1 km cells as Japan has. */
export const WHOLE_NATION = { towns: 1805, cells: 400_000 };

const MODELS = ["0140800", "0534600", "3130200", "4010000"];
const KANJI = [..."霞虹暁朧凪雫茜翠碧藍琥珀瑠璃燕鴎鶯雉鯨蛍繭萩菫蓮楓椿柊葵杏柚棗灯笛琴鼓扇絹紬硯筆栞簾"];
const TOWNS_PER_OFFICE = 36;
const TOWNS_PER_ROW = 43;

let realCodes;

const word = (number) =>
  KANJI[number % KANJI.length] + KANJI[(number * 7 + Math.floor(number / KANJI.length)) % KANJI.length];
const officeOf = (town) => Math.floor(town / TOWNS_PER_OFFICE);

/** Codes start at 48, after the last real prefecture. */
export const nationTown = (town) => ({
  code: `${48 + officeOf(town)}${201 + (town % TOWNS_PER_OFFICE)}00`,
  name: `${word(town)}${town < KANJI.length ** 2 ? "" : "野"}${"市町村"[town % 3]}`,
});

/** The same town under a real municipality's code, which gives it a point on the map. The last few are second parts. */
export function placedTown(town) {
  realCodes ??= readFileSync(join(root, "assets/register.tsv"), "utf8").match(/^\d{7}/gm);
  const code = realCodes[town] ?? `${realCodes[(town * 27) % realCodes.length].slice(0, 5)}01`;
  return { ...nationTown(town), code };
}

/** Moves each kind of figure by the same amount in every tier, so that the tiers stay in order. */
export function nationTable(town, area = nationTown(town)) {
  const table = JSON.parse(readFileSync(join(root, `assets/criteria/${MODELS[town % MODELS.length]}.json`), "utf8"));
  const shifts = { "m/s": town % 7, cm: town % 23, "%": town % 5 };
  const shift = (_, figure, unit) => Number(figure) + shifts[unit] + unit;
  const [{ name: model }] = table.regions[0].areas;
  return {
    ...table,
    office: `${word(officeOf(town))}気象台`,
    forecast_area: `${word(officeOf(town))}県`,
    fictional: true,
    regions: [
      {
        name: `${word(Math.floor(town / 5))}地域`,
        district: ["北部", "南部"][Math.floor(town / 18) % 2],
        areas: [area],
      },
    ],
    cells: table.cells.map(({ corrections, ...cell }) => ({
      ...cell,
      wording: cell.wording.replace(/(\d+)(m\/s|cm|%)/g, shift),
    })),
    rivers: table.rivers.replace(model, area.name),
  };
}

function meshCode(row, column) {
  const parts = (at) => [Math.floor(at / 80), Math.floor((at % 80) / 10), at % 10];
  const [rows, columns] = [parts(row), parts(column)];
  return rows.map((part, i) => `${part}${columns[i]}`).join("");
}

const RAINS = Array.from({ length: 151 }, (_, mm) => mm);
const curves = new Map();
function curve(top) {
  if (!curves.has(top)) curves.set(top, RAINS.map((mm) => Math.round(top - (top * mm * mm) / 45000)).join());
  return curves.get(top);
}

const LEVELS = ["５大雨特別警報", "４大雨危険警報", "３大雨警報", "２大雨注意報"];
const soil = (title, top) => ({
  title,
  columns: RAINS.map((mm) => `60分雨量${mm}ミリの時の土壌雨量指数`),
  values: (noise) => curve(top + noise),
});
const ANNEXES = {
  "1_1": {
    title: "（別紙１－１）大雨の表面雨量指数基準値",
    columns: LEVELS.map((level) => `レベル${level}の表面雨量指数基準値`),
    values: (noise) => [40, 28, 16, 8].map((value) => value + (noise % 7)).join(),
  },
  "2_1": soil("（別紙２－１）レベル５土砂災害特別警報の基準値", 300),
  "2_2": soil("（別紙２－２）レベル４土砂災害危険警報の基準値", 200),
  "2_3": soil("（別紙２－３）レベル２土砂災害注意報の基準値", 100),
};

/** Towns are squares that touch, so that each has neighbours' cells in its share. */
function annexRows(town, cellsPerTown, values) {
  const side = Math.ceil(Math.sqrt(cellsPerTown));
  const { code } = nationTown(town);
  let rows = "";
  for (let cell = 0; cell < cellsPerTown; cell++) {
    const row = 4000 + Math.floor(town / TOWNS_PER_ROW) * side + Math.floor(cell / side);
    const column = 2800 + (town % TOWNS_PER_ROW) * side + (cell % side);
    rows += `${code},${meshCode(row, column)},${values((row * 31 + column * 17) % 61)}\r\n`;
  }
  return rows;
}

/**
 * Fills a folder for `kijun --data`. Each of the four annexes has at least `cells` cells in all.
 * With `placed`, the towns lie on the map, take the place of the built-in ones, and have no annexes.
 */
export function writeNation(folder, { towns, cells = 0, placed = false }) {
  mkdirSync(folder, { recursive: true });
  const all = Array.from({ length: towns }, (_, town) => town);
  for (const town of all) {
    const area = placed ? placedTown(town) : nationTown(town);
    writeFileSync(join(folder, `${area.code}.json`), JSON.stringify(nationTable(town, area)));
  }
  for (let office = 0; cells > 0 && !placed && office <= officeOf(towns - 1); office++) {
    for (const [name, { title, columns, values }] of Object.entries(ANNEXES)) {
      const rows = all
        .filter((town) => officeOf(town) === office)
        .map((town) => annexRows(town, Math.ceil(cells / towns), values));
      const top = `#件名:${title},更新日:令和8年5月28日\r\n二次細分区域コード,格子番号,${columns.join()}\r\n`;
      writeFileSync(join(folder, `${name}_office${office}.csv`), top + rows.join(""));
    }
  }
  return folder;
}

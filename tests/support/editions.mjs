// Made-up editions of tables and annexes, and seeded heaps of them with the result that the rule for editions must give.
import { madeUpTable } from "../cli/kijun.mjs";
import { meshCode } from "./soil_annex.mjs";

export const [OLD, NEW, NEWEST] = ["2026-05-28", "2027-05-27", "2028-05-25"];
export const [TOWN, NEIGHBOUR] = ["9800100", "9800200"];
const LEVELS = ["５大雨特別警報", "４大雨危険警報", "３大雨警報", "２大雨注意報"];
const dated = (edition) => (edition ? `,更新日:${edition}` : "");

/** 別紙1-1, from [cell, Level 3] pairs. */
export const surface = (edition, cells, area = TOWN) =>
  [
    `#件名:（別紙１－１）表面雨量指数基準${dated(edition)}`,
    `二次細分区域コード,格子番号,${LEVELS.map((level) => `レベル${level}の表面雨量指数基準値`)}`,
    ...cells.map(([cell, level3]) => `${area},${meshCode(cell)},90,80,${level3},5`),
    "",
  ].join("\r\n");

export const heights = (edition, height, area = TOWN) =>
  `#件名:（別紙４）高潮の基準値${dated(edition)}\n二次細分区域コード,海岸名,レベル４潮位,レベル５潮位,レベル４水位,レベル５水位\n${area},港,${height},9,,\n`;

export function regionalTable(edition, wind) {
  const areas = [
    { code: TOWN, name: "ためし町" },
    { code: NEIGHBOUR, name: "となり町" },
  ];
  return {
    ...madeUpTable({ edition, wind, regional: true }),
    regions: [{ name: "ためし地域", district: "東部", areas }],
  };
}

/** The table with its storm warning on land corrected to `wind`, and with these provisional criteria. */
export function corrected(table, wind, ...overlays) {
  const copy = structuredClone(table);
  const cell = copy.cells.find(({ products, zone }) => products.includes("05") && zone === "陸上");
  cell.corrections = [{ found: cell.wording, reason: "原本と照合" }];
  cell.wording = `${wind}m/s`;
  return overlays.length > 0 ? { ...copy, overlays } : copy;
}

export function seeded(seed) {
  let state = seed * 7919;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const shuffled = (items) =>
    items
      .map((item) => [below(1e6), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, shuffled };
}

/**
 * Bundles of files, each as {name: text}. A bundle is one file, or two tables that differ and so must stay together.
 * `clash` is the file that must be refused, if any; `wind`, `cells` and `height` are what must otherwise hold in TOWN.
 */
export function heapOf(seed) {
  const { below, shuffled } = seeded(seed);
  const numbers = shuffled(Array.from({ length: 40 }, (_, i) => i + 10));
  const file = (content) =>
    typeof content === "string"
      ? { [`f${numbers.pop()}.csv`]: content }
      : { [`f${numbers.pop()}.json`]: JSON.stringify(content) };
  const some = () =>
    shuffled([OLD, NEW, NEWEST])
      .slice(0, 1 + below(3))
      .sort();
  const bundles = [];
  const heap = { bundles };

  const own = some();
  const worked = own.length > 1 && below(2) === 0;
  for (const [i, edition] of own.entries()) {
    const table = madeUpTable({ edition, wind: worked ? 30 : 30 + i });
    const last = i === own.length - 1;
    const bundle = file(worked && i === 0 ? corrected(table, 27) : table);
    bundles.push(bundle);
    if (below(4) === 0) bundles.push(file(JSON.parse(Object.values(bundle)[0])));
    else if (last ? seed % 5 === 0 : !worked && below(2) === 0) {
      const other = file(madeUpTable({ edition, wind: 39 }));
      Object.assign(bundle, other);
      if (last) [heap.clash] = Object.keys(other);
    }
  }
  const regional = heap.clash ? [] : some().slice(below(2));
  for (const [i, edition] of regional.entries()) bundles.push(file(regionalTable(edition, 40 + i)));
  const ownWind = worked ? 27 : 29 + own.length;
  heap.wind = regional.at(-1) > own.at(-1) ? 39 + regional.length : ownWind;

  const editions = some();
  for (const [i, edition] of editions.entries()) {
    const pieces = Array.from({ length: 1 + below(3) }, () => shuffled([0, 1, 2, 3, 4, 5]).slice(0, 1 + below(5)));
    for (const piece of pieces)
      bundles.push(
        file(
          surface(
            edition,
            piece.map((cell) => [cell, 10 + i + cell]),
          ),
        ),
      );
    heap.cells = new Set(pieces.flat()).size;
    const last = i === editions.length - 1;
    if (last ? seed % 5 !== 1 : below(2) === 0) continue;
    bundles.push(file(surface(edition, [[pieces[0][0], 70]])));
    if (last) [heap.clash] = Object.keys(bundles.at(-1));
  }
  const dates = ["", ...some()].slice(below(2));
  for (const [i, edition] of dates.entries()) bundles.push(file(heights(edition, 1 + i)));
  heap.height = dates.length;
  return heap;
}

/** The heap's files in some order, in some number of folders or drops. */
export function groupsOf({ bundles }, seed) {
  const { below, shuffled } = seeded(seed);
  const groups = [];
  for (const bundle of shuffled(bundles)) {
    if (groups.length === 0 || below(3) < seed % 4) groups.push({});
    Object.assign(groups.at(-1), Object.fromEntries(shuffled(Object.entries(bundle))));
  }
  return groups;
}

/** The files inside kiosk.html or setup.html, by name. */
export const carriedBy = (html) =>
  new Map(
    Array.from(html.matchAll(/data-file="([^"]+)">([^<]*)</g), ([, name, text]) => [name, Buffer.from(text, "base64")]),
  );

/** The names of those files, given as [name, bytes], that hold the text, and of those inside them that do. */
export const holding = (files, text) =>
  [...files].flatMap(([name, bytes]) => [
    ...(Buffer.from(bytes).includes(text) ? [name] : []),
    ...(name.endsWith(".html") ? holding(carriedBy(Buffer.from(bytes).toString()), text) : []),
  ]);

/** Packed annexes as an earlier release wrote them, with a file's whole path. Both are ASCII, and under 128 bytes. */
export function withPath(packed, name, path) {
  const counted = (text) => String.fromCharCode(text.length) + text;
  const body = Buffer.from(
    packed.subarray(0, -4).toString("latin1").replaceAll(counted(name), counted(path)),
    "latin1",
  );
  const sum = Buffer.alloc(4);
  sum.writeInt32LE(body.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5));
  return Buffer.concat([body, sum]);
}

// The matrix, on the plain pages and in the first answers, against `kijun thresholds`.
// tests/ui/table_screen_test.cpp holds the screen to the same model.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { json, writeSite } from "./kijun.mjs";

const site = writeSite();
const areas = readdirSync(join(site, "area")).flatMap((name) => /^(\d{7})\.html$/.exec(name)?.[1] ?? []);
const { thresholds } = json("thresholds", ...areas);
const FIGURE_CODES = ["15", "05", "13", "02", "12", "06", "16", "07"];

/** Each cell's card, kind and whole text. */
const cellsIn = (html) =>
  [...html.matchAll(/<a class=(\w+) href="[./]*names\/(\w+)\.html" aria-label="([^"]*)"/g)].map(
    ([, kind, key, said]) => ({ kind, key, said }),
  );
const pageOf = (area) => readFileSync(join(site, `area/${area}.html`), "utf8");

test("the figures for wind, snow and waves are those of the command, zone by zone, and there are no others", () => {
  assert.equal(areas.length, 67);
  for (const area of areas) {
    const shown = cellsIn(pageOf(area))
      .filter(({ kind }) => kind === "figure")
      .flatMap(({ key, said }) => {
        const [, zones = "", value, unit] = /^[^（ ]+(?:（(.+)）)? ([\d.]+) (\S+)/.exec(said);
        return zones.split("、").map((zone) => `${key} ${zone} ${Number(value)} ${unit}`);
      });
    const rows = thresholds.filter((row) => row.area === area && FIGURE_CODES.includes(row.code));
    assert.deepEqual(
      shown.sort(),
      rows.map((row) => `${row.code} ${row.zone ?? ""} ${row.value} ${row.unit}`).sort(),
      area,
    );
  }
});

test("each figure in another cell's words is one of that product's, and each product with a figure has a cell", () => {
  let checked = 0;
  for (const area of areas) {
    const cells = cellsIn(pageOf(area));
    const rows = thresholds.filter((row) => row.area === area);
    for (const { code } of rows)
      assert.ok(
        cells.some(({ key }) => key === code),
        `${area} ${code}`,
      );
    for (const { key, said } of cells) {
      assert.ok(existsSync(join(site, `names/${key}.html`)), key);
      for (const [, value] of said.matchAll(/(-?[\d.]+)(?: ?(?:c?m\b|%|℃|hPa)|時間前)/g)) {
        assert.ok(
          rows.some((row) => row.code === key && row.value === Number(value)),
          `${area} ${said}`,
        );
        checked++;
      }
    }
  }
  assert.ok(checked > 1000);
});

test("the first answer has the cells of the plain page", () => {
  const folder = join(site, "first", readdirSync(join(site, "first"))[0]);
  for (const area of areas) {
    const { ja } = JSON.parse(readFileSync(join(folder, `${area}.json`), "utf8"));
    assert.deepEqual(cellsIn(ja), cellsIn(pageOf(area)), area);
  }
});

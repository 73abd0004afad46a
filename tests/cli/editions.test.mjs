// The newest edition wins, in --data and in `kijun import`, and a revised table keeps an official's work.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import {
  corrected,
  groupsOf,
  heapOf,
  heights,
  NEIGHBOUR,
  NEW,
  OLD,
  regionalTable,
  surface,
  TOWN,
} from "../support/editions.mjs";
import { json, kijun, madeUpTable, output, refusal, scratch, scratchFile } from "./kijun.mjs";

const data = (...groups) => groups.flatMap((files) => ["--data", scratch(files)]);
const town = { "town.json": madeUpTable() };
const windIn = (area, ...args) =>
  json("thresholds", area, ...args).thresholds.find(({ code, zone }) => code === "05" && zone === "陸上").value;
const said = (...args) => kijun(...args, "--lang", "en").stderr;
const cellsIn = (...args) => json("annex", TOWN, ...data(town), ...args).annexes["1-1"].count;
const bothOrders = (a, b) => [
  [a, b],
  [b, a],
];
const [FIRST_HALF, SECOND_HALF] = [
  [0, 1, 2],
  [2, 3],
].map((cells) =>
  surface(
    OLD,
    cells.map((cell) => [cell, 10]),
  ),
);

test("the newest table wins in either order, and the one that is set aside is named", () => {
  const editions = [
    { "old.json": madeUpTable({ edition: OLD, wind: 20 }) },
    { "new.json": madeUpTable({ edition: NEW, wind: 30 }) },
  ];
  for (const groups of bothOrders(...editions)) {
    assert.equal(windIn(TOWN, ...data(...groups)), 30);
    assert.match(
      said("show", TOWN, ...data(...groups)),
      /old\.json \(2026-05-28\) is set aside .*new\.json \(2027-05-27\)/,
    );
  }
});

test("a user's table goes before the built-in one of its date, and not before a newer one", () => {
  const iwami = (edition) => data({ "t.json": madeUpTable({ code: "3130200", name: "岩美町", wind: 31, edition }) });
  assert.equal(windIn("3130200", ...iwami(OLD)), 31);
  assert.equal(windIn("3130200", ...iwami("2026-05-01")), 20);
  assert.match(
    said("show", "3130200", ...iwami("2026-05-01")),
    /t\.json .* set aside where the built-in table of 岩美町/,
  );
});

test("a regional table replaces a town's own only if it is newer", () => {
  for (const [edition, wind] of [
    [NEW, 40],
    [OLD, 33],
  ]) {
    for (const groups of bothOrders(town, { "region.json": regionalTable(edition, 40) })) {
      assert.deepEqual([windIn(TOWN, ...data(...groups)), windIn(NEIGHBOUR, ...data(...groups))], [wind, 40]);
    }
  }
});

test("two tables of one date that differ are refused within a folder, and the later --data wins otherwise", () => {
  const [table, backup] = [{ "t.json": madeUpTable({ wind: 21 }) }, { "t - copy.json": madeUpTable({ wind: 22 }) }];
  const folder = scratch({ ...table, ...backup });
  for (const words of [["show", TOWN, "--data"], ["check"]])
    assert.match(refusal(...words, folder), /t - copy\.json and .*t\.json are tables of the same area and date/);
  assert.equal(windIn(TOWN, ...data(table, backup)), 22);
  assert.match(
    said("show", TOWN, ...data(table, backup)),
    /t\.json is set aside where .*t - copy\.json, of the same date/,
  );
  assert.equal(said("show", TOWN, ...data({ ...table, "same.json": table["t.json"] })), "");
});

test("the newest annex and the newest heights win, whatever they are called, and a file with no date is the oldest", () => {
  const files = {
    "1_1.csv": FIRST_HALF,
    "1_1 (1).csv": surface(NEW, [[7, 10]]),
    "annex-4.csv": heights("", 2),
    "annex-4 (1).csv": heights(OLD, 3),
  };
  const singly = Object.entries(files).map(([name, text]) => ({ [name]: text }));
  for (const groups of [[files], singly, singly.toReversed()]) {
    const { annexes, coasts } = json("annex", TOWN, ...data(town, ...groups));
    assert.deepEqual([annexes["1-1"].count, coasts[0].tide_4], [1, 3]);
    const notes = said("annex", TOWN, ...data(town, ...groups));
    assert.match(notes, /1_1\.csv \(2026-05-28\) is set aside where .*1_1 \(1\)\.csv/);
    assert.match(notes, /annex-4\.csv has no date, and is set aside/);
  }
});

test("annex files of one edition add up, and rows that disagree are refused with both files named", () => {
  for (const [a, b] of bothOrders({ "a.csv": FIRST_HALF }, { "b.csv": SECOND_HALF })) {
    assert.deepEqual([cellsIn(...data(a, b)), cellsIn(...data({ ...a, ...b }))], [4, 4]);
  }
  const groups = [{ "a.csv": FIRST_HALF }, { "b.csv": surface(OLD, [[2, 11]]) }];
  for (const args of [data(...groups), data(Object.assign({}, ...groups))])
    assert.match(refusal("areas", ...args), /a\.csv and .*b\.csv are of one edition, but disagree at 50340002/);
});

const real = ["2_2_iwami_transcribed.csv", "2_2_tottori_excerpt.csv"].map((name) =>
  join(root, "../shared/annex", name),
);
test("an excerpt leaves 岩美町 its 127 cells", { skip: !existsSync(real[0]) && "../shared is absent" }, () => {
  for (const [a, b] of bothOrders(...real))
    assert.equal(json("annex", "岩美町", "--data", a, "--data", b).annexes["2-2"].count, 127);
});

test("the same files in any order and grouping give the same tables and annexes, or the same refusal", () => {
  let refused = 0;
  for (let seed = 1; seed <= 15; seed++) {
    const heap = heapOf(seed);
    if (heap.clash) refused++;
    for (let order = 0; order < 4; order++) {
      const args = data(...groupsOf(heap, 4 * seed + order));
      const where = `seed ${seed}, order ${order}`;
      if (heap.clash) {
        assert.ok(refusal("annex", TOWN, ...args).includes(heap.clash), where);
        continue;
      }
      const { annexes, coasts } = json("annex", TOWN, ...args);
      const found = [windIn(TOWN, ...args), annexes["1-1"].count, coasts[0].tide_4];
      assert.deepEqual(found, [heap.wind, heap.cells, heap.height], where);
    }
  }
  assert.ok(refused >= 3 && refused <= 9);
});

/** Imports each group of files in its turn, and gives the folder and what was printed. */
function imported(...groups) {
  const out = scratch();
  const printed = groups.map((files) => {
    const paths = Object.entries(files).map(([name, content]) => scratchFile(name, content));
    return output("import", ...paths, "-o", out, "--lang", "en");
  });
  return { out, printed: printed.join("") };
}

const iwami = readFileSync(join(root, "assets/tables/iwami.txt"), "utf8");
const revisedIwami = iwami.replace("令和8年", "令和9年").replace("6.0m", "5.5m");

test("import keeps the newest table, in one call or in two, and in either order", () => {
  for (const [a, b] of bothOrders({ "old.txt": iwami }, { "new.txt": revisedIwami })) {
    for (const { out, printed } of [imported(a, b), imported({ ...a, ...b })]) {
      assert.match(readFileSync(join(out, "3130200.json"), "utf8"), /"2027-05-28".*"5\.5m"/s);
      assert.match(printed, /old\.txt .* is set aside|kept as .*3130200\.json\.bak/);
    }
  }
});

test("import loses no annex to another file of its name", () => {
  const named = (text) => ({ "1_1.csv": text });
  for (const [a, b] of bothOrders(FIRST_HALF, SECOND_HALF)) {
    const { out } = imported(named(a), named(b), named(b));
    assert.deepEqual([readdirSync(out), cellsIn("--data", out)], [["1_1 (2).csv", "1_1.csv"], 4]);
  }
  for (const [a, b] of bothOrders(FIRST_HALF, surface(NEW, [[7, 10]])))
    assert.equal(cellsIn("--data", imported(named(a), named(b)).out), 1);
  const { out } = imported(named(FIRST_HALF));
  const other = scratchFile("1_1.csv", surface(OLD, [[2, 11]]));
  assert.match(refusal("import", other, "-o", out), /disagree at 50340002/);
  assert.match(refusal("import", other, scratchFile("b.csv", FIRST_HALF), "-o", out), /1_1\.csv and .*b\.csv/);
  assert.deepEqual(readdirSync(out), ["1_1.csv"]);
});

test("a revised table keeps the corrections and provisional criteria that still apply, and the rest are named", () => {
  const overlays = [
    { since: "2026-06-01", until: "2026-06-02", reason: "前の地震", scaled: ["49"], percent: 70 },
    { since: "2026-07-01", reason: "見本地震", scaled: ["49"], percent: 80 },
  ];
  const table = corrected(
    JSON.parse(readFileSync(join(root, "assets/criteria/3130200.json"), "utf8")),
    21,
    ...overlays,
  );
  const waves = table.cells.find(({ products }) => products[0] === "07");
  Object.assign(waves, { wording: "6.5m", corrections: [{ found: "6.0m", reason: "原本と照合" }] });
  const [saved, revision] = [{ "saved.json": table }, { "new.txt": revisedIwami }];
  const ways = [imported(saved, revision), imported(revision, saved), imported(saved, revision, revision)];
  for (const { out, printed } of ways) {
    const { edition, cells, overlays: kept } = JSON.parse(readFileSync(join(out, "3130200.json"), "utf8"));
    assert.deepEqual([edition, kept, windIn("3130200", "--data", out)], ["2027-05-28", [overlays[1]], 21]);
    assert.equal(cells.find(({ products }) => products[0] === "07").wording, "5.5m");
    assert.match(printed, /corrected to “6\.5m”, but .* says “5\.5m”/);
    assert.match(printed, /前の地震.* are not carried over/);
  }
  const beside = [...data(saved), "--data", imported(revision).out];
  assert.equal(windIn("3130200", ...beside), 21);
  assert.match(
    said("show", "3130200", ...beside),
    /keeps corrections and provisional criteria of the edition before: 2/,
  );
});

test("the files that a folder's reading skips are named", () => {
  const others = { "2_2.xlsx": "PK\x03\x04", "old/2_2.tsv": "", "settings.json": { format: 1 } };
  const notes = said("show", TOWN, ...data({ ...town, ...others, ".hidden": "" }));
  assert.match(notes, /^kijun: .* skipped.*: 2_2\.xlsx, old\/2_2\.tsv, settings\.json\n$/);
  assert.match(refusal("areas", ...data({ "annexes.zip": "PK\x03\x04" })), /only annexes\.zip.*unpack a zip/);
});

test("a web page, a workbook or a zip given to --data is called what it is", () => {
  const cause = (name, content) => refusal("areas", "--data", scratchFile(name, content));
  for (const name of ["2_2.csv", "area.json", "page.html"])
    assert.match(cause(name, "<!DOCTYPE html>\n<html><title>気象庁</title>"), /saved web page/);
  for (const name of ["2_2.xlsx", "all.zip"]) assert.match(cause(name, "PK\x03\x04\x14\0"), /Workbooks and zip files/);
  assert.match(cause("kijun_3130200.pdf", "%PDF-1.7\n"), /PDF.*import/);
});

test("runoff figures with a decimal point stand as written, also after an export", () => {
  const file = join(root, "tests/cases/annex/runoff_with_decimals.csv");
  const exported = scratch();
  output("annex", "みほん町", "--data", file, "-o", exported);
  for (const path of [file, exported]) {
    const level3 = (index) =>
      json("eval", "みほん町", `runoff_index=${index}`, "surface_index=0", "--data", path).results.find(
        ({ code }) => code === "03",
      ).status;
    assert.deepEqual([3, 24.9, 25].map(level3), ["not_met", "not_met", "met"]);
  }
  const mixed = `${readFileSync(file, "utf8")}9999900,みほん町,40477738,99990001,みほん川,380,300,250,100,6,180,70,4\n`;
  assert.match(
    refusal("areas", "--data", scratchFile("r.csv", mixed)),
    /line 3 have a decimal point.*line 4 have none/,
  );
});

test("a height may be in a spreadsheet's scientific format", () => {
  const read = (height) => json("annex", TOWN, ...data({ ...town, "4.csv": heights(OLD, height) })).coasts[0].tide_4;
  assert.deepEqual(["1.8E+00", "1.850000e+00", "9.5E-01", "2E0"].map(read), [1.8, 1.85, 0.95, 2]);
  assert.match(refusal("areas", ...data({ "4.csv": heights(OLD, "1.8E+02") })), /"1\.8E\+02" .* is not a height/);
});

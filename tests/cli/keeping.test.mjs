// No command leaks a local path, or replaces or removes a file that it did not write or that has changed since.
import assert from "node:assert/strict";
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { carriedBy, heights, holding, NEIGHBOUR, OLD, surface, TOWN, withPath } from "../support/editions.mjs";
import { kijun, madeUpTable, output, refusal, scratch, scratchFile, writeSite } from "./kijun.mjs";

const PRIVATE = "private-desk";
const filesIn = (folder) =>
  new Map(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .sort()
      .map((name) => [name, readFileSync(join(folder, name))]),
  );
const namesIn = (folder) => [...filesIn(folder).keys()];
const hashedIn = (folder) => namesIn(folder).filter((name) => /^(static|data|first)\//.test(name));
const textOf = (...path) => readFileSync(join(...path), "utf8");
const withTown = (wind) => ["--data", scratchFile("t.json", madeUpTable({ wind }))];

const given = scratch({
  [`${PRIVATE}/t.json`]: madeUpTable(),
  [`${PRIVATE}/a.csv`]: surface(OLD, [[0, 10]]),
  [`${PRIVATE}/b.csv`]: surface(OLD, [[1, 10]]),
  [`${PRIVATE}/far.csv`]: surface(OLD, [[5000, 10]], NEIGHBOUR) + surface(OLD, [[6000, 10]], "3120100"),
  [`${PRIVATE}/1_3.csv`]: "#件名:（別紙１－３）\n二次細分区域コード,格子番号\n",
  [`${PRIVATE}/4.csv`]: heights(OLD, 2),
});
const site = join(scratch(), "site");
const written = kijun("site", "-o", site, "--data", given, "--lang", "en");

function copyOfSite() {
  const folder = join(scratch(), "site");
  cpSync(site, folder, { recursive: true });
  return folder;
}

test("only a file's own name is in a site, its kiosk and the exports", () => {
  const exports = scratch();
  const series = join(scratch({ [`${PRIVATE}/wind.csv`]: "time,wind\n2020-01-01T01:00,40\n" }), PRIVATE, "wind.csv");
  output("annex", TOWN, "--data", given, "-o", exports);
  output("replay", TOWN, series, "--data", given, "--csv", `${exports}/s.csv`, "--spans-csv", `${exports}/p.csv`);
  output("import", ...readdirSync(join(given, PRIVATE)).map((name) => join(given, PRIVATE, name)), "-o", exports);
  writeFileSync(join(exports, "thresholds.csv"), output("thresholds", "--csv", "--data", given));
  assert.deepEqual(holding([...filesIn(site), ...filesIn(exports)], PRIVATE), []);
  assert.ok(holding(filesIn(site), "4.csv").includes(`annex/${TOWN}.bin`));
});

test("writing a site says which annex rows its kiosk does not carry, and the kiosk records them", () => {
  assert.match(written.stderr, /not carry 2 rows of annex 1-1 \(far\.csv\).*\(2\): Tottori City, 9800200/);
  assert.match(String(carriedBy(textOf(site, "kiosk.html")).get("annexes-left-out.txt")), /^1-1\t2\t3120100 9800200/);
});

test("someone's own file is refused before anything is written", () => {
  for (const name of ["kiosk.html", "setup.html", "thresholds.csv", "sw.js", "area/3130200.html", "kiosk.html.gz"]) {
    const folder = scratch({ [name]: "mine" });
    assert.ok(refusal("site", "-o", folder).startsWith(`${join(folder, name)}: Kijun did not write this`), name);
    assert.deepEqual(filesIn(folder), new Map([[name, Buffer.from("mine")]]));
  }
});

test("nothing that a foreign files.txt lists is removed", () => {
  const folder = scratch({ "files.txt": "data/budget.csv\n", "data/budget.csv": "mine" });
  assert.match(refusal("site", "-o", folder), /files\.txt: Kijun did not write this/);
  assert.deepEqual(namesIn(folder), ["data/budget.csv", "files.txt"]);
});

test("a file that has been changed is not replaced, and not removed", () => {
  const folder = copyOfSite();
  appendFileSync(join(folder, `area/${TOWN}.html`), "<p>mine");
  const before = filesIn(folder);
  assert.match(refusal("site", "-o", folder, ...withTown(40)), /9800100\.html: It has been changed since/);
  assert.deepEqual(filesIn(folder), before);
  output("site", "-o", folder);
  assert.match(textOf(folder, `area/${TOWN}.html`), /mine$/);
  assert.ok(!existsSync(join(folder, `area/${TOWN}.en.html`)));
});

test("an update keeps the hashed files of the version before, and of no earlier one", () => {
  const folder = copyOfSite();
  const union = (...folders) => [...new Set(folders.flatMap(hashedIn))].sort();
  const [second, third] = [writeSite(...withTown(40)), writeSite(...withTown(41))];
  for (let again = 0; again < 2; again++) {
    output("site", "-o", folder, ...withTown(40));
    assert.deepEqual(hashedIn(folder), union(site, second));
  }
  output("site", "-o", folder, ...withTown(41));
  assert.deepEqual(hashedIn(folder), union(second, third));
  output("site", "-o", folder, ...withTown(41), "--drop-previous");
  assert.deepEqual(filesIn(folder), filesIn(third));
});

test("writing the same site again touches no file, and no compressed copy", () => {
  const folder = copyOfSite();
  for (const name of ["index.html.gz", "files.txt.br", "kijun-checksums.txt.gz"])
    writeFileSync(join(folder, name), "x");
  const stamps = () => namesIn(folder).map((name) => [name, statSync(join(folder, name), { bigint: true }).ctimeNs]);
  const before = stamps();
  output("site", "-o", folder, "--data", given);
  assert.deepEqual(stamps(), before);
});

test("an earlier release's folder is updated, loses its paths, and has its pages kept outside the site", () => {
  const folder = copyOfSite();
  rmSync(join(folder, "kijun-checksums.txt"), { force: true });
  const share = namesIn(folder).find((name) => name.endsWith(`${TOWN}.bin`));
  writeFileSync(join(folder, share), withPath(readFileSync(join(folder, share)), "4.csv", `/${PRIVATE}/4.csv`));
  writeFileSync(join(folder, "kiosk.html"), `changed by hand in ${PRIVATE}`);
  writeFileSync(join(folder, "data/budget.csv"), "mine");
  appendFileSync(join(folder, "files.txt"), "data/budget.csv\n");
  assert.deepEqual(holding(filesIn(folder), PRIVATE), [share, "kiosk.html"]);

  const { status, stderr } = kijun("site", "-o", folder, "--lang", "en");
  assert.equal(status, 0, stderr);
  assert.match(stderr, /kept in .*site\.bak/);
  assert.match(textOf(`${folder}.bak`, "kiosk.html"), /changed by hand/);
  assert.deepEqual(
    [folder, `${folder}.bak`].map((each) => existsSync(join(each, `area/${TOWN}.html`))),
    [false, true],
  );
  assert.deepEqual(holding(filesIn(folder), PRIVATE), []);
  assert.deepEqual(readFileSync(join(folder, share)), readFileSync(join(site, share)));
  assert.equal(textOf(folder, "data/budget.csv"), "mine");
  assert.equal(kijun("site", "-o", folder, "--home", "岩美町").stderr, "");
});

test("a record of checksums in its first format is understood", () => {
  const record = readFileSync(join(root, "tests/frozen/3/kijun-checksums.txt"));
  const [now, before] = ["static/app.0123456789ab.js", "static/app.ba9876543210.js"];
  const folder = scratch({ "kijun-checksums.txt": record, "kiosk.html": "a", [now]: "a", [before]: "a" });
  output("site", "-o", folder);
  assert.deepEqual(
    [now, before].map((name) => existsSync(join(folder, name))),
    [true, false],
  );
});

test("annex -o leaves another town's heights where they are, and keeps a copy of any other file", () => {
  const two = readFileSync(join(root, "tests/cases/annex/surge_of_two_towns.csv"));
  const folder = scratch({ "4_3130200.csv": two });
  assert.match(refusal("annex", "岩美町", "--data", folder, "-o", folder), /4_3130200\.csv: .*other towns' rows/);
  assert.deepEqual(filesIn(folder), new Map([["4_3130200.csv", two]]));

  const out = scratch({ "4_3130200.csv": "mine" });
  const run = () => kijun("annex", "岩美町", "--data", folder, "-o", out, "--lang", "en").stderr;
  assert.match(run(), /kept as .*4_3130200\.csv\.bak/);
  assert.equal(run(), "");
  assert.deepEqual([namesIn(out).length, textOf(out, "4_3130200.csv.bak")], [2, "mine"]);
});

test("a replay's exports keep a copy of the file that was there", () => {
  const folder = scratch({ "wind.csv": "time,wind\n2020-01-01T01:00,40\n", "a.csv": "mine", "b.csv": "mine too" });
  const [series, steps, spans] = ["wind.csv", "a.csv", "b.csv"].map((name) => join(folder, name));
  const run = () => kijun("replay", "岩美町", series, "--csv", steps, "--spans-csv", spans, "--lang", "en").stderr;
  assert.match(run(), /a\.csv\.bak.*\n.*b\.csv\.bak/);
  assert.equal(run(), "");
  assert.deepEqual([textOf(`${steps}.bak`), textOf(`${spans}.bak`), namesIn(folder).length], ["mine", "mine too", 5]);
});

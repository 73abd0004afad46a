// ./run fetch, against a mock on loopback only.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { kijun } from "../../site/tools/command.mjs";
import { rawPdf, tablePage } from "../support/raw_pdf.mjs";
import { shiftJis } from "../support/shift_jis.mjs";
import { committedTable } from "../support/table_layout.mjs";
import { AREA_LIST, annex, areaList, pageOf, smallSite, startMock, townPdf } from "./mock_jma.mjs";

const ASAHI = "kita/kijun_9999100.pdf";
const YUHI = "kita/kijun_9999200.pdf";
const MINAMI = "minami/kijun_9999300.pdf";
const ANNEX = "kita/1_3_kita.csv";

const reportOf = async (run) => JSON.parse((await run).stdout);
const statusesOf = (mock, file) => mock.requests.filter(({ name }) => name === file).map(({ status }) => status);
const causesOf = ({ failures }) => Object.fromEntries(failures.map(({ file, cause }) => [file, cause]));
const oneOffice = (files) => ({
  "index.html": pageOf(["kita.html"]),
  "kita.html": pageOf(Object.keys(files)),
  ...files,
});

async function stormWarning(mock, area, wind) {
  const { stdout } = await kijun(["eval", area, `wind@陸上=${wind}`, "--json", "--data", join(mock.folder, "data")]);
  return JSON.parse(stdout).results.find(({ code }) => code === "05").zones.陸上;
}

test("it follows the links, asking once for each and one at a time, and imports what it finds", async (t) => {
  const mock = await startMock(t, smallSite());
  const { status, stdout, stderr } = await mock.fetch();
  assert.equal(status, 0, stdout + stderr);
  assert.deepEqual(
    mock.requests.map(({ name }) => name),
    ["index.html", AREA_LIST, "kita.html", ASAHI, YUHI, ANNEX, "minami.html", MINAMI],
  );
  assert.ok(mock.requests.every(({ overlapped }) => !overlapped));
  assert.match(stderr, /\[kita 3\/4\] kita\/kijun_9999200.pdf: downloaded/);
  assert.match(stdout, /Coverage: 3 areas in 3 tables, and 1 annexes \(4 files downloaded, 0 unchanged\)/);
  assert.match(stdout, /minami 南見本地方: 1 areas in 1 tables, 0 annexes/);
  assert.deepEqual(readdirSync(join(mock.folder, "data")), [
    "1_3_kita.csv",
    "9999100.json",
    "9999200.json",
    "9999300.json",
  ]);
  assert.equal(await stormWarning(mock, "9999100", 22), "met");
  assert.equal(await stormWarning(mock, "9999200", 22), "not_met");
});

for (const validator of ["etag", "last-modified"]) {
  test(`by ${validator}, a second run downloads only what has changed, and keeps corrections to the rest`, async (t) => {
    const files = { ...smallSite(), [AREA_LIST]: areaList({ 3120101: "鳥取市北部" }) };
    const mock = await startMock(t, files, { validator });
    await mock.fetch();
    const corrected = join(mock.folder, "data/9999200.json");
    writeFileSync(corrected, readFileSync(corrected, "utf8").replace("23m/s", "22m/s"));
    files[ASAHI] = townPdf("あさひ町", { "05": "23m/s" });
    mock.requests.length = 0;

    const report = await reportOf(mock.fetch("--json"));
    assert.deepEqual(
      mock.requests.filter(({ status }) => status !== 304).map(({ name }) => name),
      [ASAHI],
    );
    assert.deepEqual([report.downloaded, report.unchanged, report.areas], [1, 3, 3]);
    assert.equal(await stormWarning(mock, "9999100", 22), "not_met");
    assert.equal(await stormWarning(mock, "9999200", 22), "met");
  });
}

test("it survives a 404, a 503, a cut connection and silence", async (t) => {
  const files = smallSite();
  const mock = await startMock(t, files);
  Object.assign(mock.faults, { [ASAHI]: [404], [YUHI]: [503, 503], [MINAMI]: ["cut"], [ANNEX]: ["silence"] });
  const run = await mock.fetch("--json", "--timeout", "3");
  assert.equal(run.status, 1);
  assert.deepEqual(causesOf(await reportOf(run)), { [ASAHI]: "the server answered HTTP 404" });
  assert.deepEqual(statusesOf(mock, ASAHI), [404]);
  assert.deepEqual(statusesOf(mock, YUHI), [503, 503, 200]);
  assert.equal(statusesOf(mock, MINAMI).at(-1), 206);
  assert.deepEqual(readFileSync(join(mock.folder, "downloads", MINAMI)), files[MINAMI]);
  assert.deepEqual(readdirSync(join(mock.folder, "data")), ["1_3_kita.csv", "9999200.json", "9999300.json"]);
});

test("killed in the middle of a file, it goes on from there when it is started again", async (t) => {
  const files = smallSite();
  const mock = await startMock(t, files);
  mock.faults[YUHI] = ["cut", () => first.child.kill("SIGKILL")];
  const first = mock.fetch();
  await first;
  assert.ok(!existsSync(join(mock.folder, "downloads", YUHI)));
  mock.requests.length = 0;

  assert.equal((await reportOf(mock.fetch("--json"))).areas, 3);
  assert.deepEqual(
    mock.requests.map(({ name, status }) => `${status} ${name}`),
    ["304 index.html", `404 ${AREA_LIST}`, `206 ${YUHI}`, `200 ${ANNEX}`, "200 minami.html", `200 ${MINAMI}`],
  );
  assert.deepEqual(readFileSync(join(mock.folder, "downloads", YUHI)), files[YUHI]);
});

test("half a file is thrown away if the site has since replaced it", async (t) => {
  const files = oneOffice({ [ANNEX]: annex.replace("あさひ", "むかしの") });
  const mock = await startMock(t, files);
  mock.faults[ANNEX] = ["cut"];
  assert.match(causesOf(await reportOf(mock.fetch("--json", "--retries", "0")))[ANNEX], /the connection failed/);
  files[ANNEX] = annex;
  assert.equal((await mock.fetch()).status, 0);
  assert.equal(readFileSync(join(mock.folder, "downloads", ANNEX), "utf8"), annex);
});

test("a site that tells no versions is downloaded again, and found unchanged", async (t) => {
  const mock = await startMock(t, oneOffice({ [ANNEX]: annex }), { validator: null });
  await mock.fetch();
  const { downloaded, unchanged } = await reportOf(mock.fetch("--json"));
  assert.deepEqual({ downloaded, unchanged }, { downloaded: 0, unchanged: 1 });
});

test("retries are bounded, and after five failures in a row it stops until the next run", async (t) => {
  const names = Array.from({ length: 7 }, (_, i) => `kita/${i}.csv`);
  const mock = await startMock(t, oneOffice(Object.fromEntries(names.map((name) => [name, annex]))));
  for (const name of names.slice(1, 6)) mock.faults[name] = [503, 503, 503];
  const { status, stdout } = await mock.fetch("--retries", "2");
  assert.equal(status, 1);
  assert.match(stdout, /Stopped after five failures in a row/);
  assert.deepEqual(
    names.map((name) => statusesOf(mock, name).length),
    [1, 3, 3, 3, 3, 3, 0],
  );
  assert.equal((await reportOf(mock.fetch("--json"))).annexes, 7);
  assert.equal(statusesOf(mock, names[0]).length, 1);
});

test("it pauses between requests, and for as long as the site asks", async (t) => {
  const mock = await startMock(t, oneOffice({ [ANNEX]: annex }));
  const times = [];
  const busy = (headers) => (response) => {
    times.push(performance.now());
    response.writeHead(429, headers).end();
  };
  mock.faults[ANNEX] = [busy({}), busy({ "retry-after": "1" }), busy({})];
  await mock.fetch("--pause", "0.1", "--retries", "2");
  assert.ok(times[1] - times[0] > 190 && times[2] - times[1] > 990, `${times}`);
});

test("a file that now fails, or has become an error page, stays as it was", async (t) => {
  const mock = await startMock(t, smallSite());
  await mock.fetch("kita");
  const errorPage = (response) => response.writeHead(200, { "content-type": "text/html" }).end("sorry");
  Object.assign(mock.faults, { [ASAHI]: [errorPage], [YUHI]: [500], [ANNEX]: ["silence"] });
  const report = await reportOf(mock.fetch("kita", "--json", "--retries", "0", "--timeout", "3"));
  assert.deepEqual(causesOf(report), {
    [ASAHI]: "the server sent a web page in place of the file",
    [YUHI]: "the server answered HTTP 500",
    [ANNEX]: "no answer for 3 seconds",
  });
  assert.equal(report.areas, 2);
  assert.equal(await stormWarning(mock, "9999100", 22), "met");
});

test("the report lists unread wording by frequency, and the files that could not be imported", async (t) => {
  const rare = "鐘が三度鳴った場合";
  const common = "月が青く見える場合";
  const mock = await startMock(
    t,
    oneOffice({
      [ASAHI]: townPdf("あさひ町", { "05": `20m/s ${rare}で3丁`, 15: `12m/s ${common}で2丁` }),
      "kita/cut.pdf": townPdf("ゆうひ町").subarray(0, 2000),
      [YUHI]: townPdf("ゆうひ町", { 15: `12m/s ${common}で2丁` }),
      "a/same.csv": annex,
      "b/same.csv": annex,
    }),
  );
  const { stdout } = await mock.fetch();
  assert.match(stdout, new RegExp(`first: 2\n +2  12m/s ${common}.*9999100.json\\)\n +1  20m/s ${rare}`));
  assert.match(stdout, /kita\/cut.pdf: The PDF is truncated/);
  assert.match(stdout, /b\/same.csv: imported to the same file as a\/same.csv/);
  assert.equal(JSON.parse(readFileSync(join(mock.folder, "report.json"), "utf8")).unread[0].count, 2);
});

test("a real town counts towards the country, unless its file bears another town's code", async (t) => {
  const iwami = rawPdf([tablePage(committedTable("3130200"))]);
  const mock = await startMock(t, oneOffice({ "kijun_3130200.pdf": iwami, "kijun_3120100.pdf": iwami }));
  const report = await reportOf(mock.fetch("--json"));
  assert.equal(report.municipalities.covered, 1);
  assert.ok(report.municipalities.all > 1700);
  assert.match(causesOf(report)["kijun_3120100.pdf"], /鳥取市/);
});

test("an annex is told by its first line, and any other CSV is skipped without failing the run", async (t) => {
  const annexes = {
    "kita/level_rain.csv": shiftJis(annex),
    "kita/utf16.csv": Buffer.from(`\ufeff,,\r\n${annex}`, "utf16le"),
  };
  const others = {
    "kita/2_2_kita.csv": shiftJis("二次細分区域コード,観測所\r\n9999100,あさひ\r\n"),
    "kita/notes.csv": "更新の記録\n別紙1-3を改めました\n",
    "kita/empty.csv": "",
  };
  const files = oneOffice({ ...annexes, ...others });
  const mock = await startMock(t, files);
  const { status, stdout } = await mock.fetch();
  assert.equal(status, 0, stdout);
  assert.match(stdout, /skipped, as their first line names no annex: 3\n {2}kita\/2_2_kita.csv\n/);
  assert.deepEqual(readdirSync(join(mock.folder, "data")), ["level_rain.csv", "utf16.csv"]);

  files["kita/notes.csv"] = annex.replace("格子番号", "格子");
  const report = await reportOf(mock.fetch("--json"));
  assert.deepEqual(report.skipped, ["kita/2_2_kita.csv", "kita/empty.csv"]);
  assert.deepEqual(Object.keys(causesOf(report)), ["kita/notes.csv"], "a damaged annex is a failure");
});

test("a renamed annex takes the place of its old file, and of no other", async (t) => {
  const rivers = "#件名:（別紙３）指定河川,更新日:令和8年5月28日\r\n9999100,あさひ町,あさひ川,あさひ橋\r\n";
  const files = oneOffice({ "z.csv": annex, "3.csv": rivers, "yuhi.csv": annex.replace("9999100", "9999200") });
  const mock = await startMock(t, files);
  assert.equal((await mock.fetch()).status, 0);
  Object.assign(files, oneOffice({ "level_rain.csv": annex.replace("53394611", "53394612") }));
  assert.match((await mock.fetch()).stdout, /z.csv is now called level_rain.csv/);
  assert.deepEqual(readdirSync(join(mock.folder, "data")), ["3.csv", "level_rain.csv", "yuhi.csv", "z.csv.bak"]);
  assert.deepEqual((await reportOf(mock.fetch("--json"))).retired, []);
});

test("a file that it did not write is kept as a copy, and a revised table keeps its provisional criteria", async (t) => {
  const files = { ...smallSite(), [AREA_LIST]: areaList({ 3120101: "鳥取市北部" }) };
  const mock = await startMock(t, files);
  const foreign = ["report.json", "data/area.json", `downloads/${ANNEX}`].map((name) => join(mock.folder, name));
  for (const path of foreign) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "mine");
  }
  const { stdout } = await mock.fetch();
  for (const path of foreign)
    assert.ok(stdout.includes(`${path}.bak`) && readFileSync(`${path}.bak`, "utf8") === "mine");

  const table = join(mock.folder, "data/9999100.json");
  const overlays = [{ since: "2026-07-01", reason: "見本地震", scaled: ["49"], percent: 80 }];
  writeFileSync(table, JSON.stringify({ ...JSON.parse(readFileSync(table, "utf8")), overlays }));
  files[ASAHI] = townPdf("あさひ町", { "05": "23m/s" });
  const { notes, copies } = await reportOf(mock.fetch("--json"));
  assert.match(notes.join(), /keeps corrections and provisional criteria/);
  assert.deepEqual([copies, JSON.parse(readFileSync(table, "utf8")).overlays], [[`${table}.bak`], overlays]);
});

test("JMA's area list comes too, so that a split city has all its parts", async (t) => {
  const north = rawPdf([
    tablePage(JSON.parse(JSON.stringify(committedTable("3130200")).replaceAll("岩美町", "鳥取市北部"))),
  ]);
  const files = oneOffice({ "north.pdf": north });
  const mock = await startMock(t, files);
  const data = join(mock.folder, "data");
  const partsOfTheCity = async () =>
    JSON.parse((await kijun(["areas", "鳥取市", "--all", "--json", "--data", data])).stdout).areas.map(
      ({ code }) => code,
    );

  const without = await mock.fetch();
  assert.match(without.stdout, /area list could not be fetched or read: .*404\nWithout that list/);
  assert.match(without.stdout, /north.pdf: .*鳥取市北部/);

  files[AREA_LIST] = areaList({ 3120101: "鳥取市北部", 3120102: "鳥取市南部" });
  assert.equal((await mock.fetch()).status, 0);
  assert.deepEqual(readdirSync(data), ["3120101.json", "area.json"]);
  assert.deepEqual(await partsOfTheCity(), ["3120101", "3120102"]);

  files[AREA_LIST] = '{"class20s": {}}';
  const damaged = await mock.fetch("--json");
  assert.equal(damaged.status, 0);
  assert.match((await reportOf(damaged)).area_list.cause, /not JMA's area.json/);
  assert.deepEqual(await partsOfTheCity(), ["3120101", "3120102"]);
});

test("a prefecture-wide table that came without the area list gets its municipalities when the list comes", async (t) => {
  const town = committedTable("3130200");
  const regions = ["鳥取地区", "八頭地区"].map((name) => ({ name, district: "東部" }));
  const cells = town.cells.filter(({ products }) => ["05", "15"].includes(products[0]));
  const table = { ...town, regional: true, regions, cells, footnotes: [] };
  const files = oneOffice({ "all.pdf": rawPdf([tablePage(table)]) });
  const mock = await startMock(t, files);
  const counts = async () => {
    const { tables, areas } = await reportOf(mock.fetch("--json"));
    return { tables, areas };
  };
  assert.deepEqual(await counts(), { tables: 1, areas: 1 }, "only 岩美町, whose own table names its region");
  files[AREA_LIST] = areaList({ 3120101: "鳥取市北部", 3120102: "鳥取市南部" });
  assert.deepEqual(await counts(), { tables: 1, areas: 3 });
  assert.deepEqual(readdirSync(join(mock.folder, "data")), [
    "area.json",
    "region-3120101.json",
    "region-3130200.json.bak",
  ]);
  assert.equal(await stormWarning(mock, "鳥取市南部", 22), "met");
});

test("it stays on its site and in its folder, and within its limits", async (t) => {
  const other = await startMock(t, { "x.csv": annex });
  const pages = Array.from({ length: 50 }, (_, i) => `kita/${i}.html`);
  const files = oneOffice({
    "moved.csv": "",
    "away.csv": "",
    "loop.csv": "",
    "huge.pdf": "",
    "..%2F..%2Fout.csv": annex,
  });
  for (const page of pages) files[page] = "";
  files["kita.html"] += pageOf([`${other.address}x.csv`, "../../up.csv", "/root.csv", ...pages]);
  const mock = await startMock(t, { ...files, "new.csv": annex });
  const redirect = (location) => (response) => response.writeHead(302, { location }).end();
  Object.assign(mock.faults, {
    "moved.csv": [redirect("new.csv")],
    "away.csv": [redirect(`${other.address}x.csv`)],
    "loop.csv": Array(9).fill(redirect("loop.csv")),
    "huge.pdf": [(response) => response.writeHead(200).end(Buffer.alloc((32 << 20) + 1))],
  });
  const causes = causesOf(await reportOf(mock.fetch("--json")));
  assert.deepEqual(Object.keys(causes), ["away.csv", "loop.csv", "huge.pdf", "kita/49.html"]);
  assert.match(causes["away.csv"], /redirected to another site/);
  assert.equal(causes["huge.pdf"], "over the limit of 32 MB");
  assert.match(causes["kita/49.html"], /limit of 50 pages/);
  assert.deepEqual(other.requests, []);
  assert.deepEqual(readdirSync(mock.folder), ["data", "downloads", "report.json"]);
  assert.ok(!readdirSync(join(mock.folder, "downloads")).some((name) => name.startsWith("huge")));
});

test("an office is named by its page or as the index prints it, in Shift_JIS too", async (t) => {
  const niigata = Buffer.concat([
    Buffer.from('<a href="n.html">'),
    Buffer.from("90568a838ca7", "hex"),
    Buffer.from("</a>"),
  ]);
  const mock = await startMock(t, {
    "index.html": Buffer.concat([Buffer.from(pageOf(["kita.html"])), niigata]),
    "n.html": "",
  });
  assert.equal((await mock.fetch("--list")).stdout, "kita  link\nn  新潟県\n");
  assert.equal((await mock.fetch("--list", "新潟", "N")).stdout, "n  新潟県\n");
  const { status, stdout } = await mock.fetch("新潟県");
  assert.equal(status, 1);
  assert.match(stdout, /No table or annex was fetched/);
  assert.deepEqual(statusesOf(mock, "kita.html"), []);
});

test("bad arguments, and an index that is of no use, get one line that names the cause", async (t) => {
  const files = smallSite();
  const mock = await startMock(t, files);
  const refuses = async (args, cause) => {
    const { status, stderr } = await mock.fetch(...args);
    assert.equal(status, 2);
    assert.match(stderr, cause);
    assert.equal(stderr.split("\n").length, 2);
  };
  await refuses(["--paws"], /--paws is not an option/);
  await refuses(["--retries", "many"], /--retries many: give a number from 0 to 10/);
  await refuses(["--from", "kijun"], /give an address that starts with http/);
  await refuses(["--data", "absent.json"], /absent.json: no such file/);
  writeFileSync(join(mock.folder, "file"), "");
  await refuses(["-o", join(mock.folder, "file")], /could not be saved/);
  assert.match((await mock.fetch("--help")).stdout, /tried only on a mock/);
  assert.deepEqual(mock.requests, []);

  await refuses(["nishi"], /no office nishi. It has: kita, minami/);
  files["index.html"] = "<p>moved</p>";
  await refuses([], /links to no office/);
  mock.faults["index.html"] = [404];
  await refuses(["--lang", "ja"], /目次ページ .* を取得できません: .*404/);
});

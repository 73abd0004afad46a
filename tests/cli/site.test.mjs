// `kijun site` and the local server. What the pages do in a browser is in tests/browser.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join, posix } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { serve } from "../../site/server.mjs";
import { buildFolder } from "../../web/toolchain/node_module.mjs";
import { PLAIN_PAGE_KB, plainPageKb } from "../support/sizes.mjs";
import { command, madeUpTable, output, refusal, scratch, scratchFile, writeSite } from "./kijun.mjs";

const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const namesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const hashOf = (folder, name, as = "hex") =>
  createHash("sha256")
    .update(readFileSync(join(folder, name)))
    .digest(as);
const hashes = (folder) => namesIn(folder).map((name) => `${name} ${hashOf(folder, name)}`);
const settingsOf = (folder) =>
  JSON.parse(
    read(
      folder,
      namesIn(folder).find((name) => name.startsWith("static/settings.")),
    ),
  );

const site = writeSite();

test("the same input gives the same bytes", () => assert.deepEqual(hashes(writeSite()), hashes(site)));

test("files are named by their hash, which the service worker also checks", () => {
  for (const name of namesIn(site).filter((each) => each.startsWith("static/"))) {
    assert.ok(name.includes(`.${hashOf(site, name).slice(0, 12)}.`), name);
  }
  const { files } = JSON.parse(/^self\.release=(.*);/.exec(read(site, "sw.js"))[1]);
  assert.ok(files.length > 20);
  for (const [name, integrity] of files) assert.equal(integrity, `sha256-${hashOf(site, name, "base64")}`);
});

test("every link of every page leads to a file or an anchor, and no text is missing", () => {
  for (const page of namesIn(site).filter((name) => /^(index|(area|class)\/.*)\.html$/.test(name))) {
    const html = read(site, page);
    assert.doesNotMatch(html, /\{\{\w|\[[a-z_]+\.[\w.]+\]/, page);
    for (const [, target] of html.matchAll(/(?:href|src)="?([^">\s]+)/g)) {
      if (target.startsWith("#")) assert.ok(html.includes(`id=${target.slice(1)}>`), `${page} ${target}`);
      else if (!target.startsWith("https://www.jma.go.jp/")) {
        assert.ok(existsSync(join(site, posix.dirname(page), target.split("#")[0])), `${page} ${target}`);
      }
    }
  }
});

test("a town's plain page has no script, and is at most 15 KB gzipped with its styles", () => {
  const pages = namesIn(site).filter((name) => /^area\/\d/.test(name));
  assert.equal(pages.length, 2 * 67);
  for (const page of pages) {
    assert.doesNotMatch(read(site, page), /<script|\son\w+=|\sstyle=/);
    assert.ok(plainPageKb(site, page) <= PLAIN_PAGE_KB, page);
  }
});

test("an English page gives the Japanese names too, and each page has a preview that says what it is", () => {
  const english = read(site, "area/3130200.en.html");
  assert.match(english, /<html lang="en">/);
  assert.match(english, /Storm Warning <span class=official lang=ja>暴風警報</);
  assert.match(english, /Tottori Local Meteorological Office[\s\S]*Tottori District[\s\S]*At the Koyama station/);
  assert.match(english, /og:description" content="Simulation.*28 May 2026.*20 m\/s/);
  assert.match(read(site, "area/1342100.html"), /og:description" content="シミュレーション.*25 m\/s（推定/);
  assert.doesNotMatch(english, /og:(url|image)/);
  const published = writeSite("--public-address", "https://example.org/a&b/index.html");
  assert.match(read(published, "area/3130200.html"), /og:url" content="https:..example.org.a&amp;b.area.3130200.html"/);
  const [, picture] = /og:image" content="https:..example.org.a&amp;b.([^"]+)/.exec(read(published, "index.html"));
  assert.ok(existsSync(join(published, picture)));
});

test("the site's thresholds are the command's, and neither they nor the class packs are stored in advance", () => {
  assert.equal(read(site, "thresholds.csv"), output("thresholds", "--csv"));
  assert.equal(namesIn(site).filter((name) => name.startsWith("class/")).length, 67);
  assert.doesNotMatch(read(site, "sw.js").split("\n")[0], /"class\/|"area\/|"first\/|thresholds/);
});

test("settings come from a file, with options laid over it", () => {
  const file = scratchFile("s.json", {
    format: 1,
    home: "0140800",
    idle_seconds: 30,
    towns: { 3130200: { contact: "総務課" } },
  });
  const folder = writeSite(
    ...[
      "--settings",
      file,
      "--home",
      "いわみ",
      "--languages",
      "en,ja",
      "--review-by",
      "2027-05-31",
      "--notice",
      "休止中",
    ],
    ...["--public-address", "https://example.org/kijun/", "--hazard-map", "https://example.org/map?a=1&b=2"],
  );
  assert.deepEqual(settingsOf(folder), {
    format: 1,
    languages: ["en", "ja"],
    idle_seconds: 30,
    home: "3130200",
    public_address: "https://example.org/kijun/",
    review_by: "2027-05-31",
    notice: "休止中",
    towns: { 3130200: { hazard_map: "https://example.org/map?a=1&b=2", contact: "総務課" } },
  });
  assert.match(read(folder, "area/3130200.html"), /href="https:\/\/example.org\/map\?a=1&amp;b=2".*総務課/);
  assert.match(read(folder, "index.html"), /preload.*strings-en\.[\s\S]*id="plain" href="area\/3130200.html"/);
  assert.ok(!namesIn(folder).some((name) => name.includes("strings-easy")));
});

test("bad settings are refused before anything is written", () => {
  const folder = join(scratch(), "site");
  const cause = (...args) => refusal("site", "-o", folder, ...args);
  assert.match(refusal("site"), /-o DIR/);
  assert.match(cause("--home", "札幌市"), /No table is loaded/);
  assert.match(
    cause("--settings", scratchFile("s.json", { format: 1, home: "0110000" })),
    /^0110000: The settings name/,
  );
  assert.match(cause("--languages", "ja,fr"), /one or more of ja, en and easy/);
  assert.match(cause("--idle", "soon"), /from 10 to 3600/);
  assert.match(cause("--contact", "総務課"), /need --home/);
  assert.match(cause("--home", "岩美町", "--hazard-map", "javascript:void(0)"), /hazard_map: Give an address/);
  assert.match(cause("--runtime", scratch({ "app.wasm": "" })), /^app.js: This one of the browser's files is missing/);
  assert.match(cause("--runtime", scratch({ "notes.txt": "" })), /The browser's files are not here/);
  assert.ok(!existsSync(folder));
});

test("writing again removes what is stale, and nothing that is the operator's", () => {
  const folder = writeSite("--data", scratchFile("t.json", madeUpTable()));
  for (const name of ["index.html.gz", "area/9800100.html.br", "area/own.html", "CNAME"])
    writeFileSync(join(folder, name), "x");
  output("site", "-o", folder, "--drop-previous");
  assert.deepEqual(namesIn(folder), [...namesIn(site), "area/own.html", "CNAME"].sort());
  assert.equal(readdirSync(join(folder, "data")).length, 1);
});

test("a write that fails halfway leaves the old site as it was", () => {
  const folder = writeSite();
  const before = hashes(folder).filter((line) => /^(index\.html|sw\.js|static|data)/.test(line));
  mkdirSync(join(folder, "area/9800100.html"));
  assert.match(
    refusal("site", "-o", folder, "--data", scratchFile("t.json", madeUpTable())),
    /9800100.html: Cannot be written/,
  );
  const after = hashes(folder);
  assert.deepEqual(
    before.filter((line) => !after.includes(line)),
    [],
  );
  assert.ok(!after.some((line) => line.includes(".part ")));
});

test("someone else's index.html is not replaced", () => {
  assert.match(refusal("site", "-o", scratch({ "index.html": "<h1>Town hall</h1>" })), /Kijun did not write this file/);
});

test("an installed command finds its runtime, and says so if there is none", () => {
  const prefix = scratch();
  cpSync(command, join(prefix, "bin/kijun"));
  cpSync(join(buildFolder(), "runtime"), join(prefix, "share/kijun/runtime"), { recursive: true });
  const run = () =>
    spawnSync(join(prefix, "bin/kijun"), ["site", "-o", "out", "--lang=en"], { cwd: prefix, encoding: "utf8" });
  assert.equal(run().status, 0);
  assert.deepEqual(hashes(join(prefix, "out")), hashes(site));
  rmSync(join(prefix, "share"), { recursive: true });
  assert.match(run().stderr, /The browser's files are not here/);
});

test("the server gives the site's files, compressed where it can, and nothing outside it", async (t) => {
  const folder = scratch({ "outside.txt": "x", "site/index.html": "plain", "site/index.html.gz": gzipSync("packed") });
  const { url, close } = await serve(join(folder, "site"), { base: "/town/" });
  t.after(close);
  assert.equal(await (await fetch(url)).text(), "packed");
  assert.equal(await (await fetch(url, { headers: { "accept-encoding": "identity" } })).text(), "plain");
  assert.equal((await fetch(url, { method: "POST" })).status, 405);
  for (const path of ["/index.html", "/town/../outside.txt", "/town/%2e%2e/outside.txt", "/town/%", "/town/none"]) {
    const response = await new Promise((resolve) => get(url, { path }, resolve));
    assert.equal(response.resume().statusCode, 404, path);
  }
});

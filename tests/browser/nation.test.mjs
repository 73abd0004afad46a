// A site for a made-up nation: three offices by default, and with KIJUN_ALL 1,805 tables and 400,000 cells.
// How time and size grow is measured by tests/bench/site.bench.mjs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { command, scratch, writeSite } from "../cli/kijun.mjs";
import { firstLoad, simulatorOf } from "../support/first_load.mjs";
import { nationTown, WHOLE_NATION, writeNation } from "../support/nation.mjs";
import { gzipKb, NATION_GROWTH_KB } from "../support/sizes.mjs";
import { go, RUN_ALL, useSite } from "./harness.mjs";

const { towns, cells } = RUN_ALL ? WHOLE_NATION : { towns: 108, cells: 1728 };
const SHIPPED_TOWNS = 66;
const MEMORY_KB = 1_000_000;

/** Writes the site with its address space capped, which is more than its memory. */
function writeNationSite() {
  const folder = scratch();
  const data = writeNation(join(folder, "data"), { towns, cells });
  const site = join(folder, "site");
  const capped = [`ulimit -v ${MEMORY_KB} && exec "$@"`, "sh", command, "site", "-o", site, "--data", data];
  const { status, stderr } = spawnSync("sh", ["-c", ...capped], { encoding: "utf8" });
  rmSync(data, { recursive: true });
  assert.equal(status, 0, stderr);
  return site;
}

const shipped = writeSite();
const site = writeNationSite();
const { open, start } = useSite({ folder: site });
const last = nationTown(towns - 1);
const townFiles = (paths) => paths.flatMap((path) => /\bdata\/\w+\/(.*)/.exec(path)?.[1] ?? []).sort();

test("the first load grows within its budget, and holds no other town's data", async (t) => {
  const { browser } = await start();
  const before = await firstLoad(browser, shipped, simulatorOf("3130200"));
  const after = await firstLoad(browser, site, simulatorOf("3130200"));
  const growth = gzipKb(site, after.names) - gzipKb(shipped, before.names);
  t.diagnostic(`${growth.toFixed(1)} KB more for ${towns} tables`);
  assert.ok(after.usableMs > 0);
  assert.ok(growth <= (NATION_GROWTH_KB * towns) / WHOLE_NATION.towns, `${growth} KB`);
  assert.deepEqual(townFiles(after.names), ["tables/3130200.txt"]);
});

test("search finds the last town, whose own table and annexes then load", async (t) => {
  const page = await open(t);
  await page.getByRole("searchbox").first().fill(last.name);
  await page.getByRole("list", { name: "検索結果" }).getByRole("button", { name: last.name }).first().click();
  await page.getByRole("heading", { name: new RegExp(`${last.name}.*の基準表`) }).waitFor();
  await go(page, `area=${last.code}&view=try&hazard=rain&surface_index=17`);
  await page.getByText("レベル3大雨警報の基準に達します").first().waitFor({ state: "attached" });
  assert.deepEqual(townFiles(page.requests), [`annex/${last.code}.bin`, `tables/${last.code}.txt`]);
});

test("compare counts every town of the nation", async (t) => {
  const page = await open(t, `#area=${last.code}&view=compare&hazard=snow&snowfall_12h=30`);
  const all = page.getByRole("region", { name: /^収録している/ });
  const counts = (text) => Array.from(text.matchAll(/([\d,]+)地域/g), ([, count]) => Number(count.replace(",", "")));
  const [real, fictional, ...groups] = counts(await all.textContent());
  assert.deepEqual([real, fictional], [SHIPPED_TOWNS, towns]);
  assert.ok(groups.length > 2);
  assert.equal(
    groups.reduce((sum, count) => sum + count),
    real + fictional,
  );
  await page.getByRole("group", { name: last.name }).first().waitFor();
});

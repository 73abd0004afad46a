// The command against the plain page. tests/ui/same_marks_test.cpp holds the screen against the same page.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { json, output, writeSite } from "./kijun.mjs";

const LABELS = { inferred: "推定", lost: "欠落", corrected: "訂正", assumed: "仮定", only_if_coastal: "沿岸のみ" };
const folder = join(root, "assets/criteria");
const oneTownOfEachRegion = readdirSync(folder)
  .filter((name) => !name.endsWith(".columns.json"))
  .flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).regions)
  .map((region) => region.areas[0].code);
// Our assumptions stay away from JMA's wording on the page.
const unassumed = (labels) => labels.filter((label) => label !== LABELS.assumed);
const found = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((match) => match[1]))];

test("the command and the plain page give the same marks for every cell of every table", () => {
  const site = writeSite();
  const seen = new Set();
  for (const code of oneTownOfEachRegion) {
    const html = readFileSync(join(site, `area/${code}.html`), "utf8");
    const rows = [...html.slice(html.indexOf("class=tier>")).matchAll(/<tbody>(.*?)<\/tbody>/g)].map(([, row]) => ({
      names: /<th[^>]*>([^<]*)/.exec(row)[1].split("、"),
      cells: row.match(/<tr>.*?<\/tr>/g).map((cell) => found(cell, /class=mark[^>]*>([^<\d]+)/g)),
    }));
    const printed = output("show", code).match(/^ {4}\S.*/gm);
    assert.deepEqual(
      printed.map((line) => found(line, /\[(.+?)\]/g)),
      rows.flatMap(({ cells }) => cells),
      code,
    );

    const { results } = json("eval", code);
    for (const product of json("show", code).products) {
      const { cells } = rows.find(({ names }) => names.includes(product.name));
      const named = cells.map((labels) => labels.filter((label) => Object.values(LABELS).includes(label)));
      const given = product.criteria.map(({ marks }) => marks.map((mark) => LABELS[mark]));
      assert.deepEqual(given.map(unassumed), named);
      // A result may add the marks of what it cites, and is for the coast only if all its cells are.
      const ofResult = results.find((result) => result.code === product.code).marks.map((mark) => LABELS[mark]);
      for (const label of given.flat()) {
        seen.add(label);
        if (label !== LABELS.only_if_coastal) assert.ok(ofResult.includes(label), `${code} ${product.code} ${label}`);
      }
    }
  }
  assert.equal(seen.size, Object.keys(LABELS).length);
});

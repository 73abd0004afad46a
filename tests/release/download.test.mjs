// The budget of the first load, counted from what Chromium fetches.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "../browser/harness.mjs";
import { writeSite } from "../cli/kijun.mjs";
import { firstLoad, simulatorOf } from "../support/first_load.mjs";
import { FIRST_LOAD_CEILING_KB, gzipKb } from "../support/sizes.mjs";

const site = writeSite();
const browser = await launch();
after(() => browser.close());

const ENTRANCES = {
  "the list of areas": "",
  "a regional table": "#area=1310100",
  "the simulator": simulatorOf("3130200"),
};

for (const [name, address] of Object.entries(ENTRANCES)) {
  test(`opening ${name} downloads at most ${FIRST_LOAD_CEILING_KB} KB gzipped, and nothing that it does not show`, async (t) => {
    const { names, usableMs } = await firstLoad(browser, site, address);
    const list = names.map((each) => `${gzipKb(site, [each]).toFixed(1)} ${each}`).join("\n");
    t.diagnostic(`${gzipKb(site, names).toFixed(1)} KB in ${names.length} files`);
    assert.equal(usableMs > 0, address.includes("view=try"));
    assert.equal(new Set(names).size, names.length, `A file was fetched twice:\n${list}`);
    assert.doesNotMatch(list, /strings-(en|easy)|font-more|register\.|static\/tables\.|timelines|licenses|setup|kiosk/);
    assert.ok(gzipKb(site, names) <= FIRST_LOAD_CEILING_KB, list);
  });
}

// The service worker: working offline, and moving from one version of a site to the next.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../site/server.mjs";
import { madeUpTable, scratch, scratchFile, writeSite } from "../cli/kijun.mjs";
import { nationTown, writeNation } from "../support/nation.mjs";
import { go, launch, newPage, ready, until } from "./harness.mjs";

const TABLE = "#area=9800100&view=table&by=tier";
const siteWith = (wind) => writeSite("--data", scratchFile("t.json", madeUpTable({ wind })));
const [first, second] = [siteWith(33), siteWith(44)];
const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const versionOf = (folder) => /data-version="(\w+)"/.exec(read(folder, "index.html"))[1];

const browser = await launch({ whole: true }); // the headless shell cannot install
after(() => browser.close());

/** A copy of the first version on a host of its own, under a path that needs escaping. */
async function host(t) {
  const folder = scratch();
  cpSync(first, folder, { recursive: true });
  const server = await serve(folder, { base: "/防災/kijun 1/" });
  t.after(server.close);
  const upload = (...names) => {
    for (const name of names) cpSync(join(second, name), join(folder, name), { recursive: true });
  };
  return { ...server, folder, upload };
}

/** Returns once the site is stored. */
async function visit(t, url, serviceWorkers = "allow") {
  const page = await newPage(browser, [new URL(url).origin], { serviceWorkers });
  t.after(() => page.context().close());
  await page.goto(url);
  await ready(page);
  if (serviceWorkers === "block") return page;
  await page.evaluate(async () => {
    const workers = navigator.serviceWorker;
    if (!workers.controller) await new Promise((done) => workers.addEventListener("controllerchange", done));
  });
  return page;
}

const updateButton = (page) => page.getByRole("button", { name: "更新する" });

async function assertShows(page, folder, wording) {
  await page.locator(`html[data-version="${versionOf(folder)}"][data-state=ready]`).waitFor({ state: "attached" });
  await page.getByText(wording).first().waitFor({ state: "attached" });
}

/** Has the browser look for a new version now, and returns how that ends. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    let worker = null;
    // The first call may join one that the page made before the upload.
    for (let tries = 0; tries < 2 && !worker; tries++) worker = (await registration.update()).installing;
    while (worker && !["redundant", "activated"].includes(worker.state)) {
      await new Promise((done) => worker.addEventListener("statechange", done, { once: true }));
    }
    return worker?.state ?? "unchanged";
  });

test("after one visit, a reload works with the server stopped, and so does what was never opened", async (t) => {
  const { url, close } = await host(t);
  const page = await visit(t, url + TABLE);
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await close();
  await page.reload();
  await assertShows(page, first, "33m/s");

  await page.goto("about:blank");
  await page.goto(`${url}index.html?from=home#area=1310100&view=compare&hazard=snow&snowfall_12h=10&lang=en`);
  await page.getByRole("group", { name: "Yoichi Town" }).first().waitFor();
  assert.deepEqual(page.problems, []);
  assert.deepEqual(await page.context().cookies(), []);
});

test("a site too large to store whole keeps the towns that were opened, and says so of the others", async (t) => {
  const large = writeSite("--data", writeNation(scratch(), { towns: 8, cells: 4000 }));
  assert.doesNotMatch(read(large, "sw.js").split("\n")[0], /\["data\//);
  const { url, close } = await serve(large);
  t.after(close);
  const [opened, other] = [nationTown(0), nationTown(7)];
  const page = await visit(t, `${url}#area=${opened.code}&view=try&hazard=rain&surface_index=17`);
  const paths = page.requests.filter((address) => address.includes("/data/"));
  await page.evaluate(async (paths) => {
    for (const path of paths) while (!(await caches.match(path, { ignoreVary: true })));
  }, paths);
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await close();
  await page.reload();
  await page.getByText("レベル3大雨警報の基準に達します").first().waitFor({ state: "attached" });
  await go(page, `area=${other.code}&view=table`);
  await page.getByText("データを読み込めませんでした").first().waitFor();
});

test("a deployment that stops halfway leaves the old version working, and once whole it replaces it", async (t) => {
  const { url, folder, upload, close } = await host(t);
  const page = await visit(t, url + TABLE);
  const assertOldVersionStays = async () => {
    assert.equal(await update(page), "redundant");
    await page.reload();
    await assertShows(page, first, "33m/s");
  };

  // The worst order: what names the new files comes first, and the old ones are gone.
  upload("sw.js", "index.html");
  for (const name of ["static", "data"]) rmSync(join(folder, name), { recursive: true });
  await assertOldVersionStays();

  upload("static", "data");
  const table = join("data", readdirSync(join(second, "data"))[0], "tables/9800100.txt");
  truncateSync(join(folder, table), 100);
  await assertOldVersionStays();

  // The page that has just loaded is looking too, and the next one's look would join that one, and fail with it.
  assert.equal(await update(page), "redundant");
  upload(table);
  await page.reload();
  await assertShows(page, second, "44m/s");
  assert.equal(await page.getByText("33m/s").count(), 0);
  await close();
  await page.reload();
  await assertShows(page, second, "44m/s");
});

test("a new visitor gets the old version whole until index.html is uploaded", async (t) => {
  const { url, upload } = await host(t);
  upload(...readdirSync(second).filter((name) => name !== "index.html" && name !== "sw.js"));
  const page = await visit(t, url + TABLE);
  await assertShows(page, first, "33m/s");
  assert.deepEqual(page.problems, []);
});

test("a page that is in use keeps its version's data through an update, until one tap updates it in place", async (t) => {
  const { url, folder, upload } = await host(t);
  const page = await visit(t, `${url}#area=3130200&view=table`);
  await page.keyboard.press("Tab");
  rmSync(join(folder, "data"), { recursive: true });
  upload(...readdirSync(second));
  assert.equal(await update(page), "activated");
  await page.goto(url + TABLE);
  await assertShows(page, first, "33m/s");

  await page.locator(".scrolls").evaluate((pane) => pane.scrollTo(0, 300));
  await updateButton(page).click();
  await assertShows(page, second, "44m/s");
  assert.equal(new URL(page.url()).hash, TABLE);
  await until(page, () => document.querySelector(".scrolls").scrollTop === 300);
  assert.equal(await updateButton(page).count(), 0);
});

for (const [serviceWorkers, event] of [
  ["allow", "visibilitychange"],
  ["block", "online"],
]) {
  test(`a tab that stayed open looks again at ${event}, where workers are ${serviceWorkers}ed`, async (t) => {
    const { url, upload } = await host(t);
    const page = await visit(t, url + TABLE, serviceWorkers);
    await page.keyboard.press("Tab");
    upload(...readdirSync(second));
    // Again and again, since the first may join a look that began before the upload.
    await page.evaluate(
      (type) => setInterval(() => document.dispatchEvent(new Event(type, { bubbles: true })), 500),
      event,
    );
    await page.getByRole("alert").getByText("いまの基準は古いかもしれません").waitFor({ state: "attached" });
    await assertShows(page, first, "33m/s");
    await updateButton(page).click();
    await assertShows(page, second, "44m/s");
  });
}

for (const serviceWorkers of ["allow", "block"]) {
  test(`a look that fails is soon tried again, where workers are ${serviceWorkers}ed`, async (t) => {
    const { url, upload, server } = await host(t);
    const page = await visit(t, url + TABLE, serviceWorkers);
    await page.keyboard.press("Tab");
    const [answer] = server.listeners("request");
    let refused = 0;
    server.removeAllListeners("request").on("request", (_, response) => {
      refused++;
      response.writeHead(503).end();
    });
    upload(...readdirSync(second));
    await page.evaluate(() => dispatchEvent(new Event("online")));
    while (refused === 0) await page.waitForTimeout(50);
    await page.waitForTimeout(500);
    server.removeAllListeners("request").on("request", answer);
    await updateButton(page).waitFor();
  });
}

test("what was used works offline under the next version, and large files that were not are never stored", async (t) => {
  const { url, upload, close } = await host(t);
  const page = await visit(t, url + TABLE);
  const [used, unused] = readdirSync(join(first, "static")).filter((name) =>
    /^places-(postal-codes|neighbourhoods)\./.test(name),
  );
  const paths = ["area/3130200.en.html", "class/3130200.html", "thresholds.csv", `static/${used}`];
  await page.evaluate((all) => Promise.all(all.map((path) => fetch(path))), paths);
  await until(page, async () => (await caches.match("area/9800100.html", { ignoreVary: true })) !== undefined);
  await page.keyboard.press("Tab");
  upload(...readdirSync(second));
  assert.equal(await update(page), "activated");

  await close();
  const stored = await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).at(-1));
    return (await cache.keys()).map((request) => request.url);
  });
  const isStored = (path) => stored.some((address) => address.endsWith(path));
  assert.deepEqual([...paths, unused].filter(isStored), paths);
  await page.goto(`${url}area/9800100.html`);
  await page.getByText("44m/s").first().waitFor();
});

test("Chromium finds the manifest fit to install, and it stays within the site's path", async (t) => {
  const { url, folder } = await host(t);
  const page = await visit(t, url);
  const session = await page.context().newCDPSession(page);
  const { errors, data, manifest } = await session.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  assert.deepEqual([manifest.scope, manifest.startUrl], [new URL(url).href, new URL("index.html", url).href]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  const faults = installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito");
  assert.deepEqual(faults, []);
  const { icons, display } = JSON.parse(data);
  assert.equal(display, "standalone");
  assert.deepEqual(
    icons.map(({ sizes }) => sizes),
    ["192x192", "512x512"],
  );
  for (const { src, sizes } of icons) {
    assert.ok(existsSync(join(folder, src)));
    assert.equal(readFileSync(join(folder, src)).readUInt32BE(16), Number.parseInt(sizes, 10));
  }
});

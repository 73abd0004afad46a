// What index.html shows before the application starts, and in its place if it cannot.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible } from "./axe.mjs";
import { PHONE, ready, SITE, useSite } from "./harness.mjs";

const { open } = useSite({ base: "/town/hall/" });
const IWAMI = "#area=3130200&view=try&wind=22";
const MODULE = /\.wasm$/;

/** Opens a page that is expected to fail, and returns what its alert says. */
async function openFailing(t, address, before) {
  const page = await open(t, address, { ...PHONE, wait: false, before });
  await page.locator("main.plain").waitFor();
  assert.equal(await page.locator("html").getAttribute("data-state"), "failed");
  page.problems.length = 0;
  return { page, alert: await page.getByRole("alert").innerText() };
}

test("while the module downloads there is progress, a link to the town's plain page, and its table", async (t) => {
  let held;
  let table;
  const before = (page) => {
    table = page.waitForResponse(/tables\/3130200\.txt$/);
    return new Promise((routed) => {
      held = new Promise((hold) => page.route(MODULE, hold).then(routed));
    });
  };
  const page = await open(t, IWAMI, { ...PHONE, wait: false, before });
  await table;
  const link = page.getByRole("link", { name: "文字だけのページ" });
  assert.equal(await link.getAttribute("href"), "area/3130200.html");
  const share = await page.getByRole("progressbar", { name: "読み込んでいます" }).evaluate((bar) => bar.position);
  assert.ok(share > 0 && share < 1, String(share));
  await assertAccessible(page);

  await (await held).continue();
  await ready(page);
  assert.equal(await page.locator("#progress").evaluate((bar) => bar.position), 1);
  assert.equal(await link.isVisible(), false);
  await page.getByRole("slider").first().waitFor();
  assert.deepEqual(await page.context().cookies(), []);
});

test("without JavaScript the page says so, and its link leads to the tables", async (t) => {
  const page = await open(t, "", { wait: false, javaScriptEnabled: false });
  assert.match(await page.getByRole("main").innerText(), /JavaScript が無効/);
  assert.equal(await page.getByRole("progressbar").isVisible(), false);
  await page.getByRole("link", { name: "文字だけのページ" }).click();
  await page.getByRole("link", { name: "岩美町" }).click();
  await page.getByRole("heading", { name: /鳥取県 岩美町/ }).waitFor();
});

test("without WebAssembly the visitor gets the reason and the town's plain page", async (t) => {
  const { page, alert } = await openFailing(t, IWAMI, (page) => page.addInitScript(() => delete window.WebAssembly));
  assert.match(alert, /WebAssembly が使えない/);
  assert.match(await page.getByRole("row", { name: /^暴風警報/ }).innerText(), /陸上.*20m\/s/s);
  assert.match(await page.title(), /岩美町.*シミュレーション/);
  assert.equal(await page.getByRole("link", { name: "この町で天気をためす" }).count(), 0);
  await assertAccessible(page);
  await page.getByRole("link", { name: "ほかの町を選ぶ" }).click();
  await page.getByRole("link", { name: "余市町" }).waitFor();
});

test("a host's policy that forbids WebAssembly is told as that", async (t) => {
  const forbid = async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { "content-type": "text/html", "content-security-policy": "default-src 'self'" },
    });
  };
  const { alert } = await openFailing(t, `index.html${IWAMI}`, (page) => page.route(/hall\/index\.html/, forbid));
  assert.match(alert, /許可されていません/);
});

test("a file that is missing, cut or answered with a page is told as a failed download", async (t) => {
  const answers = [{ status: 404 }, { body: "cut" }, { contentType: "text/html", body: "<h1>Not found</h1>" }];
  for (const answer of answers) {
    const before = (page) => page.route(MODULE, (route) => route.fulfill(answer));
    const { page, alert } = await openFailing(t, "#area=0110000", before);
    assert.match(alert, /必要なファイルを読み込めませんでした.*app\./s);
    await page.getByRole("heading", { name: "市区町村ごとの警報・注意報の基準" }).waitFor();
  }
});

test("opened as a file, the page points to the one that runs without a server", async (t) => {
  const page = await open(t, `${pathToFileURL(SITE)}/index.html`, { wait: false });
  assert.match(await page.getByRole("alert").innerText(), /ウェブサーバー.*kiosk\.html/);
  await page.getByRole("link", { name: "文字だけのページ" }).click();
  await page.getByRole("link", { name: "岩美町" }).waitFor();
  page.problems.length = 0;
});

test("a host that does not know the type of WebAssembly will do", async (t) => {
  const untyped = async (route) =>
    route.fulfill({ body: await (await route.fetch()).body(), contentType: "application/octet-stream" });
  const page = await open(t, IWAMI, { before: (page) => page.route(MODULE, untyped) });
  await page.getByRole("slider").first().waitFor();
});

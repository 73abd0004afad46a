// The address and the browser's memory: links, reload, Back, the last town, sharing, and a download that fails.
import assert from "node:assert/strict";
import { test } from "node:test";
import { go, ready, settled, until, useSite } from "./harness.mjs";

const { open, start } = useSite();
const WARNING = "暴風警報の基準に達します";

const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const tab = (page, name) => page.getByRole("navigation").getByRole("button", { name, exact: true });
const addressBecomes = (page, hash) => until(page, (wanted) => location.hash === wanted, hash);

test("one visit", async (t) => {
  const page = await open(t, "#area=3130200&view=try&wind=22&wnd=3&wave=999", {
    permissions: ["clipboard-read", "clipboard-write"],
  });

  await t.test("a bad link opens what it can, says what it dropped, and is mended in the address bar", async () => {
    await page.getByText(WARNING).waitFor();
    const notice = await page.getByRole("alert", { name: "お知らせ" }).textContent();
    assert.match(notice, /wnd=3.*wind の誤り/);
    assert.match(notice, /wave=999.*ありえない値/);
    await addressBecomes(page, "#area=3130200&view=try&wind=22");
    await page.getByRole("button", { name: "閉じる" }).click();
  });

  await t.test("Back and Forward step over pages, and not over a slider's moves", async () => {
    await tab(page, "基準表").click();
    await tab(page, "ためす").click();
    for (const wind of ["5", "13", "17"]) await page.getByRole("slider", { name: "平均風速" }).fill(wind);
    await addressBecomes(page, "#area=3130200&view=try&wind=17");
    await page.goBack();
    await heading(page, "岩美町の基準表");
    assert.match(await page.title(), /^岩美町 基準表.*シミュレーション/);
    await page.goForward();
    await page.getByText("強風注意報の基準に達します").waitFor();
  });

  await t.test("a failed download of a town says so, keeps the weather, and can be tried again", async () => {
    await page.route("**/*0140800*", (route) => route.abort());
    await go(page, "area=0140800&view=try&wind=19");
    await page.getByRole("alert").getByText("データを読み込めませんでした").waitFor();
    assert.equal(await page.getByRole("slider").count(), 0, "the last town's criteria are not shown as this one's");
    await page.unrouteAll();
    page.problems.length = 0;
    await page.getByRole("button", { name: "もう一度読み込む" }).click();
    await page.getByText(WARNING).waitFor();
  });

  await t.test("the embed code holds the town, the view and the weather", async () => {
    await tab(page, "メニュー").click();
    await page.getByRole("button", { name: "埋め込みコードをコピー" }).click();
    await page.getByText("コピーしました").waitFor();
    // On a page of its own, as whoever embeds it has a policy of their own.
    const blank = await page.context().newPage();
    const source = await blank.evaluate(
      (code) => new DOMParser().parseFromString(code, "text/html").querySelector("iframe[title]").src,
      await page.evaluate(() => navigator.clipboard.readText()),
    );
    await blank.close();
    assert.equal(source, `${(await start()).server.url}#area=0140800&view=try&wind=19&piece=scene`);
  });

  await t.test("a reload keeps the view, the language and the weather", async () => {
    await page.getByRole("radio", { name: "English" }).click();
    await tab(page, "Try").click();
    await settled(page);
    await page.reload();
    await ready(page);
    await page.getByText("Meets the criterion for the Storm Warning").waitFor();
    assert.equal(await page.locator("html").getAttribute("lang"), "en");
  });

  await t.test("the bare address opens the last town", async () => {
    await page.goto((await start()).server.url);
    await ready(page);
    await heading(page, "Criteria for Yoichi Town");
  });
});

// kiosk.html as a town hall runs it: a file, no graphics card, a sharp upright screen.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { scratch, writeSite } from "../cli/kijun.mjs";
import { exploreKiosk, inkIn, pixelsOf, screenshot, settled, stripeIn, TIER_COLORS, useSite } from "./harness.mjs";
import { crash, watchModules } from "./module.mjs";

const { open, start } = useSite({ whole: true });
const IDLE_SECONDS = 600;

test("kiosk.html, alone in a folder, without WebGL at pixel ratio 2", async (t) => {
  const { server } = await start();
  const site = writeSite(
    "--home",
    "3130200",
    "--idle",
    `${IDLE_SECONDS}`,
    "--public-address",
    `${server.url}index.html`,
  );
  const file = join(scratch(), "kiosk.html");
  copyFileSync(join(site, "kiosk.html"), file);
  const address = pathToFileURL(file).href;
  const page = await open(t, address, {
    viewport: { width: 540, height: 960 },
    deviceScaleFactor: 2,
    hasTouch: true,
    before: (fresh) => Promise.all([fresh.clock.install(), watchModules(fresh)]),
  });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const wind = page.getByRole("textbox", { name: "平均風速" });
  const attract = await pixelsOf(page);
  const begin = () => exploreKiosk(page);

  await t.test("fills the screen with a pixel for each of its own", async () => {
    const canvas = page.locator("canvas");
    assert.deepEqual(await canvas.boundingBox(), { x: 0, y: 0, width: 540, height: 960 });
    assert.deepEqual(await canvas.evaluate((c) => [c.width, c.height, c.getContext("2d") !== null]), [
      1080,
      1920,
      true,
    ]);
    assert.ok((await inkIn(button("雪"))) > 0.4);
  });

  await t.test("its QR code, read from a screenshot, opens the same state on a phone", async (phoneTest) => {
    await begin();
    await wind.fill("22");
    await button("スマホで見る").tap();
    await page.getByRole("dialog").waitFor();
    await screenshot(page, "kiosk-qr");
    const { data, width, height } = await pixelsOf(page);
    const phone = await open(phoneTest, jsQR(data, width, height).data, { viewport: { width: 360, height: 740 } });
    assert.equal(await phone.getByRole("textbox", { name: "平均風速" }).inputValue(), "22");
    await phone
      .getByRole("banner")
      .getByRole("button", { name: /岩美町/ })
      .waitFor();
    assert.ok((await stripeIn(phone, TIER_COLORS.warning)) > 0.5);
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    assert.equal(await page.locator(":focus").textContent(), "スマホで見る");
  });

  await t.test("warns when idle, goes on if asked, and else resets to the very picture it began with", async () => {
    await page.clock.fastForward(IDLE_SECONDS * 1000);
    await page.getByRole("alertdialog").getByRole("button", { name: "続ける" }).tap();
    await page.getByRole("alertdialog").waitFor({ state: "detached" });
    assert.equal(await wind.inputValue(), "22");

    await page.getByRole("radio", { name: "English" }).tap();
    await settled(page);
    await page.clock.fastForward(IDLE_SECONDS * 1000);
    await page.getByRole("alertdialog").waitFor();
    await page.clock.fastForward(20_000);
    await button("雪").waitFor();
    assert.ok(Buffer.from((await pixelsOf(page)).data).equals(Buffer.from(attract.data)));
    assert.deepEqual(await page.evaluate(() => [location.hash, ...Object.keys(localStorage)]), [
      "",
      "kijun.kiosk-counts.1",
    ]);
    await begin();
    assert.equal(await wind.inputValue(), "20");
  });

  await t.test("comes back by itself after a crash, and after many", async () => {
    await crash(page);
    await button("雪").waitFor();
    for (let more = 0; more < 3; more++) await crash(page);
    await page.getByRole("alert").getByText("まもなく自動でやり直します").waitFor();
    await page.clock.fastForward(30_000);
    await button("雪").waitFor();
    assert.equal(page.problems.splice(0).length, 4);
  });

  await t.test("has asked for nothing but itself", () => assert.deepEqual([...new Set(page.requests)], [address]));
});

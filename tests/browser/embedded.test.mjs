// An explorer that fills a phone's screen inside another site's page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../site/server.mjs";
import { scratch } from "../cli/kijun.mjs";
import { PHONE, ready, settled, swipe, until, useSite } from "./harness.mjs";

const { open, start } = useSite();

test("embedded on a phone", async (t) => {
  const { server } = await start();
  const folder = scratch({
    "index.html": `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
      <body style="margin:0;height:4000px">
      <iframe title="Kijun" src="${server.url}#area=3130200&view=table" width="100%" height="720"></iframe>`,
  });
  const host = await serve(folder, { headers: { "content-security-policy": "" } });
  t.after(host.close);
  const page = await open(t, host.url, { ...PHONE, deviceScaleFactor: 1, wait: false });
  const frame = page.frames()[1];
  await ready(frame);

  /** Whether one swipe from the top of the host moves the host, and the explorer's own pane. */
  async function swipeMoves() {
    await page.evaluate(() => scrollTo(0, 0));
    const paneTop = () => frame.locator(".scrolls").evaluate((pane) => pane.scrollTop);
    const before = await paneTop();
    await swipe(page, [
      { x: 180, y: 500 },
      { x: 180, y: 300 },
    ]);
    await settled(frame);
    return { host: await page.evaluate(() => scrollY > 100), pane: (await paneTop()) > before + 100 };
  }

  await t.test("a swipe goes past it until it is tapped, and again once it has been left", async () => {
    assert.deepEqual(await swipeMoves(), { host: true, pane: false });
    const hint = frame.getByText("タップすると");
    assert.ok(await hint.isVisible());
    await frame.getByRole("navigation").getByRole("button", { name: "基準表" }).tap();
    assert.ok(await hint.isHidden());
    assert.deepEqual(await swipeMoves(), { host: false, pane: true });
    await page.evaluate(() => scrollTo(0, 1000));
    await until(frame, () => document.documentElement.classList.contains("resting"));
    assert.deepEqual(await swipeMoves(), { host: true, pane: false });
  });

  await t.test("its tabs add nothing to the host's history", async () => {
    const before = await page.evaluate(() => history.length);
    await frame.getByRole("navigation").getByRole("button", { name: "メニュー" }).tap();
    await until(frame, () => location.hash.includes("view=menu"));
    assert.equal(await page.evaluate(() => history.length), before);
  });
});

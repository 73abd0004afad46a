// The manual's example article, on an origin of its own, with each piece in a small frame.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../site/server.mjs";
import { root } from "../../web/toolchain/node_module.mjs";
import { scratch } from "../cli/kijun.mjs";
import { assertAccessible } from "./axe.mjs";
import { go, pointIn, ready, swipe, until, useSite } from "./harness.mjs";

const { open, start } = useSite();
const PIECES = ["scene", "table", "tanks", "card"];

/** @param {{width: number, height: number}} size of each frame @param {number} height of the window */
async function openArticle(t, size, height) {
  const { server } = await start();
  const article = readFileSync(join(root, "docs/article.html"), "utf8")
    .replaceAll("http://127.0.0.1:8080/", server.url)
    .replaceAll(/width="100%" height="\d+" style=".*?"/g, `width=${size.width} height=${size.height} style="border:0"`)
    .replaceAll(' loading="lazy"', "");
  const host = await serve(scratch({ "index.html": article }), { headers: { "content-security-policy": "" } });
  t.after(host.close);
  const modules = [];
  const count = ({ url }) => url.endsWith(".wasm") && modules.push(url);
  server.server.on("request", count);
  t.after(() => server.server.off("request", count));
  const page = await open(t, host.url, { viewport: { width: 720, height }, hasTouch: true, wait: false });
  const frameOf = (piece) => page.frames().find((frame) => frame.url().includes(`piece=${piece}`));
  async function show(piece) {
    await (await frameOf(piece).frameElement()).evaluate((element) => element.scrollIntoView({ block: "center" }));
    await ready(frameOf(piece));
    return frameOf(piece);
  }
  return { page, modules, frameOf, show };
}

for (const size of [
  { width: 320, height: 480 },
  { width: 640, height: 420 },
]) {
  test(`four pieces at ${size.width}×${size.height}`, async (t) => {
    const { page, modules, frameOf, show } = await openArticle(t, size, 600);

    await t.test("only the one in view starts", async () => {
      await ready(frameOf("scene"));
      assert.equal(await frameOf("card").locator("html").getAttribute("data-state"), "loading");
    });

    await t.test("the scene", async () => {
      const frame = await show("scene");
      const slider = frame.getByRole("slider", { name: "平均風速" });
      await swipe(page, [await pointIn(slider, 0.5, 0.3), await pointIn(slider, 0.05, 0.3)]);
      await frame.getByText("基準には達しません").first().waitFor();
      await slider.press("End");
      await frame.getByText("暴風警報の基準に達します").first().waitFor();
    });

    await t.test("the table", async () => {
      const frame = await show("table");
      await frame.getByRole("button", { name: "レベル3大雨警報" }).tap();
      await frame.getByRole("heading", { name: "レベル3大雨警報" }).waitFor();
      await frame.getByRole("button", { name: "閉じる" }).press("Enter");
      await frame.getByRole("button", { name: "大雪警報" }).first().press("Enter");
      await frame.getByRole("heading", { name: "大雪警報" }).first().waitFor();
    });

    await t.test("the tanks", async () => {
      const frame = await show("tanks");
      const paces = frame.getByRole("group", { name: "降る速さ" }).getByRole("button");
      await paces.first().tap();
      await paces.first().and(frame.locator("[aria-pressed=true]")).waitFor();
      await paces.nth(1).press("Enter");
      await paces.nth(1).and(frame.locator("[aria-pressed=true]")).waitFor();
    });

    await t.test("the card", async () => {
      const frame = await show("card");
      await frame.getByRole("button", { name: "レベル3土砂災害警報" }).tap();
      await frame.getByRole("heading", { name: "レベル3土砂災害警報" }).waitFor();
      await frame.getByRole("button", { name: "レベル5土砂災害特別警報" }).press("Enter");
      await until(frame, () => location.hash.includes("card=39"));
      const link = frame.getByRole("link", { name: "Kijunで開く" });
      assert.equal(await link.getAttribute("target"), "_blank");
      assert.match(await link.getAttribute("href"), /#area=3130200&view=table&card=39$/);
    });

    await t.test("the module was downloaded once", () => assert.equal(modules.length, 1));

    // axe cannot look into a frame of another origin.
    await t.test("axe finds no fault in any", async () => {
      const alone = await open(t, "", { viewport: size, reducedMotion: "reduce" });
      for (const piece of PIECES) {
        await go(alone, `area=3130200&piece=${piece}`);
        await assertAccessible(alone);
      }
    });
  });
}

test("four pieces that are all in view download the module once", async (t) => {
  const { modules, frameOf } = await openArticle(t, { width: 320, height: 480 }, 3000);
  for (const piece of PIECES) await ready(frameOf(piece));
  assert.equal(modules.length, 1);
});

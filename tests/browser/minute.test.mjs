// The minute in the lobby, on kiosk.html, by touch and without WebGL.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { root } from "../../web/toolchain/node_module.mjs";
import { writeSite } from "../cli/kijun.mjs";
import { assertAccessible } from "./axe.mjs";
import { LANGUAGES, pixelsOf, pointIn, screenshot, settled, swipe, useSite } from "./harness.mjs";

const { open } = useSite();
const PUBLIC = "https://town.example/kijun/";
let site;

function wordsIn(language) {
  const read = (part) => JSON.parse(readFileSync(join(root, `assets/strings/${language}/${part}.json`), "utf8"));
  const all = { ...read("app"), ...read("learn"), ...read("kiosk") };
  return (key) => all[key].replace(/《.*?》|｜/g, "");
}

for (const [width, height] of [
  [1080, 1920],
  [1920, 1080],
]) {
  test(`at ${width}×${height}, a visitor walks the minute in each language`, async (t) => {
    site ??= writeSite("--home", "世田谷区", "--public-address", PUBLIC);
    const options = { viewport: { width, height }, hasTouch: true, reducedMotion: "reduce" };
    const page = await open(t, pathToFileURL(join(site, "kiosk.html")).href, options);
    assert.ok(await page.evaluate(() => document.querySelector("canvas").getContext("2d") !== null));
    const main = page.getByRole("main");

    for (const [turns, language] of LANGUAGES.entries()) {
      const say = wordsIn(language);
      async function tap(key, step) {
        await page.getByRole("button", { name: say(key), exact: true }).tap();
        await page.waitForTimeout(550); // or it would be half of a double tap
        if (turns > 0) return settled(page);
        await screenshot(page, `minute-${width}-${step}`);
        if (width < height) await assertAccessible(page, { without: ["color-contrast"] });
      }
      await page.getByRole("button", { name: wordsIn("ja")(`app.language.${language}`), exact: true }).tap();
      await settled(page);
      await tap("guess.tile.snow", "guess");
      const scene = main.locator("[data-drag]");
      await swipe(page, [await pointIn(scene, 0.5, 0.9), await pointIn(scene, 0.5, 0.02)], 3);
      await main.getByText("80 cm", { exact: true }).waitFor();
      await tap("guess.decide", "answer");
      await main.getByText("10 cm", { exact: true }).waitFor();
      await tap("learn.next", "elsewhere");
      await main.getByText("50 cm", { exact: true }).waitFor();
      await tap("learn.next", "action");
      await main.getByText(say("guess.act.snow")).waitFor();
      await tap("learn.next", "end");
      const code = await pixelsOf(main.getByRole("img"));
      assert.match(
        jsQR(code.data, code.width, code.height).data,
        /^https:\/\/town\.example\/kijun\/.*#area=1311200&view=try&.*snowfall_12h=10/,
      );
      await tap("kiosk.finish", "first");
    }
    assert.match(await page.evaluate(() => localStorage["kijun.kiosk-counts.1"]), /^[\d-]{10} 3 3\n$/);
  });
}

// The main path and the kiosk file in Firefox and WebKitGTK, with a real pointer and keys (./run test --all).
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../site/server.mjs";
import { root } from "../../web/toolchain/node_module.mjs";
import { countColors, decodePng, RUN_ALL, SITE, settled, TIER_COLORS, until, VIEWS } from "./harness.mjs";
import { firefox, webkit } from "./webdriver.mjs";

const [ARROW_RIGHT, TAB] = ["\uE014", "\uE004"];

/** As much of Playwright's page as the harness's waits need, and ways to act by a node's name. */
function pageOf(send) {
  const page = {
    evaluate: (run, given) => send("ExecuteScript", { script: `return (${run})(arguments[0])`, args: [given ?? null] }),
    async open(url) {
      await send("Navigate", { url });
      await until(page, () => document.documentElement.dataset.state !== "loading");
      assert.equal(await page.evaluate(() => document.documentElement.dataset.state), "ready");
      await page.evaluate(() => document.querySelector("canvas").setAttribute("data-first", ""));
    },
    /** Scrolls it into view. */
    async rectOf(selector, name = "") {
      const find = ([css, start]) => {
        const named = (each) => (each.getAttribute("aria-label") ?? each.textContent).includes(start);
        const element = [...document.querySelectorAll(`.kijun ${css}`)].find(named);
        element?.scrollIntoView({ block: "nearest" });
        return element?.getBoundingClientRect().toJSON();
      };
      // The register of towns is fetched when a search first needs it.
      await until(page, find, [selector, name]);
      await settled(page);
      return page.evaluate(find, [selector, name]);
    },
    async press(selector, name, ...across) {
      const { x, y, width, height } = await page.rectOf(selector, name);
      const [first, ...rest] = (across.length > 0 ? across : [0.5]).map((share) => ({
        type: "pointerMove",
        x: Math.round(x + width * share),
        y: Math.round(y + Math.min(height / 2, 22)),
      }));
      const actions = [first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }];
      await send("PerformActions", { actions: [{ type: "pointer", id: "mouse", actions }] });
      await settled(page);
    },
    async type(keys) {
      const actions = [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      await send("PerformActions", { actions: [{ type: "key", id: "keys", actions }] });
      await settled(page);
    },
    shows: (text) => until(page, (part) => document.querySelector(".kijun").textContent.includes(part), text),
    async colorIn(selector, name, color, saveAs) {
      const rect = await page.rectOf(selector, name);
      await settled(page);
      const png = Buffer.from(await send("TakeScreenshot", { full: false }), "base64");
      mkdirSync(join(root, "build/screenshots"), { recursive: true });
      writeFileSync(join(root, "build/screenshots", `${saveAs}.png`), png);
      return (countColors(decodePng(png), rect).get(color) ?? 0) / (rect.width * rect.height);
    },
  };
  return page;
}

for (const browser of [firefox, webkit]) {
  test(`in ${browser.name}`, { skip: !RUN_ALL }, async (t) => {
    const server = await serve(SITE);
    t.after(server.close);
    const page = pageOf(await browser(t));

    await t.test("a visitor finds a town, opens a footnote and reaches a warning; every view opens", async () => {
      await page.open(`${server.url}#lang=ja`);
      await page.press("[type=search]");
      await page.type("iwami");
      await page.press("button", "岩美町");
      await page.press("button", "*2");
      await until(page, () => document.querySelector("[data-inline][aria-expanded=true]") !== null);
      await page.press("[role=navigation] button", "ためす");
      await page.press("[data-drag]", "", 0.3, 0.6, 0.99);
      await until(page, () => location.hash.includes("wind=40"));
      await page.press("[data-figure]");
      // The slider takes a typed value with the next frame, and a driver can send all these keys before it.
      await page.type("19");
      await page.type(`${TAB.repeat(3)}${ARROW_RIGHT}`);
      await until(page, () => location.hash.includes("wind=20"));
      await page.shows("陸上：警報、海上：注意報");
      const stripe = await page.colorIn("[aria-label=結果]", "", TIER_COLORS.warning, browser.name);
      assert.ok(stripe > 0.01 && stripe < 0.1);
      for (const view of VIEWS) {
        await page.evaluate((name) => location.assign(`#area=3130200&view=${name}`), view);
        await page.rectOf("[role=heading]");
      }
      assert.ok(await page.evaluate(() => document.querySelector("canvas[data-first]") !== null), "it crashed");
    });

    await t.test("kiosk.html runs from a file", async () => {
      await page.open(pathToFileURL(join(SITE, "kiosk.html")).href);
      assert.ok((await page.colorIn("button", "雪", "#ffffff", `${browser.name}-kiosk`)) > 0.1);
      for (const name of ["雪", "わ"]) await page.press("button", name);
      await until(page, () => document.querySelector("[type=search]").value === "わ");
    });
  });
}

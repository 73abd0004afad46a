// The cards' plain pages, and the search for a name.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./axe.mjs";
import { DESKTOP, PHONE, useSite } from "./harness.mjs";

const { open } = useSite();

test("the plain cards and their index pass axe, light and dark, and never scroll sideways", async (t) => {
  const narrow = { ...PHONE, viewport: { width: 320, height: 640 }, deviceScaleFactor: 1 };
  for (const [name, options] of [
    ["43", narrow],
    ["05.en", { ...narrow, colorScheme: "dark" }],
    ["index", { ...DESKTOP, colorScheme: "dark" }],
    ["index.en", narrow],
  ]) {
    const page = await open(t, `names/${name}.html`, { wait: false, ...options });
    await assertAccessible(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, name);
  }
});

test("an alert of several lines, pasted into the search, leads to its card", async (t) => {
  const page = await open(t, "", { ...PHONE, permissions: ["clipboard-read", "clipboard-write"] });
  const alert = "岩手県レベル４土砂災害危険警報\n市町村の避難指示などの情報に留意してください。";
  await page.evaluate((text) => navigator.clipboard.writeText(text), alert);
  await page.getByRole("searchbox").focus();
  await page.keyboard.press("Control+V");
  await page.getByRole("button", { name: "レベル4土砂災害危険警報" }).click();
  await page.getByRole("heading", { name: "レベル4土砂災害危険警報とは" }).waitFor();
  await assertAccessible(page);
});

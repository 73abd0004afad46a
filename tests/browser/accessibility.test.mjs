// WCAG 2.2 AA as far as a program can tell: axe on the mirror, and the mirror against the canvas.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./axe.mjs";
import { DESKTOP, go, KIOSK, LANGUAGES, PHONE, RUN_ALL, settled, useSite, VIEWS } from "./harness.mjs";
import { mismatches } from "./ink.mjs";

const { open } = useSite();
// The mirror's text is transparent: tests/ui/theme_test.cpp checks the contrast of what is drawn.
const ON_CANVAS = { without: ["color-contrast"] };

/** The time line and the grid are fullest in the practice town, which has annexes. */
const addressOf = (view, lang) =>
  `area=${view === "grid" ? "9999900" : "3130200"}&view=${view}&wind=22&snowfall_12h=10&lang=${lang}`;

for (const { width } of RUN_ALL ? [PHONE.viewport, DESKTOP.viewport] : [PHONE.viewport]) {
  test(`at ${width} px, every view in every language passes axe, and its nodes and its ink agree`, async (t) => {
    // High enough to show most views whole.
    const page = await open(t, "", { viewport: { width, height: 3000 } });
    const found = [];
    for (const lang of LANGUAGES) {
      for (const view of VIEWS) {
        await go(page, addressOf(view, lang));
        assert.equal(await page.locator("html").getAttribute("lang"), lang === "en" ? "en" : "ja");
        assert.equal(await page.getByRole("alert").count(), 0);
        await assertAccessible(page, ON_CANVAS).catch((error) => found.push(`${view} ${lang}: ${error.actual}`));
        const faults = await mismatches(page);
        found.push(...faults.map((fault) => `${view} ${lang}: ${fault}`));
      }
    }
    assert.deepEqual(found, []);
  });
}

test("a node with no ink, and text with no node, are both noticed", async (t) => {
  const page = await open(t, "#view=menu", { viewport: PHONE.viewport });
  await page.getByRole("heading", { level: 1 }).evaluate((heading) => {
    Object.assign(heading.style, { left: "250px", width: "60px" });
  });
  const found = (await mismatches(page)).join("\n");
  assert.match(found, /no ink: メニュー/);
  assert.match(found, /no node/);
});

test("the kiosk's own screens pass axe", async (t) => {
  const page = await open(t, "kiosk.html", { ...KIOSK, before: (fresh) => fresh.clock.install() });
  for (const step of [
    () => {},
    () => page.getByRole("button", { name: "雪", exact: true }).tap(),
    () => page.clock.fastForward(90_000).then(() => page.getByRole("alertdialog").waitFor()),
  ]) {
    await step();
    await settled(page);
    await assertAccessible(page, ON_CANVAS);
  }
});

// ためす and 基準表 in their fuller states, which the tour of every view does not reach.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./axe.mjs";
import { DESKTOP, go, LANGUAGES, PHONE, settled, useSite } from "./harness.mjs";

const { open } = useSite();
const STATES = [
  "area=1311200&view=try&gust=20&wind=30",
  "area=1311200&view=try&rain_24h=300",
  "area=2710000&view=try&wind=22",
  "area=0534600&view=try&hazard=cold&temp_min=-6&judge@冬期=yes&judge@夏期=no",
  "area=3130200&view=try&hazard=snow&projector=hidden",
  "area=1342100&view=table&by=tier",
  "area=3130200&view=table&card=05",
  "area=2710000&view=table&own=05:20",
];

test("they pass axe in every language, on a phone and on a desktop", async (t) => {
  const page = await open(t, "", { viewport: PHONE.viewport, reducedMotion: "reduce" });
  const found = [];
  for (const [i, lang] of LANGUAGES.entries()) {
    for (const [j, state] of STATES.entries()) {
      await page.setViewportSize(((i + j) % 2 === 0 ? PHONE : DESKTOP).viewport);
      await go(page, `${state}&lang=${lang}`);
      // The mirror's text is transparent: tests/ui/theme_test.cpp checks the contrast of what is drawn.
      await assertAccessible(page, { without: ["color-contrast"] }).catch((error) =>
        found.push(`${state} ${lang}: ${error.actual}`),
      );
    }
  }
  assert.deepEqual(found, []);
});

test("Back from a card shows the matrix at the cell that was pressed", async (t) => {
  const page = await open(t, "#area=3130200", { viewport: PHONE.viewport });
  const row = page.getByRole("button", { name: "霜注意報 最低気温" });
  await row.click();
  await page.getByRole("heading", { name: "霜注意報" }).waitFor();
  await page.goBack();
  await row.waitFor();
  await settled(page);
  const { y } = await row.boundingBox();
  assert.ok(y > 0 && y < PHONE.viewport.height - 44, `${y}`);
});

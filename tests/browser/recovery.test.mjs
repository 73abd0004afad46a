// What goes wrong around the application: the module crashes, or the browser will not store.
import assert from "node:assert/strict";
import { test } from "node:test";
import { go, ready, settled, stripeIn, TIER_COLORS, useSite } from "./harness.mjs";
import { crash, watchModules } from "./module.mjs";

const { open } = useSite({ whole: true });
const TRY = "#area=3130200&view=try&wind=22";
const SMALL = { viewport: { width: 360, height: 740 } };

test("a crashed module starts again where it was; one that keeps crashing gives the plain page", async (t) => {
  const page = await open(t, TRY, { ...SMALL, before: watchModules });
  await crash(page);
  await page.getByRole("button", { name: "平均風速を増やす" }).click();
  await settled(page);
  assert.equal(await page.getByRole("textbox", { name: "平均風速" }).inputValue(), "23");
  assert.ok((await stripeIn(page, TIER_COLORS.warning)) > 0.5);
  assert.equal(await page.locator("canvas").count(), 1);

  for (let more = 0; more < 3; more++) await crash(page);
  await page.getByText("プログラムが途中で止まりました").waitFor();
  await page.getByRole("table").first().waitFor();
  assert.equal(page.problems.splice(0).length, 4);
});

const refusal = (page) => page.getByRole("alert").getByText("保存できませんでした");

async function chooseContrast(page) {
  await go(page, "area=3130200&view=menu&wind=22");
  await page.getByRole("radio", { name: "高コントラスト" }).click();
  await settled(page);
  assert.ok(await page.getByRole("radio", { name: "高コントラスト" }).isChecked());
  assert.match(page.url(), /wind=22/);
}

test("with storage full it says so, the choice holds, and what was stored stays", async (t) => {
  const page = await open(t, TRY, SMALL);
  const stored = await page.evaluate(() => {
    const before = { ...localStorage };
    for (let size = 1 << 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
    for (;;) {
      try {
        localStorage.filler0 += "x";
      } catch {
        return before;
      }
    }
  });
  await chooseContrast(page);
  await refusal(page).waitFor();
  for (const [key, value] of Object.entries(stored))
    assert.equal(await page.evaluate((k) => localStorage[k], key), value);
  await page.goto(page.url().split("#")[0]);
  await ready(page);
  await page.getByRole("heading", { name: "岩美町の基準表" }).waitFor();
});

test("with storage denied it starts, says so, and works", async (t) => {
  const deny = () => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  };
  const page = await open(t, TRY, { ...SMALL, before: (fresh) => fresh.addInitScript(deny) });
  await refusal(page).waitFor();
  await chooseContrast(page);
});

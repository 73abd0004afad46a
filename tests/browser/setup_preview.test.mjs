// setup.html shows the kiosk's notice and closing screen as they would be saved.
import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot, useSite } from "./harness.mjs";
import { button, SETUP, step } from "./setup_page.mjs";

const { open } = useSite();
const ADDRESS = "https://example.org/shelters";
const SHELTERS = Array.from({ length: 40 }, (_, i) => `${i + 1}. 市立第一小学校の体育館`).join("\n");

test("both previews hold every line, and the closing screen its QR code, upright and sideways", async (t) => {
  const page = await open(t, SETUP, { offline: true });
  await step(page, "設定");
  await page.getByLabel("最後の画面で案内するアドレス").fill(ADDRESS);
  for (const [field, name, last] of [
    ["災害時に表示する文", "災害時の画面を見る", /シミュレーション/],
    ["最後の画面の文（日本語）", /^日本語の画面を見る/, ADDRESS],
  ]) {
    await page.getByLabel(field).fill(SHELTERS);
    await button(page, name).click();
    assert.equal(await page.locator("iframe").count(), 2);
    for (const panel of await page.locator("iframe").all()) {
      await panel.scrollIntoViewIfNeeded();
      const kiosk = panel.contentFrame();
      for (const part of [kiosk.getByText("40. 市立"), kiosk.getByRole("img", { name: last })]) {
        assert.ok(await part.evaluate((element) => element.getBoundingClientRect().bottom <= innerHeight));
      }
    }
    await screenshot(page, `setup-preview-${last === ADDRESS ? "closing" : "notice"}`);
  }
  await page.getByLabel("災害時に表示する文").fill("");
  assert.equal(await page.locator("iframe").count(), 0);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("kiosk"))), []);
});

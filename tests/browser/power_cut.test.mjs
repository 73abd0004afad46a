// A kiosk's disaster notice outlasts the sudden death of its browser.
import assert from "node:assert/strict";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { scratch } from "../cli/kijun.mjs";
import { findProgram, ready, SITE, settled } from "./harness.mjs";

const KILLS = 20;
const NOTICE = "休止しています";

/** Chromium on a profile that lasts, as the manual's start lines give it one. */
async function switchOn(profile) {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-background-networking", "--disable-3d-apis", "--disable-gpu"],
    viewport: { width: 360, height: 640 },
    locale: "ja-JP",
    reducedMotion: "reduce",
  });
  const page = context.pages()[0];
  page.setDefaultTimeout(60_000);
  await page.goto(pathToFileURL(join(SITE, "kiosk.html")).href);
  await ready(page);
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const cutPower = () => {
    const closed = once(context, "close");
    // All its processes, since the one that writes localStorage would outlive the others long enough to do so.
    for (const { id } of processInfo) {
      try {
        process.kill(id, "SIGKILL");
      } catch (error) {
        if (error.code !== "ESRCH") throw error; // it has ended already
      }
    }
    return closed;
  };
  return { page, cutPower };
}

const game = (page) => page.getByRole("button", { name: "風", exact: true });
const notice = (page) => page.getByRole("heading", { name: NOTICE });

async function staffSwitch(page, name, shown) {
  const date = page.getByRole("img", { name: /シミュレーション/ });
  // Seven in quick succession: on a busy machine, the count may start again.
  for (let taps = 0; taps < 50 && (await page.getByRole("dialog").count()) === 0; taps++) {
    await date.click();
    await settled(page);
  }
  await page.getByRole("button", { name }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await shown(page).waitFor();
}

test(`killed straight after the switch, Chromium comes back with the notice, ${KILLS} times over`, {
  timeout: 600_000,
}, async (t) => {
  const profile = scratch();
  let kiosk = await switchOn(profile);
  t.after(() => kiosk.cutPower());
  const restart = async () => {
    await kiosk.cutPower();
    kiosk = await switchOn(profile);
  };
  for (let kill = 0; kill < KILLS; kill++) {
    await staffSwitch(kiosk.page, "災害時のお知らせに切り替える", notice);
    await restart();
    assert.deepEqual([await notice(kiosk.page).count(), await game(kiosk.page).count()], [1, 0], `kill ${kill}`);
    await staffSwitch(kiosk.page, "通常の画面に戻す", game);
  }
  await restart();
  assert.deepEqual([await notice(kiosk.page).count(), await game(kiosk.page).count()], [0, 1]);
});

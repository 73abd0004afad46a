// What a finger does to a scene and to the tanks, which only a browser can tell from a scroll.
import assert from "node:assert/strict";
import { test } from "node:test";
import { finger, PHONE, pointIn, screenshot, settled, swipe, until, useSite } from "./harness.mjs";

const { open } = useSite();
const phone = { ...PHONE, deviceScaleFactor: 1 };

test("a sideways swipe in the scene changes the wind", async (t) => {
  const page = await open(t, "#area=3130200&view=try&wind=5", phone);
  const scene = page.getByRole("img", { name: /^絵：/ });
  await swipe(page, [await pointIn(scene, 0.2), await pointIn(scene, 0.5)], 4);
  assert.match(await scene.getAttribute("aria-label"), /20 m\/s/);
  await screenshot(page, "scene-phone");
});

test("a finger that rests on the cloud pours, and one that swipes up scrolls", async (t) => {
  const page = await open(t, "#area=3130200&view=try&hazard=rain", phone);
  const tanks = page.getByRole("application", { name: /3つのタンク/ });
  await tanks.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await settled(page);
  const touch = await finger(page);
  const dry = await tanks.getAttribute("aria-label");
  const cloud = await pointIn(tanks, 0.25, 0.15);
  await swipe(page, [cloud, { x: cloud.x, y: cloud.y - 60 }], 2);
  assert.equal(await tanks.getAttribute("aria-label"), dry, "a scroll that starts on the cloud pours nothing");

  await touch.down(await pointIn(tanks, 0.25, 0.15));
  await until(page, () => /で雨\d{3} mm/.test(document.querySelector("[data-drag=hold]").getAttribute("aria-label")));
  await screenshot(page, "tanks-phone");
  await touch.up();
  await settled(page);

  const top = (await tanks.boundingBox()).y;
  const from = await pointIn(tanks, 0.5, 0.8);
  await swipe(page, [from, { x: from.x, y: from.y - 100 }], 4);
  await until(page, (y) => document.querySelector("[data-drag=hold]").getBoundingClientRect().y < y, top - 40);
});

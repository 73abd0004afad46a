// A kiosk runs for months: random visitors, with an idle reset after each, must break nothing and leave nothing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RUN_ALL, useSite } from "./harness.mjs";
import { releaseMonkey } from "./monkey.mjs";

const { open } = useSite();
const ACTIONS_A_VISIT = 200;
const seeds = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
// The short run is too short to have seen everything, so its visitors come again.
const [WARM_UP, MEASURED] = RUN_ALL ? [seeds(0, 200), seeds(200, 1000)] : [seeds(0, 5), seeds(0, 5)];
// Buffers keep the size of the largest page so far, so the bytes in use are compared between equal visits only.
const REPEATED = MEASURED.slice(-5);
const ALLOCATOR_SLACK = 8 * 1024;

test(`${(WARM_UP.length + MEASURED.length) * ACTIONS_A_VISIT} random actions on a kiosk`, async (t) => {
  const page = await open(t, "kiosk.html", { viewport: { width: 360, height: 640 } });
  const session = await page.context().newCDPSession(page);
  const attract = await page.evaluate(() => document.querySelector(".kijun-mirror").textContent);
  const monkey = await page.evaluateHandle(releaseMonkey);
  const titles = new Set();

  async function usageAfter(visitors) {
    for (const seed of visitors) {
      const visit = await monkey.evaluate((run, given) => run(...given), [seed, ACTIONS_A_VISIT]);
      assert.deepEqual(page.problems, [], `seed ${seed}`);
      assert.equal(visit.text, attract, `seed ${seed} was not reset`);
      for (const title of visit.titles) titles.add(title);
    }
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { ...(await page.evaluate(() => kijunUsage())), nodes, jsEventListeners };
  }

  let [warm, last] = [await usageAfter(WARM_UP), await usageAfter(MEASURED)];
  // Whether ImGui repacks a full atlas or enlarges it depends on the page that filled it, so the short run may enlarge
  // it only when its visitors come again. That is allowed once, and counts as warming up.
  if (!RUN_ALL && last.atlasSide > warm.atlasSide) [warm, last] = [last, await usageAfter(MEASURED)];
  t.diagnostic(
    `${titles.size} page titles; after warming up ${JSON.stringify(warm)}; at the end ${JSON.stringify(last)}`,
  );
  assert.ok(titles.size >= 10, "the monkey hardly got about");
  for (const key of ["atlasSide", "nodes", "jsEventListeners"]) assert.ok(last[key] <= warm[key], key);
  // ImGui repacks its atlas from one texture into another. New visitors may yet leave the heap with no hole for those.
  const textures = 2 * 4 * last.atlasSide ** 2;
  assert.ok(RUN_ALL ? last.peak <= warm.peak + textures : last.memory <= warm.memory, "memory");
  const [once, twice] = [RUN_ALL ? await usageAfter(REPEATED) : last, await usageAfter(REPEATED)];
  assert.ok(twice.inUse <= once.inUse + ALLOCATOR_SLACK, `${twice.inUse - once.inUse} bytes leaked`);
});

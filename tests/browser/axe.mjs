// Checks a page against the rules of WCAG 2.2 A and AA that axe can test.
import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function assertAccessible(page, { without = [] } = {}) {
  // The legacy mode spares a second page. No preload, as a page's policy may forbid axe to fetch its styles again.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ preload: false, resultTypes: ["violations"] });
  const { violations, passes } = await axe.withTags(WCAG).disableRules(without).analyze();
  assert.ok(passes.length > 0);
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  assert.deepEqual(faults, [], page.url());
}

// What a visitor downloads from build/site, and how long a slow line takes to give a simulator that works.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { launch, SITE } from "../browser/harness.mjs";
import { firstLoad, simulatorOf } from "../support/first_load.mjs";
import { FIRST_LOAD_KB, gzipKb, PLAIN_PAGE_KB, plainPageKb } from "../support/sizes.mjs";
import { median } from "./timing.mjs";

const SLOW_LINE = { latency: 150, downloadThroughput: 1_600_000 / 8 };
const VISITS = 5;

function plainPage() {
  const pages = readdirSync(join(SITE, "area")).filter((name) => /^\d+(\.en)?\.html$/.test(name));
  const sizes = pages.map((name) => plainPageKb(SITE, `area/${name}`));
  return {
    key: "plain_page_gzip_kb",
    value: Math.max(...sizes),
    unit: "KB",
    target: PLAIN_PAGE_KB,
    atMost: true,
    baseline: `the largest of ${pages.length} pages; the smallest is ${Math.min(...sizes).toFixed(1)} KB`,
  };
}

export default async function () {
  const browser = await launch();
  const visits = [];
  try {
    while (visits.length < VISITS) {
      visits.push(await firstLoad(browser, SITE, simulatorOf("3130200"), { network: SLOW_LINE }));
    }
  } finally {
    await browser.close();
  }
  const [{ names, bytes }] = visits;
  const part = (ending) => {
    const chosen = names.filter((name) => name.endsWith(ending));
    return `${ending} ${gzipKb(SITE, chosen).toFixed(0)}`;
  };
  const usable = median(visits.map(({ usableMs }) => usableMs));
  const answer = median(visits.map(({ answerMs }) => answerMs));
  const transfer = (1000 * bytes) / SLOW_LINE.downloadThroughput;
  return [
    plainPage(),
    {
      key: "first_load_gzip_kb",
      value: gzipKb(SITE, names),
      unit: "KB",
      target: FIRST_LOAD_KB,
      atMost: true,
      baseline: `${names.length} files, of which ${[".wasm", ".ttf", ".js"].map(part).join(", ")}`,
    },
    {
      key: "first_answer_vs_ready",
      value: answer / usable,
      unit: "x",
      baseline: `${answer.toFixed(0)} ms to the town's thresholds against ${usable.toFixed(0)} ms to the simulator`,
    },
    {
      key: "ready_vs_transfer",
      value: usable / transfer,
      unit: "x",
      target: 1.4,
      atMost: true,
      baseline: `${usable.toFixed(0)} ms against ${transfer.toFixed(0)} ms for the ${(bytes / 1000).toFixed(0)} KB sent`,
    },
  ];
}

// `kijun site` on a made-up nation, whole and at a quarter of its size: peak memory, and how the time grows.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { command, scratch } from "../cli/kijun.mjs";
import { WHOLE_NATION, writeNation } from "../support/nation.mjs";

/** Linux's high-water mark of a running process, which only rises. */
function peakMb(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
  } catch {
    return 0; // it has just ended
  }
}

const megabytesIn = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, name) => sum + statSync(join(folder, name)).size / 1e6, 0);

async function measure(share) {
  const folder = scratch();
  const towns = Math.round(WHOLE_NATION.towns * share);
  const data = writeNation(join(folder, "data"), { towns, cells: WHOLE_NATION.cells * share });
  const start = performance.now();
  const child = spawn(command, ["site", "-o", join(folder, "site"), "--data", data], {
    stdio: ["ignore", "ignore", 2],
  });
  let megabytes = 0;
  const watch = setInterval(() => (megabytes = Math.max(megabytes, peakMb(child.pid))), 5);
  const [status] = await once(child, "exit");
  const seconds = (performance.now() - start) / 1000;
  clearInterval(watch);
  assert.ok(status === 0 && megabytes > 0);
  const written = megabytesIn(join(folder, "site"));
  rmSync(folder, { recursive: true });
  return { towns, seconds, megabytes, written };
}

export default async function () {
  const quarter = await measure(0.25);
  const whole = await measure(1);
  const cost = ({ seconds, written }) => `${seconds.toFixed(1)} s for ${written.toFixed(0)} MB of files`;
  return [
    {
      key: "nation_site_mb",
      value: whole.megabytes,
      unit: "MB",
      baseline: `${quarter.megabytes.toFixed(0)} MB for ${quarter.towns} towns`,
    },
    {
      key: "nation_site_vs_quarter",
      value: whole.seconds / quarter.seconds,
      unit: "×",
      baseline: `${cost(whole)}, against ${cost(quarter)}`,
    },
  ];
}

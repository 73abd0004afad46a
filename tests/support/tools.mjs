// Runs the Node tools of site/tools as `./run` does, in folders that go when the tests end.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { root } from "../../web/toolchain/node_module.mjs";

const scratch = mkdtempSync(join(tmpdir(), "kijun-tools-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, "case-"));

/** The machine's own proxy must never see a test's requests. */
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name)));

/** Resolves to {status, stdout, stderr}. The promise's `child` is the process. */
export function runTool(name, args, cwd = scratch, env = {}) {
  const child = spawn(process.execPath, [join(root, `site/tools/${name}.mjs`), ...args], {
    cwd,
    env: { ...inherited, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return Object.assign(
    ended.then(([stdout, stderr, [status]]) => ({ status, stdout, stderr })),
    { child },
  );
}

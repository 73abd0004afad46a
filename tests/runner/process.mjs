// Runs the programs that the test runner, the linters and the fuzzers are made of.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { root } from "../../web/toolchain/node_module.mjs";

/**
 * Runs a program from the root of the checkout, to its end. With `echo`, its output is shown as it comes.
 * @param {string[]} command
 * @param {{echo?: boolean, env?: Record<string, string>}} options
 * @returns {Promise<{ok: boolean, output: string}>}
 */
export function execute([program, ...words], { echo = false, env = {} } = {}) {
  return new Promise((resolve) => {
    const child = spawn(program, words, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    let output = "";
    const take = (/** @type {string} */ text) => {
      output += text;
      if (echo) process.stdout.write(text);
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", take);
    child.on("error", (error) => take(`${error.message}\n`));
    child.on("close", (status) => resolve({ ok: status === 0, output }));
  });
}

/**
 * Maps the items, as many at once as there are processors.
 * @template T, R
 * @param {T[]} items
 * @param {(item: T) => Promise<R>} job
 */
export async function mapInParallel(items, job) {
  /** @type {R[]} */
  const results = [];
  const queue = items.entries();
  const work = async () => {
    for (const [index, item] of queue) results[index] = await job(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

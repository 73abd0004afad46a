// Runs the programs that the test runner, the linters and the fuzzers are made of.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { root } from "../../web/toolchain/node_module.mjs";

/**
 * Runs a program from the root of the checkout, to its end. With `echo`, its output is shown as it comes.
 * With `nice`, it gives way to other programs.
 * @param {string[]} command
 * @param {{echo?: boolean, nice?: boolean, env?: Record<string, string>}} options
 * @returns {Promise<{ok: boolean, status: number | null, output: string}>}
 */
export function execute(command, { echo = false, nice = false, env = {} } = {}) {
  const [program, ...words] = nice ? ["nice", ...command] : command;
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
    child.on("close", (status) => resolve({ ok: status === 0, status, output }));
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

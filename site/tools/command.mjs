// Runs the `kijun` command for the Node tools, with PDFs extracted first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, open, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { buildFolder } from "../../web/toolchain/node_module.mjs";
import { isPdf, MAX_BYTES, refusal } from "../js/pdf/file.js";

/** @typedef {{status: number, stdout: string, stderr: string}} Outcome */

/** @param {string[]} args @returns {Promise<Outcome>} */
export async function kijun(args) {
  const child = spawn(join(buildFolder(), "kijun"), args, { stdio: ["inherit", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: status ?? 1, stdout, stderr };
}

/** The size of the PDF at this path, if it is one. Whatever cannot be read is left for the command to report. */
async function sizeOfPdf(/** @type {string} */ path) {
  try {
    const found = await stat(path);
    if (!found.isFile()) return undefined;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(1024), 0, 1024, 0).finally(() => file.close());
    return isPdf(buffer, path) ? found.size : undefined;
  } catch {
    return undefined;
  }
}

/**
 * `kijun import`, given the geometry of each PDF in its place. The output names the PDFs.
 * @param {string[]} args @param {import("./pdf_reader.mjs").PdfReader} reader @returns {Promise<Outcome>}
 */
export async function importFiles(args, reader) {
  const scratch = await mkdtemp(join(tmpdir(), "kijun-pdf-"));
  try {
    const given = [...args];
    for (const [i, path] of args.entries()) {
      const size = ["-o", "--output"].includes(args[i - 1]) ? undefined : await sizeOfPdf(path);
      if (size === undefined) continue;
      given[i] = join(scratch, `${i}.geometry`);
      await writeFile(given[i], size > MAX_BYTES ? refusal("too_large") : await reader.extract(await readFile(path)));
    }
    const { status, stdout, stderr } = await kijun(["import", ...given]);
    const named = (/** @type {string} */ output, /** @type {(path: string) => string} */ spell) =>
      output
        .split(join(scratch, "/"))
        .map((part, n) => (n ? part.replace(/^(\d+)\.geometry/, (_, i) => spell(args[i])) : part))
        .join("");
    const plain = (/** @type {string} */ path) => path.replace(/\p{Cc}/gu, "?");
    const inJson = (/** @type {string} */ path) => JSON.stringify(path).slice(1, -1);
    const isJson = args.includes("--json") || args.includes("--cells");
    return { status, stdout: named(stdout, isJson ? inJson : plain), stderr: named(stderr, plain) };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

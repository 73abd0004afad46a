// Extracts PDFs under Node, in a thread, so that a file that exhausts time or memory costs only its own result.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { MAX_MILLISECONDS, refusal } from "../js/pdf/file.js";

const WATCH_MILLISECONDS = 50;

export class PdfReader {
  /** @type {Worker | undefined} */
  #thread;
  #megabytes;

  /** `megabytes` is the memory that one file may take. */
  constructor({ megabytes = 1024 } = {}) {
    this.#megabytes = megabytes;
  }

  /** One file at a time. @param {Uint8Array} bytes @returns {Promise<string>} the geometry */
  async extract(bytes) {
    // pdf.js warns on standard output of things that only drawing needs.
    this.#thread ??= new Worker(new URL("pdf_thread.mjs", import.meta.url), {
      stdout: true,
      resourceLimits: { maxOldGenerationSizeMb: this.#megabytes },
    });
    this.#thread.postMessage(bytes);
    // The thread's own limit does not count the buffers that streams unpack into.
    const ceiling = process.memoryUsage.rss() + this.#megabytes * 2 ** 20;
    const deadline = performance.now() + MAX_MILLISECONDS;
    const stop = new AbortController();
    const watch = setInterval(() => {
      if (process.memoryUsage.rss() > ceiling || performance.now() > deadline) stop.abort();
    }, WATCH_MILLISECONDS);
    try {
      const [geometry] = await once(this.#thread, "message", { signal: stop.signal });
      return geometry;
    } catch (error) {
      await this.close();
      const { code = "" } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === "ERR_MODULE_NOT_FOUND") throw error;
      return refusal(["ABORT_ERR", "ERR_WORKER_OUT_OF_MEMORY"].includes(code) ? "too_complex" : "damaged");
    } finally {
      clearInterval(watch);
    }
  }

  async close() {
    await this.#thread?.terminate();
    this.#thread = undefined;
  }
}

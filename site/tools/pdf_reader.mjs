// Extracts PDFs under Node, in a thread, so that a file that exhausts time or memory costs only its own result.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { MAX_MILLISECONDS, refusal } from "../js/pdf/file.js";

export class PdfReader {
  /** @type {Worker | undefined} */
  #thread;

  /** One file at a time. @param {Uint8Array} bytes @returns {Promise<string>} the geometry */
  async extract(bytes) {
    // pdf.js warns on standard output of things that only drawing needs.
    this.#thread ??= new Worker(new URL("pdf_thread.mjs", import.meta.url), {
      stdout: true,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.#thread.postMessage(bytes);
    try {
      const [geometry] = await once(this.#thread, "message", { signal: AbortSignal.timeout(MAX_MILLISECONDS) });
      return geometry;
    } catch (error) {
      await this.close();
      const { code = "" } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === "ERR_MODULE_NOT_FOUND") throw error;
      return refusal(["ABORT_ERR", "ERR_WORKER_OUT_OF_MEMORY"].includes(code) ? "too_complex" : "damaged");
    }
  }

  async close() {
    await this.#thread?.terminate();
    this.#thread = undefined;
  }
}

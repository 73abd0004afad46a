// PDFs on the setup page. Everything that pdf.js needs is inline, so this works in a page opened from a file.
import { AnnotationMode, PDFWorker, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import inline from "#pdfjs-inline";
import { extract, openPdf } from "./extract.js";
import { MAX_MILLISECONDS, refusal } from "./file.js";

export { isPdf } from "./file.js";

const MAX_CANVAS_SIDE = 8192;

const readCMap = async (/** @type {string} */ name) =>
  Uint8Array.from(atob(inline.cmaps[name]), (byte) => byte.charCodeAt(0));

/**
 * Gives the job a worker of its own, so that a file that never ends can be stopped.
 * @template T
 * @param {(platform: import("./extract.js").Platform) => Promise<T>} job
 * @returns {Promise<T | undefined>} undefined if it ran out of time
 */
async function withWorker(job) {
  const url = URL.createObjectURL(new Blob([inline.worker], { type: "text/javascript" }));
  const port = new Worker(url);
  let timer = 0;
  /** @type {Promise<undefined>} */
  const stopped = new Promise((resolve, reject) => {
    timer = window.setTimeout(resolve, MAX_MILLISECONDS);
    port.onerror = () => reject(new Error("pdf.js's worker failed"));
  });
  try {
    const worker = PDFWorker.fromPort({ port, verbosity: VerbosityLevel.ERRORS });
    return await Promise.race([job({ readCMap, worker }), stopped]);
  } finally {
    clearTimeout(timer);
    port.terminate();
    URL.revokeObjectURL(url);
  }
}

/** The text for the core's sheet_from_pdf, which also reports a bad file. @param {Uint8Array} bytes */
export const extractPdf = async (bytes) =>
  (await withWorker((platform) => extract(bytes, platform))) ?? refusal("too_complex");

/**
 * Draws one page, sizing the canvas to it.
 * @param {Uint8Array} bytes @param {number} number from 1 @param {HTMLCanvasElement} canvas @param {number} width pixels
 * @returns {Promise<number>} how many pages there are
 */
export async function renderPdfPage(bytes, number, canvas, width) {
  const pages = await withWorker(async (platform) => {
    const task = openPdf(bytes, platform);
    try {
      const pdf = await task.promise;
      const page = await pdf.getPage(number);
      const natural = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: Math.min(width / natural.width, MAX_CANVAS_SIDE / natural.height) });
      // A canvas of its own, since pdf.js refuses two drawings at once on the same one.
      const sheet = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
      const canvasContext = /** @type {CanvasRenderingContext2D} */ (sheet.getContext("2d"));
      await page.render({ canvasContext, viewport, annotationMode: AnnotationMode.DISABLE }).promise;
      Object.assign(canvas, { width: sheet.width, height: sheet.height }).getContext("2d")?.drawImage(sheet, 0, 0);
      return pdf.numPages;
    } finally {
      await task.destroy();
    }
  });
  if (pages === undefined) throw new Error("The page took too long to draw");
  return pages;
}

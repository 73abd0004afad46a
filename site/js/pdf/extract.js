// The one PDF extractor, for the browser and for Node: a file's bytes to the geometry that core/pdf reads.
import { AnnotationMode, getDocument, OPS, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import { faultOfFile, MAX_PAGES, refusal } from "./file.js";
import { paint } from "./painter.js";

const MAX_MARKS = 1_000_000;

/**
 * What differs between the browser and Node.
 * @typedef {object} Platform
 * @property {(name: string) => Promise<Uint8Array>} readCMap
 * @property {import("pdfjs-dist").PDFWorker} [worker]
 */

/** @param {Uint8Array} bytes @param {Platform} platform @param {object} [options] more of getDocument's */
export function openPdf(bytes, { readCMap, worker }, options = {}) {
  return getDocument({
    data: new Uint8Array(bytes), // a copy, since pdf.js takes the buffer away
    worker,
    isEvalSupported: false,
    useWorkerFetch: false,
    verbosity: VerbosityLevel.ERRORS,
    CMapReaderFactory: class {
      fetch = async (/** @type {{name: string}} */ { name }) => ({
        cMapData: await readCMap(name),
        isCompressed: true,
      });
    },
    ...options,
  });
}

/** @param {import("pdfjs-dist").PDFPageProxy} page @param {import("./painter.js").Layers} layers */
async function marksOf(page, layers) {
  // getOperatorList() ends quietly at a broken stream or font, which would lose cells. This rejects instead.
  await page.getTextContent();
  const operators = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const fonts = operators.argsArray.filter((_, i) => operators.fnArray[i] === OPS.setFont).map(([name]) => name);
  await Promise.all([...new Set(fonts)].map((name) => new Promise((loaded) => page.commonObjs.get(name, loaded))));
  return paint(page, operators, layers);
}

/**
 * Never rejects: for a file that it cannot read, the geometry holds the cause, which the core puts into words.
 * @param {Uint8Array} bytes
 * @param {Platform} platform
 * @returns {Promise<string>}
 */
export async function extract(bytes, platform) {
  const fault = faultOfFile(bytes);
  if (fault) return refusal(fault);
  const task = openPdf(bytes, platform, { stopAtErrors: true, disableFontFace: true, useSystemFonts: false });
  try {
    const document = await task.promise;
    if (document.numPages > MAX_PAGES) return refusal("too_many_pages");
    const layers = await document.getOptionalContentConfig();
    const pages = [];
    let count = 0;
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const marks = await marksOf(page, layers);
      count += marks.count;
      if (count > MAX_MARKS) return refusal("too_complex");
      pages.push(marks.list);
      page.cleanup();
    }
    return JSON.stringify({ pdf_geometry: 1, pages });
  } catch (error) {
    return refusal(/** @type {Error} */ (error).name === "PasswordException" ? "encrypted" : "damaged");
  } finally {
    await task.destroy();
  }
}

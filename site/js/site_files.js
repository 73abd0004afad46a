// Downloads the site's files by their plain names. index.html says where those of its own version lie.
import { byId, StartError } from "./shell.js";

/**
 * @type {{
 *   data: string, first: string, home: string, languages: string[], towns: string,
 *   files: Record<string, {path: string, size: number, first: boolean}>,
 * }}
 */
const site = JSON.parse(byId("site").textContent ?? "");

export const homeArea = site.home;
export const answerPathOf = (/** @type {string} */ code) => `${site.first}${code}.json`;
export const languages = site.languages;
export const hasTable = (/** @type {string} */ code) => /^\d{7}$/.test(code) && site.towns.includes(code);
// A ward's code, or a split city's, begins as that of an area with a table does, and leads to it.
export const lacksTable = (/** @type {string} */ code) =>
  /^\d{7}$/.test(code) && !new RegExp(`\\b${code.slice(0, 3)}\\d{4}`).test(site.towns);

/** Every path asked for so far. */
export const fetchedPaths = new Set();

export const isListed = (/** @type {string} */ name) => name in site.files;
export const firstNames = () => Object.keys(site.files).filter((name) => site.files[name].first);
export const sizeOf = (/** @type {string} */ name) => site.files[name].size;
export const pathOf = (/** @type {string} */ name) => site.files[name]?.path ?? site.data + name;

/** @param {string} name */
export async function request(name) {
  const path = pathOf(name);
  fetchedPaths.add(path);
  const response = await fetch(path).catch((error) => {
    throw new StartError(location.protocol === "file:" ? "file" : "download", `${path}: ${error.message}`);
  });
  // Some hosts answer for a file that is missing with a page, and call that a success.
  if (!response.ok || response.headers.get("content-type")?.startsWith("text/html")) {
    throw new StartError("download", `${path}: ${response.ok ? "not found" : response.status}`);
  }
  return response;
}

/**
 * @param {string} name
 * @param {Response} response
 * @param {(bytes: number) => void} [onProgress]
 */
export async function bytesOf(name, response, onProgress) {
  const pieces = [];
  const reader = /** @type {ReadableStream<Uint8Array<ArrayBuffer>>} */ (response.body).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      pieces.push(piece.value);
      onProgress?.(piece.value.length);
    }
  } catch (error) {
    throw new StartError("download", error);
  }
  const bytes = new Uint8Array(await new Blob(pieces).arrayBuffer());
  if (isListed(name) && bytes.length !== sizeOf(name)) {
    throw new StartError("download", `${name}: ${bytes.length} bytes of ${sizeOf(name)}`);
  }
  return bytes;
}

/** @param {string} name @param {(bytes: number) => void} [onProgress] */
export const fetchFile = async (name, onProgress) => bytesOf(name, await request(name), onProgress);

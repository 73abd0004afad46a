// Brings JMA's area list, which has the parts of split cities and the municipalities of each region.
import { existsSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { kijun } from "../command.mjs";
import { keepUnlessKnown, sha256Of } from "./copies.mjs";
import { Failure } from "./failure.mjs";
import { Mirror, readRecord, writeAtomically } from "./mirror.mjs";

/** On the host of the index page, though not below it. */
const ADDRESS = "/bosai/common/const/area.json";
const AREA_LIST = { isPage: false, megabytes: 4 };

/**
 * Puts the list into the data folder, where every later command finds it. One that cannot be had or read is no reason
 * to stop, and leaves the last good one in place.
 * @param {Mirror} site @param {string} data @param {string} language @param {import("./report.mjs").Say} say
 * @returns {Promise<{file?: string, cause?: string}>} the list in use, and why there is no fresh one
 */
export async function bringAreaList(site, data, language, say) {
  const url = new URL(ADDRESS, site.base);
  const mirror = new Mirror(site.folder, new URL(".", url), site.client);
  const [download, file] = [mirror.pathOf(url), join(data, "area.json")];
  const failed = (/** @type {string} */ cause) => ({ ...(existsSync(file) && { file }), cause });
  const { sha256: before } = await readRecord(download);
  try {
    await mirror.update(url, AREA_LIST, { resumable: false });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return failed(error.describe(say));
  }
  const { stdout, stderr } = await kijun(["check", download, "--json", "--lang", language]);
  const [{ areas, error = stderr.trim() }] = stdout ? JSON.parse(stdout).files : [{}];
  if (!areas) return failed(error);
  const now = await sha256Of(download);
  // An official's changes stand until JMA's list changes.
  if (now === before && existsSync(file)) return { file };
  await keepUnlessKnown(file, before, now);
  await mkdir(data, { recursive: true });
  await writeAtomically(file, await readFile(download, "utf8"));
  return { file };
}

// The budgets of what a visitor downloads, and how they are counted: gzip at level 9, in KB of 1,000 bytes.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";

export const FIRST_LOAD_KB = 870;
/** The benchmark holds the first load against that target, and the tests keep it from growing past this. */
export const FIRST_LOAD_CEILING_KB = 880;
export const PLAIN_PAGE_KB = 15;
/** What a whole nation's tables may add to the first load. */
export const NATION_GROWTH_KB = 60;

export const gzipKb = (site, names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(join(site, name)), { level: 9 }).length / 1000, 0);

/** A page of area/, with the styles and the icon that it links. */
export function plainPageKb(site, page) {
  const links = readFileSync(join(site, page), "utf8").matchAll(/<link [^>]*href="([^"]+)"/g);
  return gzipKb(site, [page, ...Array.from(links, ([, target]) => posix.join("area", target))]);
}

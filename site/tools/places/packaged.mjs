// What the scripts for place data share: a package's JSON, and the text of a data file.
import { createRequire } from "node:module";

/** @type {(path: string) => any} */
export const packaged = createRequire(import.meta.url);

/** @param {string} credit @param {string} format @param {(string | number)[][]} rows */
export const dataFile = (credit, format, rows) =>
  [`# ${credit}`, `kijun-${format} 1`, ...rows.map((row) => row.join("\t")), ""].join("\n");

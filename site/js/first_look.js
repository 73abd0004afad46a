// What the visitor will see first, so that its files can come beside the module instead of after it.
// The application decides for itself (ui/app/app.cpp): a wrong guess here costs only time.
import { hasTable, homeArea, languages } from "./site_files.js";
import { recall } from "./storage.js";

export const given = (/** @type {string} */ key) => new URLSearchParams(location.hash.slice(1)).get(key);

/** What the last visit left. @param {string} key */
export const remembered = (key) => new URLSearchParams(recall("kijun.visitor.1") ?? "").get(key);

/** The address's language, or else the last visit's, the browser's, English or the site's. */
export function firstLanguage() {
  const spoken = (/** @type {string} */ tag) =>
    languages.find((language) => (language === "easy" ? "ja" : language) === tag.split("-")[0]);
  const wishes = [given("lang"), remembered("lang"), ...navigator.languages.map(spoken)];
  if (navigator.languages.length > 0) wishes.push("en");
  return wishes.find((wish) => languages.includes(wish ?? "")) ?? languages[0];
}

/** The address's town, if it is given by name. */
export function givenName() {
  const area = given("area") ?? "";
  return /^\d*$/.test(area) ? "" : area;
}

/** The town's code. Empty if there is none, if it has no table, or if the address gives a name. */
export function firstArea() {
  const last = (window.top === window && remembered("area")) || "";
  const area = (given("area") || (hasTable(last) ? last : homeArea)).padStart(7, "0");
  return hasTable(area) ? area : "";
}

/** The file with that town's table, if the site has one. @param {Uint8Array} index as core/areas/register.cpp writes it */
export function firstTable(index) {
  const area = firstArea();
  const lines = new TextDecoder().decode(index).split("\n");
  const table = lines.find((line) => line.startsWith(`${area}\t`))?.split("\t")[7];
  return table ? `tables/${table === "=" ? area : table}.txt` : null;
}

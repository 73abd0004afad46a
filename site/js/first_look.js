// What the visitor will see first, so that its files can come beside the module instead of after it.
// The application decides for itself (ui/app/app.cpp): a wrong guess here costs only time.
import { homeArea } from "./site_files.js";

/** A key of the address, or else of what the last visit left. @param {string} key */
function asked(key) {
  const given = new URLSearchParams(location.hash.slice(1)).get(key);
  if (given || (key === "area" && window.top !== window)) return given;
  try {
    return new URLSearchParams(localStorage.getItem("kijun.visitor.1") ?? "").get(key);
  } catch {
    return null;
  }
}

export const firstLanguage = () => asked("lang");

/** The town's code. Empty if there is none, or if the address gives a name, which only the application can look up. */
export function firstArea() {
  const area = asked("area") || homeArea;
  return /^\d{6,7}$/.test(area) ? area.padStart(7, "0") : "";
}

/** The file with that town's table, if the site has one. @param {Uint8Array} index as core/areas/register.cpp writes it */
export function firstTable(index) {
  const area = firstArea();
  const lines = new TextDecoder().decode(index).split("\n");
  const table = lines.find((line) => line.startsWith(`${area}\t`))?.split("\t")[7];
  return table ? `tables/${table === "=" ? area : table}.txt` : null;
}

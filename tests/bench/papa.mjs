// Papa Parse as its manual advises for a large file: told the format, in fast mode, and row by row with none kept.
import Papa from "papaparse";

/** Calls `take` with the fields of each row after the first `skip`. */
export function eachRow(text, { newline, skip }, take) {
  let seen = 0;
  const step = ({ data }) => {
    if (++seen > skip && data.length > 1) take(data);
  };
  Papa.parse(text, { delimiter: ",", newline, fastMode: true, step });
}

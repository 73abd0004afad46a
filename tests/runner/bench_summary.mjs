// Makes one figure of several runs' figures, holds it against its target, and lays the result out as a table.

/** @typedef {{key: string, value: number, unit: string, baseline?: string}} Figure */

export const rounded = (/** @type {number} */ value) => Number(value.toPrecision(3));

/**
 * For each key, the figure of the middle run, with the range of all. Of two middle runs, the worse counts.
 * @param {Figure[]} measured @param {Record<string, {target: number, atMost: boolean}>} targets
 */
export function summarise(measured, targets) {
  return [...new Set(measured.map(({ key }) => key))].map((key) => {
    const runs = measured.filter((figure) => figure.key === key).sort((a, b) => a.value - b.value);
    const { target, atMost } = targets[key] ?? {};
    const { value, unit, baseline } = runs[(atMost ? runs.length : runs.length - 1) >> 1];
    const met = target === undefined ? undefined : atMost ? value <= target : value >= target;
    return { key, value, low: runs[0].value, high: runs.at(-1).value, unit, target, atMost, met, baseline };
  });
}

/** @param {ReturnType<typeof summarise>} figures @returns {string[]} */
export function tableOf(figures) {
  const rows = [
    ["Key", "Middle", "Range", "Target", "Beside it, in the middle run"],
    ...figures.map(({ key, value, low, high, unit, target, atMost, met, baseline = "" }) => [
      key,
      `${rounded(value)} ${unit}`,
      rounded(low) === rounded(high) ? "" : `${rounded(low)} to ${rounded(high)}`,
      target === undefined ? "" : `${atMost ? "<=" : ">="} ${target} ${met ? "met" : "MISSED"}`,
      baseline,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ");
  return rows.map((row) => lineOf(row).trimEnd());
}

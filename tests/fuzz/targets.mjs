// The fuzz targets, the samples that each starts from, and how to run one.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";
import { execute } from "../runner/process.mjs";

const read = (pattern) => projectFiles(pattern).map((path) => readFileSync(join(root, path), "utf8"));
const tables = () => read(/^assets\/criteria\/[^.]*\.json$/).map((text) => JSON.parse(text));

function wordings() {
  return tables().flatMap(({ cells, footnotes = [] }) =>
    cells.map(({ products, zone = "", element = "", wording = "" }) => {
      const footnote = footnotes.find(({ mark }) => `${element}${wording}`.includes(`*${mark}`));
      return [products[0], zone, element, wording, footnote?.text ?? ""].join("\t");
    }),
  );
}

/** Whole tables are slow to judge, so each is cut into tables of a few cells. */
function smallTables() {
  return tables().flatMap((table) =>
    [0, 10, 20, 30].map((first) => JSON.stringify({ ...table, cells: table.cells.slice(first, first + 4) })),
  );
}

/** Samples made from the assets. A target also reads tests/fuzz/samples/<target>/, where findings are kept. */
const MADE_SAMPLES = {
  wording: wordings,
  criteria: smallTables,
  table_text: () => read(/^assets\/tables\/.*\.txt$/),
};

export const TARGETS = projectFiles(/_fuzz\.cpp$/).map((path) => /(\w+)_fuzz\.cpp$/.exec(path)[1]);

/**
 * Runs a target on its samples and on mutations of them. What it learns stays in `corpus`, unless `fresh`.
 * An input that fails is written to build/fuzz/<target>-crash-….
 */
export function runTarget(target, options, { fresh = false } = {}) {
  const corpus = join(root, "build/fuzz", fresh ? `${target}.short` : target);
  if (fresh) rmSync(corpus, { recursive: true, force: true });
  mkdirSync(corpus, { recursive: true });
  const kept = join(root, "tests/fuzz/samples", target);
  const samples = [
    ...(MADE_SAMPLES[target]?.() ?? []),
    ...(existsSync(kept) ? readdirSync(kept).map((name) => readFileSync(join(kept, name))) : []),
  ];
  if (samples.length === 0) throw new Error(`${target} has no samples`);
  for (const [index, sample] of samples.entries()) writeFileSync(join(corpus, `sample-${index}`), sample);
  return execute([
    join(root, "build/checked", `${target}_fuzz`),
    ...["-timeout=60", "-rss_limit_mb=2048", `-artifact_prefix=build/fuzz/${target}-`, ...options, corpus],
  ]);
}

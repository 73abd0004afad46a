// Includes point one way, and Dear ImGui stays behind the widgets.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";

/** Each may include those before it. */
const LAYERS = ["core/", "ui/state/", "ui/data/", "ui/widgets/", "ui/parts/", "ui/screens/", "ui/app/", "web/"];
const layerOf = (path) => LAYERS.findIndex((layer) => path.startsWith(layer));

const sources = projectFiles(/^(core|ui|web)\/.*\.(cpp|h)$/).map((path) => {
  const text = readFileSync(join(root, path), "utf8");
  return { path, text, includes: [...text.matchAll(/^#include ["<](.*)[">]/gm)].map(([, name]) => name) };
});
const pathsOf = (found) => sources.filter(found).map(({ path }) => path);

test("each folder includes only those before it", () => {
  assert.deepEqual(
    pathsOf(({ path }) => layerOf(path) < 0),
    [],
  );
  const upward = sources.flatMap(({ path, includes }) =>
    includes.filter((name) => layerOf(name) > layerOf(path)).map((name) => `${path} includes ${name}`),
  );
  assert.deepEqual(upward, []);
  for (const layer of LAYERS) assert.ok(pathsOf(({ path }) => path.startsWith(layer)).length > 0, layer);
});

test("the importer uses the PDF reader, and not the other way round", () => {
  const reaching = (from, to) =>
    pathsOf(({ path, includes }) => path.startsWith(from) && includes.some((name) => name.startsWith(to)));
  assert.deepEqual(reaching("core/pdf/", "core/import/"), []);
  assert.notDeepEqual(reaching("core/import/", "core/pdf/"), []);
});

test("only the widgets and the browser's entry know Dear ImGui, and one file knows its insides", () => {
  const knowsImGui = ({ includes }) => includes.some((name) => /^imgui|widgets\/frame\.h$/.test(name));
  assert.deepEqual(
    pathsOf(knowsImGui).filter((path) => !/^(ui\/widgets|web\/app)\//.test(path)),
    [],
  );
  assert.deepEqual(
    pathsOf(({ includes }) => includes.includes("imgui_internal.h")),
    ["ui/widgets/fallback_loader.cpp"],
  );
});

const screensWith = (pattern) => pathsOf(({ path, text }) => /^ui\/(parts|screens)\//.test(path) && pattern.test(text));

test("screens and parts get the host, the library and the loaders only to read", () => {
  assert.deepEqual(screensWith(/(?<!const )\b(Host|Library|AnnexLoader|SeriesLoader) ?[&*]|const_cast/), []);
});

test("no function of the interface keeps a value in a static", () => {
  const keeps = ({ path, text }) =>
    /^ui\/.*\.(cpp|h)$/.test(path) &&
    /^\s+(thread_local|static (?!constexpr)(?!.*\w\([^=]*\);( *\/\/.*)?$))/m.test(text);
  // ImGui keeps a pointer to the table of a font loader's functions, which is the same for every atlas.
  assert.deepEqual(
    pathsOf(keeps).filter((path) => path !== "ui/widgets/fallback_loader.cpp"),
    [],
  );
});

test("no screen guesses how much wider a style makes a text", () => {
  assert.deepEqual(screensWith(/text_width\(.*\) \* \(?(\S+ \? )?1\.\d/), []);
});

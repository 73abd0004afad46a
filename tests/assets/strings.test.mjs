// The texts of assets/strings agree between the languages, and with the keys that the code asks for.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

/** Every text as {language, part, key, text}. */
const texts = projectFiles(/^assets\/strings\/.*\.json$/).flatMap((path) => {
  const [, language, part] = /(\w+)\/(\w+)\.json$/.exec(path);
  return Object.entries(JSON.parse(read(path))).map(([key, text]) => ({ language, part, key, text }));
});
const japanese = new Map(texts.filter(({ language }) => language === "ja").map((entry) => [entry.key, entry]));
const isForStaff = ({ part }) => part.startsWith("staff_");
const nameOf = ({ language, part, key }) => `${language}/${part}: ${key}`;
const argumentsOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

/** Every quoted word in the product that starts like a key, as {path, word}. Some are the start of a computed key. */
function keysInCode() {
  const groups = new Set([...japanese.keys()].map((key) => key.split(".")[0]));
  const fileName = /\.(h|m?js|json|html|css|csv|tsv|txt|wasm|ttf|svg|png|zip|pdf|webmanifest)$/;
  return projectFiles(/^(core|ui|web|site)\/.*\.(cpp|h|m?js|html)$/).flatMap((path) =>
    [
      ...read(path)
        .replace(/(^|\s)\/\/ .*/g, "")
        .matchAll(/["'`]([a-z_]+\.[\w.]*)(?=["'`]|\$\{)/g),
    ]
      .map(([, word]) => ({ path, word }))
      .filter(({ word }) => groups.has(word.split(".")[0]) && !fileName.test(word)),
  );
}

test("every text exists in each language that its readers have", () => {
  assert.ok(japanese.size > 0);
  const present = new Set(texts.map(nameOf));
  const wanted = texts.flatMap((entry) =>
    (isForStaff(entry) ? ["ja", "en"] : ["ja", "en", "easy"]).map((language) => nameOf({ ...entry, language })),
  );
  assert.deepEqual([...new Set(wanted.filter((name) => !present.has(name)))], []);
});

test("no key is defined in two parts", () => {
  assert.deepEqual(texts.filter(({ key, part }) => (japanese.get(key)?.part ?? part) !== part).map(nameOf), []);
});

test("a text takes the same arguments in every language", () => {
  const differs = ({ key, text }) => argumentsOf(text) !== argumentsOf(japanese.get(key)?.text ?? text);
  assert.deepEqual(texts.filter(differs).map(nameOf), []);
});

test("every key that the code names exists", () => {
  const used = keysInCode();
  assert.ok(used.length > 0);
  const keys = [...japanese.keys()];
  const exists = (word) =>
    japanese.has(word) || keys.some((key) => key.startsWith(/[._]$/.test(word) ? word : `${word}.`));
  assert.deepEqual(
    used.filter(({ word }) => !exists(word)),
    [],
  );
});

test("the public interface names no text that only the staff's pages load", () => {
  const staffOnly = ({ path, word }) => /^(ui|web\/app)\//.test(path) && isForStaff(japanese.get(word) ?? { part: "" });
  assert.deepEqual(keysInCode().filter(staffOnly), []);
});

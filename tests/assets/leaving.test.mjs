// People who are safe need not go, so whatever tells anyone to leave says "from dangerous places".
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { projectFiles } from "../runner/files.mjs";

// `leaves` matches the verb, and not nouns such as 避難経路, 高齢者等避難 or にげる道, nor that it is too late to go.
const WORDS = {
  ja: {
    leaves: /(?<!高齢者等)避難(する|し|$|[。、])|離れ(る|ます(?!か)|、|て[^い])|逃げ(る|ま|て)/,
    whence: /危険な場所から/,
  },
  easy: {
    leaves: /にげ(ます|て|おわ|はじめ)|ひなん(する|し)|はなれ(ます|て[^い])/,
    whence: /あぶない(場所|ところ)から/,
  },
  en: {
    leaves:
      /\bevacuat(e|es|ing)\b|\b(everyone|people|who need time|to|should|must) leaves?\b(?! (it|them|the|a|out|this))|\bbe out (by|of (?!date))|^leaving\b/i,
    whence: /dangerous places/,
  },
};
const plain = (text, language) => (language === "en" ? text : text.replace(/《.*?》|[｜ ]/g, ""));
const lacksWhence = (text, language) =>
  plain(text, language)
    .split(/(?<=[。.])/)
    .some((sentence) => WORDS[language].leaves.test(sentence) && !WORDS[language].whence.test(sentence));

test("a sentence that sends people away without saying from where is noticed", () => {
  assert.ok(lacksWhence("危険警報：全員が避難する", "ja"));
  assert.ok(lacksWhence("みんな にげます", "easy"));
  assert.ok(lacksWhence("Urgent Warning: everyone leaves", "en"));
  assert.ok(!lacksWhence("あぶない 場所《ばしょ》から にげます", "easy"));
});

test("every text about leaving says from dangerous places, in every language", () => {
  const found = projectFiles(/^assets\/strings\/.*\.json$/).flatMap((path) => {
    const [, language] = /(\w+)\/\w+\.json$/.exec(path);
    return Object.entries(JSON.parse(readFileSync(join(root, path), "utf8")))
      .filter(([, text]) => lacksWhence(text, language))
      .map(([key, text]) => `${path}: ${key}: ${text}`);
  });
  assert.deepEqual(found, []);
});

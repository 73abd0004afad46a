// The font pieces that the build made hold every character of the texts, the tables and the interface's own symbols.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fontCharacters, fontPython } from "../../web/toolchain/fonts.mjs";
import { buildFolder } from "../../web/toolchain/node_module.mjs";

const LIST_GLYPHS = "import sys; from fontTools.ttLib import TTFont; print(list(TTFont(sys.argv[1]).getBestCmap()))";
const UNIX_STAMP = `import sys; from fontTools.ttLib import TTFont; from fontTools.misc.timeTools import epoch_diff
print(TTFont(sys.argv[1])["head"].modified + epoch_diff)`;

for (const [file, characters] of fontCharacters()) {
  test(`${file} has a glyph for each of its characters`, () => {
    const path = join(buildFolder(), "runtime", file);
    const glyphs = new Set(JSON.parse(execFileSync(fontPython(), ["-c", LIST_GLYPHS, path], { encoding: "utf8" })));
    assert.ok(characters.length > 0);
    assert.deepEqual(
      [...characters].filter((character) => !glyphs.has(character.codePointAt(0))),
      [],
    );
  });

  test(`${file} does not hold the time of its build`, () => {
    const path = join(buildFolder(), "runtime", file);
    assert.equal(Number(execFileSync(fontPython(), ["-c", UNIX_STAMP, path], { encoding: "utf8" })), 0);
  });
}

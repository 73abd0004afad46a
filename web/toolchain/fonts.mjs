// Cuts the font into the piece that a first look needs and the pieces that are fetched later.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./node_module.mjs";

/** @param {number} first @param {number} last */
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

const assetsFolder = join(root, "assets");
const prefectures = (readFileSync(join(assetsFolder, "register.tsv"), "utf8").match(/^\d\d\t.*/gm) ?? []).join("");

// An eighth of the font's own grid. Every outline step then fits one byte, which takes a quarter off the download, and
// no point moves by more than a fifth of a pixel in text 100 pixels high.
const UNITS_PER_EM = 256;

/** Each piece takes the characters of the assets that match it, less those of the pieces before it. */
const PIECES = [
  {
    file: "font.ttf",
    assets:
      /^(strings\/ja\/(?!staff_|about|annex|compare|grid|kiosk|learn|names|series|sheet|tanks|timeline)|criteria\/[^/]*\.json$)/,
    always: [
      ...range(0x20, 0x7e),
      ...range(0x3041, 0x3093),
      ...range(0x30a1, 0x30f6),
      ..."ー−…〜●\u3000",
      ...prefectures,
    ],
  },
  { file: "font-more.ttf", assets: /^(?!strings\/\w+\/staff_).*\.(json|txt|csv|tsv)$/, always: [] },
];

/** The characters of each piece, by its file name. */
export function fontCharacters() {
  const paths = readdirSync(assetsFolder, { recursive: true, encoding: "utf8" });
  const taken = new Set();
  return new Map(
    PIECES.map(({ file, assets, always }) => {
      const texts = paths
        .filter((path) => assets.test(path))
        .map((path) => readFileSync(join(assetsFolder, path), "utf8"));
      const characters = [...new Set([...always, ...texts.join("")])].filter((c) => c >= " " && !taken.has(c)).sort();
      for (const character of characters) taken.add(character);
      return [file, characters.join("")];
    }),
  );
}

/** A Python that has fontTools. The system's own may not be first on PATH. */
export function fontPython() {
  const found = ["/usr/bin/python3", "python3"].find(
    (name) => spawnSync(name, ["-c", "import fontTools"]).status === 0,
  );
  if (!found) throw new Error("No python3 with fontTools: install python3-fonttools");
  return found;
}

/**
 * Writes the pieces into `work`, skipping those whose characters have not changed, and returns their paths.
 * @param {string} font
 * @param {string} work
 */
export function subsetFonts(font, work) {
  return [...fontCharacters()].map(([file, characters]) => {
    const output = join(work, file);
    const list = join(work, `${basename(file, ".ttf")}.characters`);
    if (existsSync(list) && readFileSync(list, "utf8") === characters) return output;
    // stb_truetype reads outlines, metrics and the character map, and nothing else.
    execFileSync(fontPython(), [
      ...["-m", "fontTools.subset", font, `--text=${characters}`, `--output-file=${output}`],
      ...["--no-hinting", "--layout-features=", "--name-IDs=0,1,2,13,14", "--notdef-outline"],
      "--drop-tables+=GSUB,GPOS,GDEF,BASE,vhea,vmtx,gasp,meta,DSIG",
    ]);
    // It would stamp the font with the time, and so give every build other bytes.
    execFileSync(
      fontPython(),
      ["-m", "fontTools.ttLib.scaleUpem", output, `${UNITS_PER_EM}`, "--output-file", output],
      {
        env: { ...process.env, SOURCE_DATE_EPOCH: "0" },
      },
    );
    writeFileSync(list, characters);
    return output;
  });
}

// Writes the place data that is built into the command, from npm packages: node site/tools/places.mjs FOLDER
// core/areas/postal.h and core/areas/atlas.h describe the formats.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { coastText } from "./places/coast.mjs";
import { pointTexts } from "./places/points.mjs";
import { postalTexts } from "./places/postal.mjs";

const folder = process.argv[2];
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries({ ...postalTexts(), ...pointTexts(), "coast.txt": coastText() })) {
  writeFileSync(join(folder, name), text);
}

// ./run package [FOLDER]: makes the site's zip, the kiosk file and the command's archive, and their checksums.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { buildFolder, root } from "./node_module.mjs";

const GNU_TAR = process.platform === "darwin" ? "gtar" : "tar";
const site = join(root, "build/site");
const version = /\d+\.\d+\.\d+/.exec(execFileSync(join(buildFolder(), "kijun"), ["--version"], { encoding: "utf8" }));
const name = `kijun-${version}`;

function siteZip() {
  const paths = readdirSync(site, { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(join(site, path)).isFile());
  const entries = files.map((path) => [`${name}-site/${path}`, readFileSync(join(site, path))]);
  // A zip stores local time, so this fixed date gives the same bytes in every time zone.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}

function commandArchive() {
  const work = mkdtempSync(join(tmpdir(), "kijun-package-"));
  try {
    const prefix = join(work, name);
    execFileSync("cmake", ["--install", buildFolder(), "--component", "command", "--strip", "--prefix", prefix]);
    cpSync(join(prefix, "share/kijun/runtime/licenses.txt"), join(prefix, "licenses.txt"));
    cpSync(join(root, "docs"), join(prefix, "docs"), { recursive: true });
    for (const name of ["README.md", "README.ja.md"]) cpSync(join(root, name), join(prefix, name));
    const reproducible = ["--sort=name", "--mtime=2000-01-01 00:00Z", "--owner=0", "--group=0", "--numeric-owner"];
    const tar = execFileSync(GNU_TAR, ["-c", ...reproducible, "--mode=go=rX", "-C", work, name], {
      maxBuffer: 1 << 28,
    });
    return gzipSync(tar, { level: 9 });
  } finally {
    rmSync(work, { recursive: true });
  }
}

const products = {
  [`${name}-site.zip`]: siteZip(),
  [`${name}-kiosk.html`]: readFileSync(join(site, "kiosk.html")),
  [`${name}-${process.platform}-${process.arch}.tar.gz`]: commandArchive(),
};

const out = resolve(process.argv[2] ?? join(root, "build/package"));
mkdirSync(out, { recursive: true });
let sums = "";
for (const [file, bytes] of Object.entries(products)) {
  writeFileSync(join(out, file), bytes);
  sums += `${createHash("sha256").update(bytes).digest("hex")}  ${file}\n`;
  console.log(`${join(out, file)} (${(bytes.length / 1e6).toFixed(1)} MB)`);
}
writeFileSync(join(out, "SHA256SUMS"), sums);

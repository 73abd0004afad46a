// The three files of ./run package, each unpacked outside the checkout and put to its use.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { root } from "../../web/toolchain/node_module.mjs";
import { useSite } from "../browser/harness.mjs";
import { assertCommandWorks, assertSameSite, outside, run } from "./outside.mjs";

const packages = join(outside, "package");
const unzipped = join(outside, "site");
const { open } = useSite({ folder: unzipped });

function packageEnding(ending) {
  const name = readdirSync(packages).find((each) => each.endsWith(ending));
  return join(packages, name);
}

function assertLicences(text) {
  for (const name of ["MIT License", "Dear ImGui", "SDL", "nlohmann", "SIL Open Font License"]) {
    assert.ok(text.toLowerCase().includes(name.toLowerCase()), name);
  }
}

before(() => {
  run("node", [join(root, "web/toolchain/package.mjs"), packages]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(packageEnding("-site.zip"))))) {
    const path = join(unzipped, name.replace(/^[^/]+/, ""));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
});

test("the checksums are those of the three files", () => {
  assert.equal(run("sha256sum", ["--check", "SHA256SUMS"], { cwd: packages }).match(/: OK$/gm).length, 3);
});

test("the site's zip is the whole site, with its licences, and judges weather", async (t) => {
  assertSameSite(unzipped);
  const licences = readdirSync(unzipped, { recursive: true }).find((path) => /licenses\b.*\.txt$/.test(path));
  assertLicences(readFileSync(join(unzipped, licences), "utf8"));
  const page = await open(t, "#area=3130200&view=try&wind=22");
  await page.getByText("暴風警報の基準に達します").first().waitFor({ state: "attached" });
});

test("the kiosk file starts by itself and asks for nothing", async (t) => {
  const address = pathToFileURL(packageEnding("-kiosk.html")).href;
  const page = await open(t, address);
  assert.equal(await page.locator("html").getAttribute("data-state"), "ready");
  assert.deepEqual(
    page.requests.filter((url) => !/^(data|blob):/.test(url)),
    [address],
  );
});

test("the command's archive works where it is unpacked, with its licences", () => {
  mkdirSync(join(outside, "command"));
  run("tar", ["-xf", packageEnding(".tar.gz"), "-C", "command", "--strip-components=1"]);
  assertCommandWorks(join(outside, "command/bin/kijun"));
  assertLicences(readFileSync(join(outside, "command/licenses.txt"), "utf8"));
});

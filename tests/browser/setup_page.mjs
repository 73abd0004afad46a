// Drives setup.html as an official does: opened from a file, with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../web/toolchain/node_module.mjs";
import { newFolder } from "../support/tools.mjs";
import { ready, SITE, settled } from "./harness.mjs";

export const SETUP = pathToFileURL(join(SITE, "setup.html")).href;

export const tableText = (name) => readFileSync(join(root, `assets/tables/${name}.txt`), "utf8");

/** 別紙1-1 with one cell of the area, whose Level 3 is at `level3`. */
export const annex = (area, level3 = 14) =>
  [
    "#件名:（別紙１－１）表面雨量指数基準,更新日:令和8年5月28日",
    `二次細分区域コード,格子番号,${["５大雨特別警報", "４大雨危険警報", "３大雨警報", "２大雨注意報"].map((name) => `レベル${name}の表面雨量指数基準値`)}`,
    `${area},53342266,40,25,${level3},8`,
    "",
  ].join("\r\n");

export const card = (page, name) => page.locator("section", { has: page.getByRole("heading", { level: 3, name }) });
export const button = (within, name) => within.getByRole("button", { name }).first();
export const shown = (within, text) => within.getByText(text).first().waitFor();

export async function step(page, name) {
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await page.getByRole("heading", { level: 2, name }).waitFor();
}

/** Drops files, given as {name: text or bytes}, and gives what the page says of each. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    document.getElementById("outcomes")?.remove();
    const transfer = new DataTransfer();
    for (const [name, base64] of entries) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.waitForSelector("#outcomes");
  return page.locator("#outcomes li > p").allTextContents();
}

/** Presses a button that downloads a file, and gives the file's path. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const path = join(newFolder(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Reloads, once the page says that the work is kept. */
export async function reload(page) {
  await shown(page, "このブラウザーに保存済み");
  await settled(page);
  await page.reload();
  await ready(page);
}

/** Writes entries into the page's storage, and gives the text of the stored work as it then is. */
export const storage = (page, entries = {}) =>
  page.evaluate(async (texts) => {
    const result = (request) => new Promise((done) => request.addEventListener("success", () => done(request.result)));
    const database = await result(indexedDB.open("kijun"));
    const transaction = database.transaction("files", "readwrite");
    const files = transaction.objectStore("files");
    for (const [key, text] of Object.entries(texts)) files.put(new TextEncoder().encode(text), key);
    const work = await result(files.get("setup/work"));
    await new Promise((done) => transaction.addEventListener("complete", done));
    database.close();
    return new TextDecoder().decode(work);
  }, entries);

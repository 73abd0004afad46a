// A site on loopback that is laid out as JMA's is described to be, and that fails on request.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { join } from "node:path";
import { rawPdf, tablePage } from "../support/raw_pdf.mjs";
import { madeUpTown } from "../support/table_layout.mjs";
import { newFolder, runTool } from "../support/tools.mjs";

const BASE = "/know/kijun/";
export const AREA_LIST = "/bosai/common/const/area.json";

/** An area list of one region, from the name of each area by its code. */
export const areaList = (names) =>
  JSON.stringify({
    offices: { o: { name: "鳥取県" } },
    class10s: { d: { name: "東部", parent: "o" } },
    class15s: { r: { name: "鳥取地区", parent: "d" } },
    class20s: Object.fromEntries(Object.entries(names).map(([code, name]) => [code, { name, parent: "r" }])),
  });

export const townPdf = (name, wordings) => rawPdf([tablePage(madeUpTown({ name, wordings }))]);

export const pageOf = (links) => `<html>${links.map((link) => `<a href="${link}">link</a>`).join("\n")}</html>`;

export const annex = [
  "#件名:（別紙１－３）レベル４大雨危険警報の対象格子,更新日:令和8年5月28日",
  "二次細分区域コード,市町村等,格子番号",
  "9999100,あさひ町,53394611",
  "",
].join("\r\n");

/** Two offices, with three towns and an annex. */
export const smallSite = () => ({
  "index.html": `<a href='kita.html'>北見本県</a> <map><AREA alt="南見本地方" HREF=minami.html></map>
    <a href="kita.html#top">again</a> <!-- <a href="old.html">gone</a> --> <a href="../index.html">up</a>`,
  "kita.html": pageOf([
    "index.html",
    "minami.html",
    "kita/kijun_9999100.pdf",
    "kita/kijun_9999200.pdf",
    "kita/1_3_kita.csv",
  ]),
  "minami.html": pageOf([`${BASE}minami/kijun_9999300.pdf`, "minami/map.png"]),
  "kita/kijun_9999100.pdf": townPdf("あさひ町", { "05": "21m/s" }),
  "kita/kijun_9999200.pdf": townPdf("ゆうひ町", { "05": "23m/s" }),
  "kita/1_3_kita.csv": annex,
  "minami/kijun_9999300.pdf": townPdf("みなみ町", { "05": "24m/s" }),
});

/** A new certificate for loopback, and the file that makes a client trust it. */
function selfSigned() {
  const [key, file] = [join(newFolder(), "key.pem"), join(newFolder(), "certificate.pem")];
  const subject = ["-subj", "/CN=mock", "-addext", "subjectAltName=IP:127.0.0.1"];
  const newKey = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", key];
  execFileSync("openssl", ["req", "-x509", "-days", "1", ...subject, ...newKey, "-out", file], { stdio: "pipe" });
  return { key: readFileSync(key), cert: readFileSync(file), file };
}

/**
 * `faults[name]` lists what the next requests for a file get: a status, "cut", "silence", or a function of the response.
 * `requests` lists {name, status, headers, overlapped}. `validator` is the header that the site tells versions by.
 * A `secure` site speaks HTTPS.
 */
export async function startMock(test, files, { validator = "etag", secure = false } = {}) {
  const faults = {};
  const requests = [];
  let busy = false;
  const tls = secure ? selfSigned() : {};
  const server = (secure ? https : http).createServer(tls, async (request, response) => {
    const { headers } = request;
    const name = request.url.replace(BASE, "") || "index.html";
    const entry = { name, headers, overlapped: busy };
    requests.push(entry);
    busy = true;
    await new Promise((resolve) => setTimeout(resolve, 5));
    busy = false;
    const answer = (status, more, body) => {
      entry.status = status;
      response.writeHead(status, more).end(body);
    };

    const fault = faults[name]?.shift();
    if (fault === "silence") return;
    if (typeof fault === "function") return fault(response);
    if (typeof fault === "number" || !(name in files)) return answer(fault ?? 404);

    const body = Buffer.from(files[name]);
    const hash = createHash("sha256").update(body).digest();
    const version =
      validator === "etag" ? `"${hash.toString("hex")}"` : new Date(1000 * hash.readUInt32BE()).toUTCString();
    const tagged = validator ? { [validator]: version } : {};
    if (headers[validator === "etag" ? "if-none-match" : "if-modified-since"] === version) return answer(304, tagged);
    if (fault === "cut") {
      response.writeHead(200, { ...tagged, "content-length": body.length });
      return response.write(body.subarray(0, body.length >> 1), () => setTimeout(() => response.destroy(), 200));
    }
    if (headers["if-range"] !== version) return answer(200, tagged, body);
    const from = Number(/\d+/.exec(headers.range));
    const range = `bytes ${from}-${body.length - 1}/${body.length}`;
    answer(206, { ...tagged, "content-range": range }, body.subarray(from));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  test.after(close);

  const address = `${secure ? "https" : "http"}://127.0.0.1:${server.address().port}${BASE}`;
  const folder = newFolder();
  /** The one way in which tests start the tool: always with this mock's address. */
  const fetchWith = (env, ...args) =>
    runTool("fetch", ["--from", address, "-o", folder, "--pause", "0", "--lang", "en", ...args], undefined, {
      NODE_EXTRA_CA_CERTS: tls.file,
      ...env,
    });
  return { address, folder, faults, requests, fetch: (...args) => fetchWith({}, ...args), fetchWith, close };
}

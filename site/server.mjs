// Serves a site on this machine only, as a careful static host would: node site/server.mjs FOLDER [--port N]
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

/** What docs/hosting.md recommends. The two single files carry their own, as their script is inline. */
export const POLICY =
  "default-src 'self'; img-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'";
const SINGLE_FILES = ["kiosk.html", "setup.html"];
const USUAL_PORT = 8080;

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** The name of the file that an address asks for, or null if that is outside the site. */
function nameIn(/** @type {string} */ base, /** @type {string} */ address) {
  try {
    const path = decodeURIComponent(address.split("?")[0]);
    if (!path.startsWith(base) || /(^|\/)\.|[\\\0]/.test(path)) return null;
    return path.slice(base.length) + (path.endsWith("/") ? "index.html" : "");
  } catch {
    return null;
  }
}

/** The file, from a precompressed copy if the browser takes one. */
async function readBest(/** @type {string} */ file, /** @type {string} */ accepted) {
  const { mtimeMs } = await stat(file);
  for (const [encoding, ending] of Object.entries({ br: ".br", gzip: ".gz" })) {
    const copy = accepted.includes(encoding) && (await stat(file + ending).catch(() => null));
    if (copy && copy.mtimeMs >= mtimeMs) {
      return { body: await readFile(file + ending), coding: { "content-encoding": encoding } };
    }
  }
  return { body: await readFile(file), coding: {} };
}

/**
 * @param {string} folder
 * @param {{port?: number, base?: string, headers?: Record<string, string>}} [options] `base` ends in a slash.
 * @returns {Promise<{server: import("node:http").Server, url: string, close: () => Promise<void>}>}
 */
export async function serve(folder, { port = 0, base = "/", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return response.writeHead(405, { allow: "GET, HEAD" }).end();
    }
    const name = nameIn(base, request.url ?? "");
    const accepted = String(request.headers["accept-encoding"]);
    const found = name && (await readBest(join(folder, name), accepted).catch(() => null));
    if (!name || !found) return response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    if (!SINGLE_FILES.includes(name)) response.setHeader("content-security-policy", POLICY);
    response.writeHead(200, {
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      "content-length": found.body.length,
      "cache-control": /^(static|data)\//.test(name) ? "max-age=31536000, immutable" : "no-cache",
      "x-content-type-options": "nosniff",
      vary: "accept-encoding",
      ...found.coding,
      ...headers,
    });
    response.end(found.body);
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    server,
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

async function main() {
  const { values, positionals } = parseArgs({ options: { port: { type: "string" } }, allowPositionals: true });
  const [folder] = positionals;
  const port = Number(values.port ?? USUAL_PORT);
  if (positionals.length !== 1 || !Number.isInteger(port)) throw new Error("usage: server.mjs FOLDER [--port N]");
  await stat(join(folder, "index.html"));
  const { url } = await serve(folder, { port }).catch((error) => {
    if (error.code !== "EADDRINUSE" || values.port) throw error;
    return serve(folder);
  });
  console.log(`Kijun is at ${url} (Ctrl+C stops it)`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await main().catch((error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
}

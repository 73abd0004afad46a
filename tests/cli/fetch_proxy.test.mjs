// ./run fetch from behind a proxy. The site and the proxy are both mocks on loopback.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { smallSite, startMock } from "./mock_jma.mjs";
import { startProxy } from "./mock_proxy.mjs";

const [USER, PASSWORD] = ["bousai-ka", "s3cret@#/:%ひみつ"];
const SECRETS = new RegExp(`${USER}|s3cret|${Buffer.from(`${USER}:`).toString("base64").slice(0, 12)}`);
const addressOf = ({ host }, password = PASSWORD) => `http://${USER}:${encodeURIComponent(password)}@${host}`;

async function startBoth(t, secure) {
  const site = await startMock(t, smallSite(), { secure });
  return { site, proxy: await startProxy(t, site, `${USER}:${PASSWORD}`) };
}

/** The one line with which a run that could not start ends. */
async function refusal(run) {
  const { status, stdout, stderr } = await run;
  assert.deepEqual([status, stdout, stderr.split("\n").length], [2, "", 2], stderr);
  assert.doesNotMatch(stderr, SECRETS);
  return stderr;
}

for (const [variable, secure] of [
  ["HTTP_PROXY", false],
  ["HTTPS_PROXY", true],
]) {
  test(`through ${variable} it imports the site, and the password reaches only the proxy`, async (t) => {
    const { site, proxy } = await startBoth(t, secure);
    const { status, stdout, stderr } = await site.fetchWith({ [variable]: addressOf(proxy) });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /Coverage: 3 areas in 3 tables, and 1 annexes/);
    if (secure) assert.deepEqual([...new Set(proxy.requests)], [`CONNECT ${new URL(site.address).host}`]);
    else assert.equal(proxy.requests.filter((line) => line.startsWith("GET http://")).length, site.requests.length);
    const files = readdirSync(site.folder, { recursive: true }).map((name) => join(site.folder, name));
    const written = files.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, "latin1"));
    assert.doesNotMatch([stdout, stderr, JSON.stringify(site.requests), ...written].join("\n"), SECRETS);
  });

  test(`a failure at ${variable} names the proxy and the cause, but never the password`, {
    timeout: 120_000,
  }, async (t) => {
    const { site, proxy } = await startBoth(t, secure);
    const says = async (address, cause, ...options) => {
      const line = await refusal(site.fetchWith({ [variable]: address }, ...options));
      assert.ok(line.includes(`through the proxy ${proxy.host}, `), line);
      assert.match(line, cause);
    };
    await says(addressOf(proxy, "s3cret-wrong"), new RegExp(`refused \\(HTTP 407\\). Check them in ${variable}`));
    assert.equal(proxy.requests.length, 1, "a wrong password is sent once");
    proxy.refusal = 403;
    await says(addressOf(proxy), /HTTP 403/);
    proxy.refusal = "silence";
    await says(addressOf(proxy), /no answer for 0.5 seconds/, "--timeout", "0.5", "--retries", "0");
    proxy.close();
    await says(addressOf(proxy), /the connection failed \(ECONNREFUSED\)/, "--retries", "0");
    assert.deepEqual(site.requests, []);
  });
}

test("the variables are read as other tools read them", async (t) => {
  const site = await startMock(t, smallSite(), { secure: true });
  const proxy = await startProxy(t, site);
  const usesProxy = async (env) => {
    proxy.requests.length = 0;
    assert.match((await site.fetchWith(env, "--list")).stdout, /^kita /);
    return proxy.requests.length > 0;
  };
  assert.equal(await usesProxy({ https_proxy: proxy.host }), true);
  assert.equal(await usesProxy({ HTTPS_PROXY: "", HTTP_PROXY: `http://${proxy.host}/` }), true);
  assert.equal(await usesProxy({ HTTPS_PROXY: proxy.host, NO_PROXY: "localhost" }), true);
  assert.equal(await usesProxy({ HTTPS_PROXY: proxy.host, NO_PROXY: "localhost, 127.0.0.1" }), false);

  site.close();
  const direct = await refusal(site.fetchWith({ HTTPS_PROXY: proxy.host, NO_PROXY: "*" }, "--retries", "0"));
  assert.match(direct, /could not be fetched: the connection failed/);
});

test("a certificate that is not trusted is refused, with the way to trust it", async (t) => {
  const { site, proxy } = await startBoth(t, true);
  const line = await refusal(site.fetchWith({ HTTPS_PROXY: addressOf(proxy), NODE_EXTRA_CA_CERTS: "" }));
  assert.match(line, /through the proxy .* certificate is not trusted .* NODE_EXTRA_CA_CERTS/);
  assert.deepEqual(site.requests, []);
});

test("a variable that is no proxy's address is named, and not quoted", async (t) => {
  const { site, proxy } = await startBoth(t, false);
  // In the second, what comes before the bare # would pass for a host and a port.
  for (const login of [`${USER}:s3cret/1`, `${proxy.host}#s3cret`, `${USER}:s3cret%`]) {
    const line = await refusal(site.fetchWith({ HTTP_PROXY: `http://${login}@${proxy.host}` }));
    assert.match(line, /^HTTP_PROXY is not a proxy's address/);
  }
  assert.deepEqual([site.requests, proxy.requests], [[], []]);
});

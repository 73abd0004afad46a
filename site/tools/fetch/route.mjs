// The way to the site, direct or through the proxy that the environment names, and what to say when it fails.
// No failure holds the proxy's user name or password.
import { buildConnector, EnvHttpProxyAgent } from "undici";
import { Failure } from "./failure.mjs";

/** The variables that count, in the order that curl and undici give them. */
const HTTP_VARIABLES = ["http_proxy", "HTTP_PROXY"];
const HTTPS_VARIABLES = ["https_proxy", "HTTPS_PROXY", ...HTTP_VARIABLES];

/** The address in a variable, which may lack its scheme. @param {string} variable */
function proxyIn(variable) {
  const value = process.env[variable]?.trim() ?? "";
  try {
    const url = new URL(/^\w+:\/\//.test(value) ? value : `http://${value}`);
    decodeURIComponent(url.username + url.password);
    // A bare / ? or # in a password ends the host early, and the user name would then be taken for the host.
    const cutShort = `${url.pathname}${url.search}${url.hash}`.includes("@");
    if (/^https?:$/.test(url.protocol) && !cutShort) return url;
  } catch {
    // The parser's own message would quote the value.
  }
  throw new Failure("fetch.bad_proxy", { variable });
}

/** @param {any} error @returns {any} */
const innermost = (error) => (error.cause instanceof Error ? innermost(error.cause) : error);

export class Route {
  #variable;
  /** @type {string | undefined} its host and port, until a connection is seen to go past it */
  #proxy;

  /** @param {URL} site */
  constructor(site) {
    this.origin = site.origin;
    const variables = site.protocol === "https:" ? HTTPS_VARIABLES : HTTP_VARIABLES;
    this.#variable = variables.find((name) => process.env[name]?.trim()) ?? "";
    const proxy = this.#variable ? proxyIn(this.#variable) : undefined;
    this.#proxy = proxy?.host;
    const connect = buildConnector({});
    this.dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxy?.href ?? "",
      httpsProxy: "",
      // Most proxies allow CONNECT only to port 443, so plain HTTP is handed to them as it is.
      proxyTunnel: false,
      // undici calls this only for a direct connection, as when NO_PROXY names the site.
      connect: (options, done) => {
        this.#proxy = undefined;
        connect(options, done);
      },
    });
  }

  /** A failure that names the proxy, if one is in use. @param {ConstructorParameters<typeof Failure>} given */
  failure(...given) {
    const [key, values, passing] = given;
    return new Failure(key, { ...values, ...(this.#proxy && { proxy: this.#proxy }) }, passing);
  }

  /** @param {unknown} error of undici's */
  broken(error) {
    const { code, message } = innermost(error);
    // undici gives the proxy's answer only in its message.
    const status = Number(/^Proxy .*?\((\d{3})\)/.exec(message)?.[1]);
    // Not tried again: a few wrong passwords lock an account.
    if (status === 407) return this.failure("fetch.proxy_login", { status, variable: this.#variable });
    if (status) return this.failure("fetch.proxy_refused", { status }, status >= 500);
    if (/CERT|LEAF_SIGNATURE/.test(code)) return this.failure("fetch.certificate", { cause: code });
    return this.failure("fetch.connection", { cause: code ?? message }, true);
  }
}

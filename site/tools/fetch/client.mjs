// Asks one site for things politely: one request at a time, a pause between two, time-outs and bounded retries.
import { setTimeout as sleep } from "node:timers/promises";
import { fetch } from "undici";
import { Failure } from "./failure.mjs";

/** @import { Response } from "undici" */

const MAX_REDIRECTS = 5;
const MAX_WAIT_SECONDS = 120;

/** @param {Response} response */
function secondsAsked(response) {
  const asked = response.headers.get("retry-after") ?? "0";
  return (/^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.now()) / 1000) || 0;
}

export class Client {
  #wait = 0;

  /**
   * @param {import("./route.mjs").Route} route
   * @param {{pause: number, timeout: number, retries: number}} settings times in seconds
   */
  constructor(route, settings) {
    this.route = route;
    this.settings = settings;
  }

  /**
   * `headers` and `receive` are called anew for each attempt. Throws the last attempt's Failure.
   * @template T
   * @param {URL} url
   * @param {() => Promise<Record<string, string>>} headers
   * @param {(response: Response, body: AsyncIterable<Uint8Array>) => Promise<T>} receive
   * @returns {Promise<T>}
   */
  async get(url, headers, receive) {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#attempt(url, await headers(), receive, MAX_REDIRECTS);
      } catch (error) {
        if (!(error instanceof Failure && error.passing) || attempt >= this.settings.retries) throw error;
        this.#wait = Math.max(this.#wait, Math.min(this.settings.pause * 2 ** (attempt + 1), MAX_WAIT_SECONDS));
      }
    }
  }

  /**
   * @template T
   * @param {URL} url @param {Record<string, string>} headers
   * @param {(response: Response, body: AsyncIterable<Uint8Array>) => Promise<T>} receive @param {number} redirects
   * @returns {Promise<T>}
   */
  async #attempt(url, headers, receive, redirects) {
    const { route } = this;
    const { pause, timeout } = this.settings;
    await sleep(1000 * this.#wait);
    this.#wait = pause;

    // The time-out is on silence, so that a large file on a slow line still arrives.
    const controller = new AbortController();
    const silence = setTimeout(() => controller.abort(), 1000 * timeout);
    /** @returns {never} */
    const broken = (/** @type {any} */ error) => {
      throw controller.signal.aborted
        ? route.failure("fetch.timeout", { seconds: timeout }, true)
        : route.broken(error);
    };
    async function* bodyOf(/** @type {Response} */ response) {
      try {
        for await (const chunk of response.body ?? []) {
          silence.refresh();
          yield chunk;
        }
      } catch (error) {
        broken(error);
      }
    }

    let location = "";
    try {
      const response = await fetch(url, {
        // Byte ranges count the file as it is stored.
        headers: { "user-agent": "kijun-fetch", "accept-encoding": "identity", ...headers },
        dispatcher: route.dispatcher,
        redirect: "manual",
        signal: controller.signal,
      }).catch(broken);
      const { status } = response;
      if (status === 403) throw route.failure("fetch.status", { status });
      if (status === 408 || status === 429 || status >= 500) {
        this.#wait = Math.max(pause, Math.min(secondsAsked(response), MAX_WAIT_SECONDS));
        throw route.failure("fetch.status", { status }, true);
      }
      location = [301, 302, 303, 307, 308].includes(status) ? (response.headers.get("location") ?? "") : "";
      if (!location) return await receive(response, bodyOf(response));
    } finally {
      clearTimeout(silence);
      controller.abort();
    }
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== route.origin || redirects === 0) throw new Failure("fetch.redirect", { location });
    return this.#attempt(next, headers, receive, redirects - 1);
  }
}

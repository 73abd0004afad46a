// Follows the index page to each office's page, and those to the tables and annexes, which it downloads.
import { readFile } from "node:fs/promises";
import { Failure } from "./failure.mjs";
import { linksIn, PAGE } from "./links.mjs";
import { readRecord } from "./mirror.mjs";

/** @import { Link } from "./links.mjs" */
/** @typedef {{id: string, label: string, url: URL}} Office */
/** @typedef {{office: string, name: string, path: string, isPage: boolean, outcome: string, failure?: Failure}} Visit */

const MAX_PAGES_PER_OFFICE = 50;
const MAX_FAILURES_IN_A_ROW = 5;

export class Crawl {
  /** @type {Visit[]} */
  visits = [];
  /** @type {Set<string>} */
  #seen = new Set();
  #failuresInARow = 0;

  /** @param {import("./mirror.mjs").Mirror} mirror @param {(visit: Visit, done: number, all: number) => void} onVisit */
  constructor(mirror, onVisit) {
    this.mirror = mirror;
    this.onVisit = onVisit;
  }

  /** The site is down, or does not want us: asking on would only burden it. */
  get gaveUp() {
    return this.#failuresInARow >= MAX_FAILURES_IN_A_ROW;
  }

  /** The page's links that no page before it had. @param {URL} url */
  async #newLinks(url) {
    const path = this.mirror.pathOf(url);
    const { address = url.href } = await readRecord(path);
    return linksIn(await readFile(path), address, this.mirror.base).filter((link) => {
      const name = this.mirror.nameOf(link.url);
      return !this.#seen.has(name) && this.#seen.add(name);
    });
  }

  /** Throws a Failure if the index cannot be had. @param {URL} index @returns {Promise<Office[]>} */
  async offices(index) {
    await this.mirror.update(index, PAGE, { resumable: false });
    this.#seen.add(this.mirror.nameOf(index));
    const links = await this.#newLinks(index);
    // A table that the index itself links to is left for an office's page to claim.
    for (const { url, kind } of links) if (!kind.isPage) this.#seen.delete(this.mirror.nameOf(url));
    return links
      .filter(({ kind }) => kind.isPage)
      .map(({ url, label }) => ({ id: this.mirror.nameOf(url).replace(/(\/index)?\.html?$/i, ""), label, url }));
  }

  /** @param {Office} office */
  async download(office) {
    /** @type {Omit<Link, "label">[]} */
    const queue = [{ url: office.url, kind: PAGE }];
    let pages = 0;
    for (const [i, { url, kind }] of queue.entries()) {
      if (this.gaveUp) return;
      const name = this.mirror.nameOf(url);
      /** @type {Visit} */
      const visit = { office: office.id, name, path: this.mirror.pathOf(url), isPage: kind.isPage, outcome: "failed" };
      try {
        if (kind.isPage && ++pages > MAX_PAGES_PER_OFFICE) {
          throw new Failure("fetch.too_many_pages", { limit: MAX_PAGES_PER_OFFICE });
        }
        visit.outcome = await this.mirror.update(url, kind);
        if (kind.isPage) queue.push(...(await this.#newLinks(url)));
        this.#failuresInARow = 0;
      } catch (error) {
        const { code } = /** @type {NodeJS.ErrnoException} */ (error);
        if (!(error instanceof Failure || code)) throw error;
        visit.failure = error instanceof Failure ? error : new Failure("fetch.disk", { cause: `${code}` }, true);
        if (visit.failure.passing || [403, 407].includes(Number(visit.failure.values.status))) this.#failuresInARow++;
      }
      this.visits.push(visit);
      this.onVisit(visit, i + 1, queue.length);
    }
  }
}

// Keeps the work in the browser's storage. It never writes over work that it could not read, or another tab's.
import { load, store } from "../storage.js";

const KEY = "setup/";

/** @typedef {"" | "kept" | "storage_failed" | "storage_unreadable" | "storage_other_tab"} KeeperState */

export class Keeper {
  /** @type {KeeperState} */
  state = "";
  /** The PDFs of this visit, and those read back. @type {Map<string, Uint8Array>} */
  #pdfs = new Map();
  /** @type {Set<string>} */
  #storedPdfs = new Set();
  #revision = "";
  #annexesChanged = false;
  #queue = Promise.resolve();
  #core;
  #onChange;

  /** @param {import("./core.js").Core} core @param {() => void} onChange */
  constructor(core, onChange) {
    this.#core = core;
    this.#onChange = onChange;
  }

  async restore() {
    let stored;
    try {
      // A read that is denied looks like no work at all. A write says so, before any work is done.
      await store([]);
      this.#revision = await storedRevision();
      stored = { work: await load(`${KEY}work`), annexes: await load(`${KEY}annexes`) };
    } catch {
      this.state = "storage_failed";
      return;
    }
    try {
      if (stored.work?.length) this.#core.ask("restore_work", {}, stored.work);
      if (stored.annexes?.length) this.#core.ask("restore_annexes", {}, stored.annexes);
      this.#storedPdfs = this.#pdfsInUse();
    } catch {
      this.state = "storage_unreadable";
    }
  }

  /** @param {Uint8Array} bytes @returns {string} its key */
  addPdf(bytes) {
    const key = randomKey();
    this.#pdfs.set(key, bytes);
    return key;
  }

  /** @param {string} key */
  async pdf(key) {
    const bytes = this.#pdfs.get(key) ?? (await load(KEY + key));
    if (bytes) this.#pdfs.set(key, bytes);
    return bytes;
  }

  /** @param {{ annexes?: boolean, overwrite?: boolean }} how */
  keep({ annexes = false, overwrite = false }) {
    this.#annexesChanged ||= annexes;
    if (this.state === "storage_unreadable" && !overwrite) return;
    if (this.state === "kept") this.state = "";
    this.#onChange();
    const last = this.#queue.then(async () => {
      const state = await this.#write(overwrite).catch(() => /** @type {const} */ ("storage_failed"));
      if (this.#queue !== last && state === "kept") return;
      this.state = state;
      this.#onChange();
    });
    this.#queue = last;
  }

  #pdfsInUse() {
    /** @type {import("./types.js").Overview} */
    const { drafts } = this.#core.ask("overview");
    return new Set(drafts.map((draft) => draft.pdf).filter(Boolean));
  }

  /** @param {boolean} overwrite @returns {Promise<KeeperState>} */
  async #write(overwrite) {
    if (!overwrite && (await storedRevision()) !== this.#revision) return "storage_other_tab";
    const revision = randomKey();
    const withAnnexes = this.#annexesChanged;
    this.#annexesChanged = false;
    const entries = new Map([...this.#core.files("work"), ...(withAnnexes ? this.#core.files("annexes") : [])]);
    entries.set("revision", new TextEncoder().encode(revision));
    const inUse = this.#pdfsInUse();
    try {
      for (const key of new Set([...inUse, ...this.#storedPdfs])) {
        if (inUse.has(key) && this.#storedPdfs.has(key)) continue;
        // One that is dropped is read first, so that undo can still show it.
        const bytes = await this.pdf(key);
        entries.set(key, inUse.has(key) && bytes ? bytes : new Uint8Array());
      }
      await store([...entries].map(([key, bytes]) => ({ key: KEY + key, bytes })));
    } catch (error) {
      this.#annexesChanged ||= withAnnexes;
      throw error;
    }
    this.#revision = revision;
    this.#storedPdfs = inUse;
    return "kept";
  }
}

const randomKey = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const storedRevision = async () => new TextDecoder().decode((await load(`${KEY}revision`)) ?? new Uint8Array());

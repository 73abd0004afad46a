// Keeps the work, and what has been typed, in the browser's storage. It never writes over work that it could not read,
// or another tab's.
import { load, persist, store } from "../storage.js";

const KEY = "setup/";

/** @typedef {"" | "kept" | "storage_failed" | "storage_unreadable" | "storage_other_tab"} KeeperState */
/** @typedef {import("./history.js").Snapshot} Snapshot */

export class Keeper {
  /** @type {KeeperState} */
  state = "";
  /** Whether closing the page now would lose something. */
  behind = false;
  /** Whether the browser has promised not to clear its storage by itself. */
  lasting = false;
  #askedToLast = false;
  /** The PDFs of this visit, and those read back. @type {Map<string, Uint8Array>} */
  #pdfs = new Map();
  /** @type {Set<string>} */
  #storedPdfs = new Set();
  #revision = "";
  /** @type {Snapshot} */
  #wanted = { work: 0, annexes: 0 };
  #stored = this.#wanted;
  #overwrite = false;
  #queue = Promise.resolve();
  #core;
  #typing;
  #onChange;

  /** @param {import("./core.js").Core} core @param {import("./typing.js").Typing} typing @param {() => void} onChange */
  constructor(core, typing, onChange) {
    this.#core = core;
    this.#typing = typing;
    this.#onChange = onChange;
  }

  async restore() {
    let stored;
    try {
      // A read that is denied looks like no work at all. A write says so, before any work is done.
      await store([]);
      this.#revision = await storedRevision();
      stored = await Promise.all(["work", "annexes", "typing"].map((name) => load(KEY + name)));
    } catch {
      this.state = "storage_failed";
      return;
    }
    try {
      const [work, annexes, typing] = stored;
      if (work?.length) this.#core.ask("restore_work", {}, work);
      if (annexes?.length) this.#core.ask("restore_annexes", {}, annexes);
      if (typing?.length) this.#typing.read(typing);
      this.#storedPdfs = this.#pdfsInUse();
      if (stored.some((bytes) => bytes?.length)) this.#report("kept");
    } catch {
      this.state = "storage_unreadable";
    }
  }

  /** @param {Snapshot} snapshot of the work as it was restored */
  startFrom(snapshot) {
    this.#wanted = this.#stored = snapshot;
  }

  /** Lets the next write replace whatever is stored. */
  startOver() {
    this.#overwrite = true;
    this.#stored = { work: 0, annexes: 0 };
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

  /** @param {Snapshot} snapshot of the work as it is now; none if only the typing has changed */
  keep(snapshot = this.#wanted) {
    // The header would flicker if each key took "kept" away for a moment.
    if (this.state === "kept" && snapshot.work !== this.#wanted.work) this.state = "";
    this.#wanted = snapshot;
    this.behind = true;
    this.#onChange();
    if (this.state === "storage_unreadable" && !this.#overwrite) return;
    const last = this.#queue.then(async () => {
      if (this.#queue !== last) return; // the later write holds this change too
      const state = await this.#write().catch(() => /** @type {const} */ ("storage_failed"));
      if (this.#queue !== last && state === "kept") return;
      this.behind = state !== "kept";
      this.#report(state);
    });
    this.#queue = last;
  }

  /** @param {KeeperState} state */
  #report(state) {
    this.state = state;
    this.#onChange();
    // Firefox puts the question to the user, so it waits until there is something to keep.
    if (state !== "kept" || this.#askedToLast) return;
    this.#askedToLast = true;
    persist().then((granted) => {
      this.lasting = granted;
      this.#onChange();
    });
  }

  #pdfsInUse() {
    /** @type {import("./types.js").Overview} */
    const { drafts, questions } = this.#core.ask("overview");
    return new Set([...drafts, ...questions].map(({ pdf }) => pdf).filter(Boolean));
  }

  /** @returns {Promise<KeeperState>} */
  async #write() {
    if (!this.#overwrite && (await storedRevision()) !== this.#revision) return "storage_other_tab";
    const [revision, snapshot] = [randomKey(), this.#wanted];
    const changed = /** @type {const} */ (["work", "annexes"]).filter((part) => snapshot[part] !== this.#stored[part]);
    const entries = new Map(changed.flatMap((part) => [...this.#core.files(part)]));
    entries.set("typing", this.#typing.write()).set("revision", new TextEncoder().encode(revision));
    const inUse = changed.length > 0 ? this.#pdfsInUse() : this.#storedPdfs;
    for (const key of new Set([...inUse, ...this.#storedPdfs])) {
      if (inUse.has(key) && this.#storedPdfs.has(key)) continue;
      // One that is dropped is read first, so that undo can still show it.
      const bytes = await this.pdf(key);
      entries.set(key, inUse.has(key) && bytes ? bytes : new Uint8Array());
    }
    await store([...entries].map(([key, bytes]) => ({ key: KEY + key, bytes })));
    this.#revision = revision;
    this.#stored = snapshot;
    this.#storedPdfs = inUse;
    this.#overwrite = false;
    return "kept";
  }
}

const randomKey = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const storedRevision = async () => new TextDecoder().decode((await load(`${KEY}revision`)) ?? new Uint8Array());

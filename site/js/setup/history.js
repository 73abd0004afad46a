// Undo and redo. A step is whatever has happened to the work since the last one, with the typing that was thrown away,
// so a request needs no code of its own to be undone.

const LONGEST = 50;

/**
 * @typedef {{ work: number, annexes: number }} Snapshot the core's numbers, which differ when the content does
 * @typedef {{ snapshot: Snapshot, typed: import("./typing.js").Entries }} Step
 */

export class History {
  /** @type {Snapshot} */
  now;
  /** @type {Step[]} */
  #past = [];
  /** @type {Step[]} */
  #future = [];
  #core;
  #typing;

  /** @param {import("./core.js").Core} core @param {import("./typing.js").Typing} typing */
  constructor(core, typing) {
    this.#core = core;
    this.#typing = typing;
    this.now = core.ask("snapshot");
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Ends a step, if anything has changed. @param {string[]} discarded the forms whose typing goes with it */
  record(discarded = []) {
    const before = this.now;
    const needed = [before, ...[...this.#past, ...this.#future].map((step) => step.snapshot)].map(({ work }) => work);
    this.now = this.#core.ask("snapshot", { last: before, needed });
    const typed = this.#typing.swap(
      new Map(discarded.filter((id) => this.#typing.get(id)).map((id) => [id, undefined])),
    );
    if (this.now.work === before.work && typed.size === 0) return;
    this.#past = [...this.#past, { snapshot: before, typed }].slice(-LONGEST);
    this.#future = [];
  }

  /** @param {"undo" | "redo"} way */
  move(way) {
    this.record(); // files may be half way through loading
    const [from, to] = way === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return;
    to.push({ snapshot: this.now, typed: this.#typing.swap(step.typed) });
    this.#core.ask("revert", step.snapshot);
    this.now = step.snapshot;
  }
}

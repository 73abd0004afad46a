// What has been typed into forms and not applied yet. It is held here and not in the elements, so that it outlives
// them: a new rendering, another step, Back and, through the keeper, a reload.

const FORMAT = 1;

/**
 * @typedef {object} Place a form, and the way back to it
 * @property {string} id the same whenever the form is about the same thing
 * @property {string} label for the list of what is not applied; a form with none is left out of it
 * @property {string} [table] the subject of the table that it is about
 * @property {string} [town]
 * @property {import("./types.js").Cell} [cell]
 *
 * @typedef {Record<string, string[]>} Values by the controls' names
 * @typedef {Place & { step: string, values: Values }} Entry
 * @typedef {Map<string, Entry | undefined>} Entries
 */

export class Typing {
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  get(/** @type {string} */ id) {
    return this.#entries.get(id);
  }

  all() {
    return [...this.#entries.values()];
  }

  /** Those that would be missing from what is published. */
  unapplied() {
    return this.all().filter((entry) => entry.label);
  }

  /** @param {string} id @param {Entry | undefined} entry none removes it @returns {Entry | undefined} the one before */
  put(id, entry) {
    const before = this.#entries.get(id);
    if (entry) this.#entries.set(id, entry);
    else this.#entries.delete(id);
    if (before !== entry) this.#onChange();
    return before;
  }

  /** Puts several, and gives what would put everything back. @param {Entries} entries @returns {Entries} */
  swap(entries) {
    return new Map([...entries].map(([id, entry]) => [id, this.put(id, entry)]));
  }

  write() {
    return new TextEncoder().encode(JSON.stringify({ format: FORMAT, entries: this.all() }));
  }

  /** @param {Uint8Array} bytes @throws if a newer version wrote them, or they are damaged */
  read(bytes) {
    /** @type {{ format: number, entries: Entry[] }} */
    const { format, entries } = JSON.parse(new TextDecoder().decode(bytes));
    if (format !== FORMAT || !entries.every(({ values }) => Object.values(values).every(Array.isArray))) {
      throw new Error("The stored typing cannot be read");
    }
    this.#entries = new Map(entries.map((entry) => [entry.id, entry]));
  }
}

// Why something was not fetched: a key of staff_fetch.json with its arguments.

export class Failure extends Error {
  /** @param {string} key @param {Record<string, string | number>} [values] @param {boolean} [passing] worth a retry */
  constructor(key, values = {}, passing = false) {
    super(key);
    this.key = key;
    this.values = values;
    this.passing = passing;
  }

  /** @param {import("./report.mjs").Say} say */
  describe(say) {
    const cause = say(this.key, this.values);
    return this.values.proxy ? say("fetch.through_proxy", { cause, proxy: this.values.proxy }) : cause;
  }
}

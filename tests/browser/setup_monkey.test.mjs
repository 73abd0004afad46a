// A seeded monkey on setup.html. Every text that it types is unique, and must stay on the page, applied or not, until
// the monkey itself types over it or cancels it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { go, RUN_ALL, ready, settled, useSite } from "./harness.mjs";
import { annex, button, drop, SETUP, tableText } from "./setup_page.mjs";

const { open } = useSite();
const TOWNS = { 3130200: "iwami", "0140800": "yoichi" };
const ORIGINALS = Object.fromEntries(Object.values(TOWNS).map((name) => [`${name}.txt`, tableText(name)]));
const TOUR = [
  "step=load",
  "step=settings",
  ...Object.keys(TOWNS).flatMap((town) =>
    ["review", "annexes", "overlays"].map((step) => `step=${step}&table=${town}&town=${town}`),
  ),
];
const TEXT_FIELDS = "main :is(textarea, input:not([type])):enabled:visible";
const marksIn = (text) => text.match(/zq\d+q/g) ?? [];

/** The marks that a visitor of every step, table and town would see. */
async function marksOnPage(page) {
  const before = new URL(page.url()).hash.slice(1);
  const seen = new Set();
  for (const address of TOUR) {
    await go(page, address);
    const texts = await page.evaluate(() => [
      document.body.textContent,
      ...Array.from(document.querySelectorAll("input, textarea"), ({ value }) => value),
    ]);
    for (const mark of marksIn(texts.join())) seen.add(mark);
  }
  await go(page, before);
  return seen;
}

class Monkey {
  /** The marks that must not be lost. */
  marks = new Set();
  log = [];
  #serial = 0;
  #state;

  constructor(page, seed) {
    this.page = page;
    this.#state = seed;
  }

  below(count) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * count);
  }

  oneOf(items) {
    return items[this.below(items.length)];
  }

  async pick(locator) {
    const count = await locator.count();
    return count > 0 ? locator.nth(this.below(count)) : null;
  }

  async press(target) {
    if (!target) return;
    // A field that is left may show a refusal, which moves the page.
    await this.page.evaluate(() => document.activeElement.blur());
    await (this.below(2) ? target.dblclick() : target.click());
  }

  async check() {
    const seen = await marksOnPage(this.page);
    const lost = [...this.marks].filter((mark) => !seen.has(mark));
    assert.deepEqual(lost, [], `after ${this.log.slice(-30).join(", ")}`);
  }

  async type() {
    await this.press(await this.pick(this.page.locator("details:not([open]) > summary")));
    const field = await this.pick(this.page.locator(TEXT_FIELDS));
    if (!field) return;
    const name = await field.getAttribute("name");
    for (const mark of marksIn(await field.inputValue())) this.marks.delete(mark);
    const mark = `zq${++this.#serial}q`;
    await field.fill(name === "footnotes" ? `*1 ${mark}` : mark);
    // A correction's reason is recorded only if the cell changes.
    const inCell = await field.evaluate(({ form }) => form !== null && "basis" in form.elements);
    if (!(inCell && name === "reason")) this.marks.add(mark);
    this.log.push(`${name}=${mark}`);
  }

  async edit() {
    if ((await this.page.getByRole("button", { name: "修正する" }).count()) === 0) await go(this.page, "step=review");
    await this.press(await this.pick(this.page.getByRole("button", { name: "修正する" })));
    await this.type();
  }

  /** Fills in what the form needs to be taken, where nothing was typed. */
  async apply() {
    const target = await this.pick(this.page.locator("form button.primary:visible"));
    await target?.evaluate(({ form }) => {
      const needed = { since: "2026-09-01", reason: "地震", name: "海岸", tide_4: "1.3", tide_5: "2.0" };
      for (const field of form.elements) {
        if (field.value !== "" || !(field.name in needed)) continue;
        field.value = needed[field.name];
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    await this.press(target);
  }

  async cancel() {
    const target = await this.pick(this.page.getByRole("button", { name: "やめる" }));
    const typed = await target?.evaluate(({ form }) => Array.from(form.elements, ({ value }) => value).join());
    for (const mark of marksIn(typed ?? "")) this.marks.delete(mark);
    await this.press(target);
  }

  /** One undo must bring back whatever one press took, double or not. */
  async removeAndUndo() {
    const names = /^(取り除く|捨てる|このセルを削除する|すべて消す|この暫定基準を終了する)/;
    const target = await this.pick(this.page.getByRole("button", { name: names }));
    if (!target) return;
    await this.press(target);
    await this.press(button(this.page, "元に戻す"));
  }

  async undoAndRedo() {
    await this.page.evaluate(() => document.activeElement.blur());
    if (await button(this.page, "元に戻す").isDisabled()) return;
    await this.press(button(this.page, "元に戻す"));
    await this.press(button(this.page, /^やり直す$/));
  }

  async load() {
    const revised = { "revised.txt": ORIGINALS["iwami.txt"].replace("令和8年", "令和9年") };
    const files = [
      ORIGINALS,
      revised,
      { "annex.csv": annex("3130200") },
      { "s.json": '{"format": 1, "home": "3130200"}' },
    ];
    await drop(this.page, this.oneOf([...files, { "bad.txt": "?" }]));
  }

  async walk() {
    await this.press(await this.pick(this.page.getByRole("navigation").getByRole("link")));
    await settled(this.page);
    const chooser = this.page.locator("#draft, #town");
    if (await chooser.count()) await chooser.selectOption(this.oneOf(Object.keys(TOWNS)));
  }

  async back() {
    if (await this.page.evaluate(() => navigation.canGoBack)) await this.page.goBack();
  }

  /** At once, even in the middle of typing. If the page asks, the monkey stays. */
  async reload() {
    await this.page.evaluate(async () => {
      const asks = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
      while (asks()) await new Promise((done) => setTimeout(done));
    });
    await this.page.reload();
    await ready(this.page);
  }
}

const WEIGHTS = {
  type: 6,
  edit: 2,
  apply: 3,
  walk: 5,
  load: 2,
  back: 2,
  cancel: 1,
  removeAndUndo: 2,
  undoAndRedo: 1,
  reload: 1,
};
const ACTIONS = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));
const [SEEDS, LENGTH] = RUN_ALL ? [[1, 2, 3, 4, 5, 6], 250] : [[1], 60];

for (const seed of SEEDS) {
  test(`a monkey with seed ${seed} loses no edit in ${LENGTH} actions`, async (t) => {
    const page = await open(t, SETUP, { offline: true, viewport: { width: 1000, height: 1400 } });
    await drop(page, ORIGINALS);
    const monkey = new Monkey(page, seed);
    for (let count = 1; count <= LENGTH; count++) {
      const action = monkey.oneOf(ACTIONS);
      monkey.log.push(action);
      await monkey[action]();
      await settled(page);
      if (count % 20 === 0) await monkey.check();
    }
    await monkey.reload();
    await monkey.check();
    assert.ok(monkey.marks.size >= 5, "too little was typed to tell");
  });
}

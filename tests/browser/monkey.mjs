// A monkey that lives in the page and uses the mirror's elements at random. It takes over the page's clock, so that
// frames follow each other at once and idling takes no time.

/** Runs in the page, and returns `visit(seed, actions)`: one visitor, who then walks away. */
export function releaseMonkey() {
  const TEXTS = ["", "22", "-3.5", "１０", "99999999999", "いわみ", "ｲﾜﾐ", "ち", "chiyoda", "<b>", "《", "𠮷"];
  const KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageDown", "Enter", "Escape"];
  const ACTIONS_A_FRAME = 10; // on average: as on a slow machine, events pile up between frames
  const root = document.querySelector(".kijun-mirror");

  let now = performance.now();
  let lastId = 1e6;
  const due = new Map();
  performance.now = () => {
    now += 0.05; // long work is sliced by the clock
    return now;
  };
  window.setTimeout = (run, delay = 0) => due.set(++lastId, { run, at: now + delay }) && lastId;
  window.requestAnimationFrame = (run) => window.setTimeout(run);
  window.clearTimeout = window.cancelAnimationFrame = (id) => due.delete(id);

  let controls = [];
  async function pass(milliseconds) {
    now += milliseconds;
    for (const [id, { run, at }] of [...due]) if (at <= now && due.delete(id)) run();
    for (let turn = 0; turn < 8; turn++) await null; // for the promises that carry the page's own files
    // The staff's switch is left alone, as the notice that it leads to outlasts idling.
    const all = root.lastElementChild.querySelectorAll("button, input, select, [data-drag], [tabindex], .scrolls");
    controls = [...all].filter((each) => !each.ariaLabel?.match(/^(シミュレーション|Simulation|れんしゅう)/));
  }

  let state = 0;
  function below(bound) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  }
  const any = (list) => list[below(list.length)];
  const fire = (element, Kind, type, more) => element.dispatchEvent(new Kind(type, { bubbles: true, ...more }));

  // Of two, the one with fewer siblings, or the fifty keys of the pad would take most presses.
  function anyControl() {
    const crowd = (element) => element.parentElement?.childElementCount ?? 100;
    const [one, other] = [any(controls), any(controls)];
    return crowd(one) > 20 && crowd(other) < crowd(one) ? other : one;
  }

  function drag(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    for (const type of ["pointerdown", "pointermove", any(["pointerup", "pointercancel"])]) {
      const at = { clientX: x - 20 + below(width + 40), clientY: y - 20 + below(height + 40) };
      fire(element, PointerEvent, type, { ...at, isPrimary: true, pointerType: "mouse" });
    }
  }

  function act(element) {
    if (element.matches(".scrolls")) {
      element.scrollTop = below(element.scrollHeight);
      fire(element, Event, "scroll");
    } else if (element.matches("[data-drag]") && below(3) > 0) {
      drag(element);
    } else if (element.matches("select, [type=range], .field")) {
      const figure = Number(element.min ?? 0) + below(element.length ?? element.max - element.min);
      element.value = element.matches(".field") ? any(TEXTS) : figure;
      fire(element, InputEvent, "input");
      if (below(2) || element.matches("select")) fire(element, Event, "change");
      else fire(element, KeyboardEvent, "keydown", { key: "Enter" });
    } else if (element.matches("button, input")) {
      element.click();
    } else {
      fire(element, KeyboardEvent, "keydown", { key: any(KEYS) });
    }
  }

  return async function visit(seed, actions) {
    state = Math.imul(seed + 1, 0x9e3779b9);
    const titles = new Set();
    await pass(0);
    for (let done = 0; done < actions; done++) {
      // Each step of the minute takes its time, or the monkey would never get beyond it.
      const guided = !root.querySelector("[role=navigation]");
      act(anyControl());
      if (guided || below(ACTIONS_A_FRAME) === 0) await pass(below(300) + (guided ? 400 : 0));
      titles.add(document.title);
    }
    for (const idle of [0, 0, 3600_000, 0, 21_000, 0, 0]) await pass(idle);
    return { titles: [...titles], text: root.textContent };
  };
}

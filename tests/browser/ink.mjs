// Compares the mirror with the canvas beneath it, on a page without WebGL at pixel ratio 1.
import { settled } from "./harness.mjs";

/** Runs in the page. */
function compare() {
  const canvas = document.querySelector("canvas");
  const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const light = (at) => data[at * 4] * 0.3 + data[at * 4 + 1] * 0.6 + data[at * 4 + 2] * 0.1;
  // Ink is where the brightness jumps from one pixel to the next.
  const ink = new Uint8Array(width * height);
  for (let at = width; at < ink.length; at++) {
    ink[at] = Math.max(Math.abs(light(at) - light(at - 1)), Math.abs(light(at) - light(at - width))) > 40;
  }

  const found = [];
  const covered = new Uint8Array(ink.length);
  const SPEAKING = ".worded, a, button, input, select, textarea, [role=img], [role=application], [role=progressbar]";
  for (const element of document.querySelectorAll(`.kijun-mirror :is(${SPEAKING})`)) {
    const rect = element.getBoundingClientRect();
    const pane = element.closest(".scrolls")?.getBoundingClientRect() ?? { top: 0, bottom: height };
    const [top, bottom] = [Math.max(rect.top, pane.top), Math.min(rect.bottom, pane.bottom, height)];
    let inked = 0;
    for (let y = top - 1; y <= bottom; y++) {
      for (let x = rect.left - 2; x <= rect.right + 1; x++) {
        covered[y * width + x] = 1;
        if (x >= rect.left && x < rect.right && y >= top && y < bottom) inked += ink[y * width + x];
      }
    }
    const name = element.ariaLabel ?? element.textContent;
    const whole = bottom - top === rect.height && rect.height > 1; // 1 px: for screen readers alone
    if (whole && name.trim() && inked < 4) found.push(`no ink: ${name}`);
  }

  // What is left may be frames, stripes and lone icons, but not marks of a letter's size side by side.
  const marks = [];
  for (let start = 0; start < ink.length; start++) {
    if (!ink[start] || covered[start]) continue;
    const mark = { left: width, right: 0, top: height, bottom: 0 };
    for (const open = [start]; open.length > 0; ) {
      const at = open.pop();
      if (!ink[at] || covered[at]) continue;
      ink[at] = 0;
      const [x, y] = [at % width, Math.floor(at / width)];
      Object.assign(mark, { left: Math.min(mark.left, x), right: Math.max(mark.right, x) });
      Object.assign(mark, { top: Math.min(mark.top, y), bottom: Math.max(mark.bottom, y) });
      for (const row of [-width, 0, width]) open.push(at + row - 1, at + row, at + row + 1);
    }
    const [wide, high] = [mark.right - mark.left, mark.bottom - mark.top];
    if (wide >= 6 && high >= 7 && high <= 42 && wide < width / 2) marks.push(mark);
  }
  for (const a of marks) {
    const beside = (b) => b.left >= a.right - 1 && b.left - a.right < 8 && b.top < a.bottom && a.top < b.bottom;
    if ((a.right - a.left > 28 && a.bottom - a.top < 20) || marks.some(beside))
      found.push(`no node at ${a.left}, ${a.top}`);
  }
  return found;
}

/** Each node in view that has no ink, and each place where text is drawn outside any node. */
export async function mismatches(page) {
  await settled(page);
  return page.evaluate(compare);
}

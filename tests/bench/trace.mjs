// The CPU time of a page's frames, from Chromium's own trace of its main thread.

/** Script, and the browser's work on the mirror. Not the graphics card, which a test machine only emulates. */
const OURS = new Set([
  ...["EventDispatch", "FireAnimationFrame", "TimerFire", "RunMicrotasks"],
  ...["HitTest", "UpdateLayoutTree", "Layout", "PrePaint", "Paint", "Layerize"],
]);

/** Milliseconds for each frame that the page draws during `work`, with the events that led to it. */
export async function frameTimes(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.findLast(({ name }) => name === "FireAnimationFrame");
  const events = traceEvents.filter(({ pid, tid, ph }) => pid === main.pid && tid === main.tid && ph === "X");
  const frames = [];
  let [sum, drawn, end] = [0, false, 0];
  for (const { name, ts, dur, tdur = 0 } of events.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (name === "Commit" && drawn) {
      frames.push(sum / 1000);
      [sum, drawn] = [0, false];
    }
    drawn ||= name === "FireAnimationFrame";
    if (!OURS.has(name) || ts < end) continue; // inside one that has been counted
    sum += tdur;
    end = ts + dur;
  }
  return frames;
}

export const p95 = (values) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.95) - 1];

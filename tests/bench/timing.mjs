// How the bench cases time a piece of work.

const ROUNDS = 5;
const LEAST_MS = 200;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Milliseconds for one call of each job: the median of five rounds of at least 200 ms, after one to warm up.
 * The jobs take turns, so that a change in the machine's load falls on all of them.
 */
export async function timeInTurns(jobs) {
  const rounds = jobs.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      globalThis.gc?.(); // one job's garbage is not collected in the next one's time
      const start = performance.now();
      let calls = 0;
      do {
        await job();
        calls++;
      } while (performance.now() - start < LEAST_MS);
      rounds[index].push((performance.now() - start) / calls);
    }
  }
  return rounds.map((times) => median(times.slice(1)));
}

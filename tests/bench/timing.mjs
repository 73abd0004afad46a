// How the bench cases time a piece of work.

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Milliseconds for one call of each job: the median of seven rounds of at least 150 ms, after one to warm up.
 * The jobs take turns, so that a change in the machine's load falls on all of them.
 */
export async function timeInTurns(jobs) {
  const rounds = jobs.map(() => []);
  for (let round = 0; round < 8; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      let calls = 0;
      do {
        await job();
        calls++;
      } while (performance.now() - start < 150);
      rounds[index].push((performance.now() - start) / calls);
    }
  }
  return rounds.map((times) => median(times.slice(1)));
}

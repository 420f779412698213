const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const WARM_UPS = 2;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median CPU time of each contender, in milliseconds, over all of the process's threads.
 * Contenders take turns, so that a change in the machine's load reaches them alike.
 */
export async function measure(contenders, { rounds = ROUNDS } = {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      // Lets native peers free their memory, and keeps one contender's garbage out of the next one's time.
      await new Promise(setImmediate);
      globalThis.gc?.();
      const start = process.cpuUsage();
      await run();
      const { user, system } = process.cpuUsage(start);
      if (round >= 0) times[name].push((user + system) / 1000);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

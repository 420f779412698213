/**
 * Long work that can be interrupted. It is a generator that yields wherever it may pause: the share of it that is done,
 * from 0 to 1, or nothing. It should yield every few milliseconds; each yield costs about 50 nanoseconds.
 *
 * ```ts
 * function* sum(numbers: number[]): Work<number> {
 *   let total = 0;
 *   for (let i = 0; i < numbers.length; i++) {
 *     total += numbers[i];
 *     if (i % 100_000 === 0) yield i / numbers.length;
 *   }
 *   return total;
 * }
 * ```
 */
export type Work<T = void> = Generator<number | undefined, T, undefined>;

/** Does the work without a pause. */
export function runAtOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** The work as a stage of a larger one: its shares are reported as lying between `from` and `to`. */
export function* stageOf<T>(work: Work<T>, from: number, to: number): Work<T> {
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      yield step.value === undefined ? undefined : from + step.value * (to - from);
    }
  } finally {
    work.return(undefined as T);
  }
}

/** How many items are visited between two yields. */
const BATCH = 32;

/** Visits each item of a list, as work. A visit should take well under a millisecond. */
export function* eachInTurns<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Work {
  for (let from = 0; from < items.length; from += BATCH) {
    if (from > 0) yield from / items.length;
    visitBatch(items, from, visit);
  }
}

function visitBatch<Item>(items: readonly Item[], from: number, visit: (item: Item, index: number) => void): void {
  for (let at = from, end = Math.min(from + BATCH, items.length); at < end; at++) visit(items[at], at);
}

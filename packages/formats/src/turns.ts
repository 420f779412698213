import type { Work } from '@grafport/core';
import type { FormatContext } from './file-format.js';

/** Milliseconds of work between two turns of the event loop. */
const TURN = 20;

// Taken now, so that a test's fake timers do not hold a conversion up for ever.
const { setImmediate: afterEvents } = globalThis as { setImmediate?: (next: () => void) => unknown };

/** One clock serves all work, because all of it shares one thread. */
let turnBegan = 0;

/**
 * Does long work while the event loop keeps turning. It reports the work's progress, and stops it when the signal aborts.
 *
 * ```ts
 * const format = { id: 'xyz', extensions: ['.xyz'], holds: 'drawing', read: (bytes, context) => runInTurns(parse(bytes), context) };
 * ```
 */
export async function runInTurns<T>(work: Work<T>, context: Pick<FormatContext, 'signal' | 'progress'>): Promise<T> {
  const { signal, progress } = context;
  let share: number | undefined;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const step = work.next();
      if (step.done) return step.value;
      share = step.value ?? share;
      if (Math.abs(Date.now() - turnBegan) < TURN) continue;
      if (share !== undefined) progress?.(share);
      await new Promise<void>(afterEvents ?? afterMessage);
      turnBegan = Date.now();
    }
  } finally {
    work.return(undefined as T);
  }
}

/** Browsers delay a timer by 4 ms or more, but not a message. */
function afterMessage(next: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    next();
  };
  port2.postMessage(undefined);
}

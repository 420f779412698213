import type { Work } from '@grafport/core';
import type { FormatContext } from './file-format.js';
import { checkHeap } from './heap.js';

/** Milliseconds of work between two turns of the event loop. */
const TURN = 20;
/** The heap is watched once work has been seen in so many different milliseconds, so small jobs pay nothing for it. */
const UNWATCHED = 10;

// Taken now, so that a test's fake timers do not hold a conversion up for ever.
const { setImmediate: afterEvents } = globalThis as { setImmediate?: (next: () => void) => unknown };

/** One clock serves all work, because all of it shares one thread. */
let turnBegan = 0;
let lastSeen = 0;
let timesSeen = 0;

/**
 * Does long work while the event loop keeps turning. It reports the work's progress, and stops it when the signal aborts.
 *
 * ```ts
 * const format = { id: 'xyz', extensions: ['.xyz'], holds: 'drawing', read: (bytes, context) => runInTurns(parse(bytes), context) };
 * ```
 *
 * @throws `limit` if the work is about to fill Node's heap.
 */
export async function runInTurns<T>(
  work: Work<T>,
  context: Partial<Pick<FormatContext, 'signal' | 'progress'>>,
): Promise<T> {
  const { signal, progress } = context;
  let share: number | undefined;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const step = work.next();
      if (step.done) return step.value;
      share = step.value ?? share;
      const now = Date.now();
      if (now !== lastSeen && ++timesSeen > UNWATCHED) checkHeap();
      lastSeen = now;
      if (Math.abs(now - turnBegan) < TURN) continue;
      if (share !== undefined) progress?.(share);
      await new Promise<void>(afterEvents ?? afterMessage);
      turnBegan = Date.now();
    }
  } finally {
    work.return(undefined as T);
  }
}

/** Lets the event loop turn, if that is due. */
export function pause(context: Pick<FormatContext, 'signal'>): Promise<void> {
  return runInTurns(oneYield(), { signal: context.signal });
}

function* oneYield(): Work {
  yield;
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

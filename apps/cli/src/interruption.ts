// A signal ends the process at once, unless it has a listener; and a listener runs only when the event loop turns. So
// there is one only while something would be left behind.

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const tidiers = new Set<() => void>();

/** Until the returned function is called, a signal waits for the event loop, runs `tidy`, and then ends the process. */
export function tidyOnSignal(tidy: () => void): () => void {
  if (tidiers.size === 0) for (const signal of SIGNALS) process.on(signal, endBy);
  tidiers.add(tidy);
  // A signal that has come meanwhile would be lost with its listener, so the loop polls once more first.
  return () => void setImmediate(() => setImmediate(release, tidy));
}

/** Runs synchronous work to its end, even if a signal comes. */
export function uninterrupted(work: () => void): void {
  const release = tidyOnSignal(() => undefined);
  try {
    work();
  } finally {
    release();
  }
}

/** Dying of the signal, not exiting, tells a shell to stop its script too. */
export function endBy(signal: NodeJS.Signals): void {
  for (const tidy of tidiers) {
    tidy();
    release(tidy);
  }
  process.kill(process.pid, signal);
}

function release(tidy: () => void): void {
  tidiers.delete(tidy);
  if (tidiers.size === 0) for (const signal of SIGNALS) process.off(signal, endBy);
}

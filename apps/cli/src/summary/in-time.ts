import { runInThisContext } from 'node:vm';
import type { Work } from '@grafport/core';
import { causeOf } from '../failure.js';
import { endBy } from '../interruption.js';

/** The work is handed over as a global, because a context of its own takes milliseconds to make. */
const KEY = 'grafport.timedWork';

/** Runs work that a description can do without, and stops it after a few seconds. Returns why it failed, if it did. */
export function tryInTime(work: () => void, seconds = 5): string | undefined {
  Reflect.set(globalThis, KEY, work);
  try {
    // Nothing else can interrupt code that never awaits. Where Ctrl-C has a listener, that could not run either.
    const breakOnSigint = process.listenerCount('SIGINT') > 0;
    runInThisContext(`globalThis['${KEY}']()`, { timeout: 1000 * seconds, breakOnSigint });
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') endBy('SIGINT');
    return code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tooSlow(seconds) : causeOf(error);
  } finally {
    Reflect.deleteProperty(globalThis, KEY);
  }
}

/** The same for work that can pause, so that the heap is watched while it runs. */
export function* tryInTurns(work: Work, seconds = 5): Work<string | undefined> {
  const end = Date.now() + 1000 * seconds;
  while (!work.next().done) {
    if (Date.now() > end) return tooSlow(seconds);
    yield;
  }
  return undefined;
}

function tooSlow(seconds: number): string {
  return `it would take more than ${seconds} seconds`;
}

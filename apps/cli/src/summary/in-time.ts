import { runInNewContext } from 'node:vm';
import { causeOf } from '../failure.js';

/** Runs work that a description can do without, and stops it after a few seconds. Returns why it failed, if it did. */
export function tryInTime(work: () => void, seconds = 5): string | undefined {
  try {
    // Nothing else can interrupt code that never awaits.
    runInNewContext('work()', { work }, { timeout: 1000 * seconds });
    return undefined;
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    return isLate ? `it would take more than ${seconds} seconds` : causeOf(error);
  }
}

import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from './failure.js';

/** Nothing more can be printed, so it ends the command. */
export class StandardOutputError extends Error {
  constructor(cause: unknown) {
    super(`Cannot write to standard output: ${causeOf(cause)}`, { cause });
  }
}

/** A pipe or a terminal reports a failure later, as an event of `process.stdout`. */
export function writeStandardOutput(data: string | Uint8Array): void {
  try {
    const stats = fstatSync(1);
    // Node's stream for a file says nothing if the disk fills up in the middle of a write.
    if (stats.isFile() || (stats.isCharacterDevice() && !process.stdout.isTTY)) writeFileSync(1, data);
    else process.stdout.write(data);
  } catch (error) {
    throw new StandardOutputError(error);
  }
}

// Writes straight to the descriptors, because Node takes several milliseconds to set up `process.stdout`.
import { fstatSync, writeSync } from 'node:fs';
import { causeOf } from './failure.js';

/** Nothing more can be printed, so it ends the command. */
export class StandardOutputError extends Error {
  constructor(cause: unknown) {
    super(`Cannot write to standard output: ${causeOf(cause)}`, { cause });
  }
}

const OUTPUT = 1;
const ERROR = 2;

/** Once a descriptor has needed Node's stream, all must go that way to stay in order. */
const streams = new Map<number, NodeJS.WriteStream>();

export function writeStandardOutput(data: string | Uint8Array): void {
  try {
    write(OUTPUT, data);
  } catch (error) {
    if (!hasReaderLeft(error)) throw new StandardOutputError(error);
  }
}

export function writeStandardError(text: string): void {
  try {
    write(ERROR, text);
  } catch {
    // There is nowhere left to say so.
  }
}

/** Whether all that was written has left the process. */
export function isAllWritten(): boolean {
  return streams.size === 0;
}

function write(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  // A Windows console does not take UTF-8.
  const needsStream = streams.has(descriptor) || (process.platform === 'win32' && !fstatSync(descriptor).isFile());
  let written = 0;
  try {
    while (!needsStream && written < bytes.length) written += writeSync(descriptor, bytes.subarray(written));
  } catch (error) {
    // A full pipe that is set not to block.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
  }
  if (written < bytes.length) streamOf(descriptor).write(bytes.subarray(written));
}

function streamOf(descriptor: number): NodeJS.WriteStream {
  const stream = descriptor === OUTPUT ? process.stdout : process.stderr;
  if (streams.has(descriptor)) return stream;
  streams.set(descriptor, stream);
  return stream.on('error', (error) => {
    if (descriptor === ERROR || hasReaderLeft(error)) return;
    writeStandardError(`error: ${new StandardOutputError(error).message}\n`);
    process.exit(1);
  });
}

/** A reader that stops early, such as `head`, is no failure of ours. */
function hasReaderLeft(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EPIPE';
}

import { GrafportError } from '@grafport/core';

/** The error for a file of which nothing can be used. */
export function damaged(cause: string): GrafportError {
  return new GrafportError('corrupt', `The DWG file is damaged: ${cause}`);
}

/** The error for a file that points past its own end. */
export function truncated(part: string): GrafportError {
  return new GrafportError('corrupt', `The DWG file is truncated or damaged: its ${part} lies past its end`);
}

/** Runs a part of the library, whose own errors mean nothing to a user. */
export function readPart<T>(part: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof GrafportError ? error : damaged(`its ${part} cannot be read`);
  }
}

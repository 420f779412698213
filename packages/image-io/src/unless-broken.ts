import { GrafportError } from '@grafport/core';

/** Reads a piece of metadata, and turns a `GrafportError` into a warning that names `what`. */
export function unlessBroken<T>(what: string, warn: (message: string) => void, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    warn(`Ignored the broken ${what}: ${error.message.replace(/^The /, 'the ')}`);
    return undefined;
  }
}

import { GrafportError } from '@grafport/core';

export function corrupt(cause: string, options?: { cause: unknown }): GrafportError {
  return new GrafportError('corrupt', `The .graf data is damaged: ${cause}`, options);
}

export function truncated(found: number, expected?: number): GrafportError {
  const needed = expected === undefined ? 'too few for its header' : `but its header says ${expected}`;
  return new GrafportError('corrupt', `The .graf data is truncated: it has ${found} bytes, ${needed}`);
}

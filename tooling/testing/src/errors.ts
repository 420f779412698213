import { GrafportError } from '@grafport/core';

/** The GrafportError that `action` throws. Any other outcome fails the test. */
export function errorOf(action: () => unknown): GrafportError {
  try {
    action();
  } catch (error) {
    if (error instanceof GrafportError) return error;
    throw error;
  }
  throw new Error('Expected a GrafportError, but nothing was thrown');
}

/** The GrafportError that `promise` rejects with. Any other outcome fails the test. */
export async function rejectionOf(promise: Promise<unknown>): Promise<GrafportError> {
  try {
    await promise;
  } catch (error) {
    if (error instanceof GrafportError) return error;
    throw error;
  }
  throw new Error('Expected a GrafportError, but the promise was fulfilled');
}

import { GrafportError } from '@grafport/core';

export const truncated = (): GrafportError => new GrafportError('corrupt', 'The compressed data is truncated');

export const damaged = (cause: string): GrafportError =>
  new GrafportError('corrupt', `The compressed data is damaged: ${cause}`);

export const overlong = (most: number): GrafportError =>
  new GrafportError('corrupt', `The compressed data inflates past the ${most} bytes that it may hold`);

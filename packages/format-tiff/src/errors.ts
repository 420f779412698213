import { GrafportError } from '@grafport/core';

export const corrupt = (message: string): GrafportError => new GrafportError('corrupt', message);

export const truncated = (what: string): GrafportError => corrupt(`The ${what} data is truncated`);

export const unsupported = (feature: string): GrafportError =>
  new GrafportError('unsupported', `A TIFF with ${feature} cannot be read`);

import { checkArgument } from '@grafport/core';

export const DEFAULT_QUALITY = 90;

/** The value of the option `quality`, checked. */
export function toQuality(option: unknown = DEFAULT_QUALITY): number {
  return checkArgument.range('quality', option, 1, 100);
}

import { checkArgument } from '@grafport/core';

/** The value of the option `quality`, checked. */
export function toQuality(option: unknown = 90): number {
  return checkArgument.range('quality', option, 1, 100);
}

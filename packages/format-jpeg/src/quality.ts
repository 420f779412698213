import { checkRange } from '@grafport/core/internal';

/** The value of the option `quality`, checked. */
export function toQuality(option: unknown = 90): number {
  return checkRange('quality', option, 1, 100);
}

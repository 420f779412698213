import { endGap, endsMeet } from './closure.js';
import { magnitudeOf, roundingError } from './rounding.js';
import type { Spline } from './spline.js';

/** An edited spline, marked closed if `original` was and the edit has not parted its ends. */
export function stayClosed(original: Spline, edited: Spline): Spline {
  const closed =
    original.closed &&
    endsMeet(edited) &&
    endGap(edited) <= endGap(original) + roundingError(0, edited.order * magnitudeOf(edited));
  return edited.with({ closed });
}

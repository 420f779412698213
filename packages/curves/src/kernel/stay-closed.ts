import { endGap, endsMeet } from './closure.js';
import { roundingError } from './rounding.js';
import { Spline } from './spline.js';

/** An edited spline, marked closed if `original` was and the edit has not parted its ends. */
export function stayClosed(original: Spline, edited: Spline): Spline {
  const { dimension, order, coordinates, weights, knots } = edited;
  let closed = original.closed && endsMeet(edited);
  if (closed) {
    const magnitude = coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    closed = endGap(edited) <= endGap(original) + roundingError(0, order * magnitude);
  }
  return new Spline(dimension, order, coordinates, weights, knots, closed);
}

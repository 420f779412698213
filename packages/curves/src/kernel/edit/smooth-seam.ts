import { norm } from '@grafport/geometry-2d/internal';
import { directionAt } from '../spline/direction.js';
import type { Spline } from '../spline/spline.js';

/** Directions this close, in radians, are one: files store as few as six digits. */
const SMOOTH = 1e-5;

/** A pinned `fit` of `source`, with its first and last legs turned along the seam if `source` is smooth there. */
export function keepSeamSmooth(source: Spline, fit: Spline): Spline {
  const { dimension, order, closed } = fit;
  if (!closed || order === 2) return fit;
  const leaving = directionAt(source, source.minParameter);
  const arriving = directionAt(source, source.maxParameter);
  if (leaving.some((value, axis) => Math.abs(value - arriving[axis]) > SMOOTH)) return fit;

  const coordinates = fit.coordinates.slice();
  const turnLeg = (end: number, side: 1 | -1, direction: readonly number[]): void => {
    const next = end + side * dimension;
    const leg = (axis: number): number => (axis < dimension ? coordinates[next + axis] - coordinates[end + axis] : 0);
    const reach = side * norm(leg(0), leg(1), leg(2));
    for (let axis = 0; axis < dimension; axis++)
      coordinates[next + axis] = coordinates[end + axis] + reach * direction[axis];
  };
  turnLeg(0, 1, leaving);
  turnLeg(coordinates.length - dimension, -1, arriving);
  return fit.with({ coordinates });
}

import { GrafportError } from '@grafport/core';
import { unitScale } from '@grafport/geometry-2d/internal';
import { roundingError } from '../spline/rounding.js';
import type { Survey } from './part-tree.js';
import type { Frame } from './part.js';

/** The default tolerance, as a share of the smaller curve's size. */
const RELATIVE_TOLERANCE = 1e-9;

const origin = /* @__PURE__ */ new Float64Array(3);

/** The frame in which two splines are searched. It is valid until the next call. */
export function frameOf(first: Survey, second: Survey, given: number | undefined): Frame {
  const size = Math.max(first.size, second.size);
  const magnitude = Math.max(first.magnitude, second.magnitude);
  if (given !== undefined && given < (Number.EPSILON / 2) * magnitude) {
    throw new GrafportError('limit', `A tolerance of ${given} is too fine for coordinates as large as ${magnitude}`);
  }
  const tolerance = given ?? RELATIVE_TOLERANCE * Math.min(first.size, second.size) + roundingError(size, magnitude);
  const noise = 4 * Number.EPSILON * (magnitude + 2 * size);
  const scale = unitScale(size || magnitude);
  const { dimension, coordinates } = first.spline;
  for (let axis = 0; axis < 3; axis++) origin[axis] = axis < dimension ? coordinates[axis] : 0;
  return { origin, scale, tolerance: scale * Math.max(tolerance, 4 * noise), noise: scale * noise };
}

import { norm } from '@grafport/geometry-2d/internal';
import { Bezier } from './bezier.js';
import { findSpan } from './knots.js';
import { magnitudeOf, roundingError, sizeOf } from './rounding.js';
import type { Spline } from './spline.js';

/** The gap, as a share of a curve's size, that closing may bridge: files store as few as five digits. */
const CLOSING_GAP = 1e-4;

const piece = /* @__PURE__ */ new Bezier();

/** The distance between the ends of a spline that is not empty. */
export function endGap(spline: Spline): number {
  const { values } = piece.load(spline, spline.firstSpan);
  const x = values[0];
  const y = values[1];
  const z = values[2];
  const { last } = piece.load(spline, findSpan(spline, spline.maxParameter));
  return norm(values[last] - x, values[last + 1] - y, values[last + 2] - z);
}

/** Whether the ends of a spline that is not empty are near enough to be joined. */
export function endsMeet(spline: Spline): boolean {
  const gap = endGap(spline);
  if (gap === 0) return true;
  const size = sizeOf(spline);
  return gap <= CLOSING_GAP * size + roundingError(size, magnitudeOf(spline));
}

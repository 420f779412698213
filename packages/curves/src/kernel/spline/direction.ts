import { binomials } from '../numeric/binomials.js';
import { findSpan } from './knots.js';
import type { Spline } from './spline.js';
import { createExpansion, expandSpan, Slot } from './taylor.js';

type Direction = [x: number, y: number, z: number];

/** A derivative this much smaller than the span's largest is rounding error. */
const NEGLIGIBLE = 1e-12;

/**
 * The unit vector along which the curve leaves `u`, or arrives there if it goes no further.
 * A curve that never moves points along +x.
 */
export function directionAt(spline: Spline, u: number): Direction {
  const { knots, degree, count } = spline;
  const home = findSpan(spline, u);
  for (let span = home; span < count; span = spline.spanAfter(span)) {
    const direction = directionInSpan(spline, span, Math.max(u, knots[span]));
    if (direction) return direction;
  }
  for (let span = home - 1; span >= degree; span--) {
    const direction = knots[span] < knots[span + 1] && directionInSpan(spline, span, knots[span + 1]);
    if (direction) return direction;
  }
  return [1, 0, 0];
}

/** Follows the first derivative that does not vanish. Undefined if the span is a single point. */
function directionInSpan(spline: Spline, span: number, u: number): Direction | undefined {
  const terms = expandSpan(spline, span, u, createExpansion(spline.order));
  const motions: Direction[] = [];
  for (let at = Slot.Terms + 4; at < terms.length; at += 4) {
    const share = terms[at + 3] / terms[Slot.Terms + 3];
    const along = (axis: number): number => terms[at + axis] - share * terms[Slot.Terms + axis];
    motions.push([along(0), along(1), along(2)]);
  }
  // Term k, and its rounding error, can reach C(degree, k) · 2^k times the size of the control polygon.
  const sizes = motions.map((motion, i) => Math.hypot(...motion) / (binomials(spline.degree)[i + 1] * 2 ** i));
  const threshold = NEGLIGIBLE * Math.max(...sizes);
  const first = sizes.findIndex((size) => size > threshold);
  if (first < 0) return undefined;

  const [x, y, z] = motions[first];
  // An even power of t falls as the curve arrives.
  const sign = u === spline.knots[span + 1] && first % 2 === 1 ? -1 : 1;
  const length = sign * Math.hypot(x, y, z);
  return [x / length + 0, y / length + 0, z / length + 0];
}

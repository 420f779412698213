import { searchKnots } from '../spline/knots.js';
import type { Spline } from '../spline/spline.js';
import { raiseOrder } from './raise-order.js';
import { refine, refineToPinned } from './refine.js';
import { withRange } from './reparameterize.js';

/** A knot that moves by this share of the spans beside it changes the shape by no more than rounding. */
const NEGLIGIBLE_MOVE = 1e-11;

/** The same two shapes with one order and one knot vector, on the range of the first. */
export function makeCompatible(first: Spline, second: Spline): [Spline, Spline] {
  if (first.order === second.order && first.count === second.count) {
    if (first.knots.every((knot, i) => knot === second.knots[i])) return [first, second];
  }
  const order = Math.max(first.order, second.order);
  const [a, unmapped] = [first, second].map((spline) => refineToPinned(raiseOrder(spline, order)));
  const other = withRange(unmapped, a.minParameter, a.maxParameter);
  const b = other.with({ knots: snapKnots(other.knots, a.knots) });
  return [refine(a, missingKnots(a.knots, b.knots)), refine(b, missingKnots(b.knots, a.knots))];
}

/** Moves knots onto the `targets` from which only rounding parts them, so that merging leaves no slivers. */
function snapKnots(knots: readonly number[], targets: readonly number[]): number[] {
  const distinct = knots.filter((knot, i) => knot !== knots[i - 1]);
  const snapped = distinct.map((knot, i) => {
    // At the two ends this is NaN, and they stay.
    const reach = NEGLIGIBLE_MOVE * Math.min(knot - distinct[i - 1], distinct[i + 1] - knot);
    const target = targets[searchKnots(targets, knot + reach, 0, targets.length - 1)];
    return target >= knot - reach ? target : knot;
  });
  let at = -1;
  return knots.map((knot, i) => snapped[knot === knots[i - 1] ? at : ++at]);
}

/** What `own` lacks of `wanted`, counting repeats. Both are sorted. */
function missingKnots(own: readonly number[], wanted: readonly number[]): number[] {
  let at = 0;
  return wanted.filter((knot) => {
    while (own[at] < knot) at++;
    if (own[at] !== knot) return true;
    at++;
    return false;
  });
}

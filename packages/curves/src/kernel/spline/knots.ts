import { checkChoice, checkInteger, checkRange } from '@grafport/core/internal';
import type { Spline } from './spline.js';

/**
 * A rule that generates knots for the parameter range 0 to 1: `'pinned'` runs from the first control point to the
 * last, `'floating'` is uniform and reaches neither, and `'bezier'` makes a chain of Béziers that share their ends.
 */
export type KnotScheme = 'pinned' | 'floating' | 'bezier';

/** What a repeated knot allows: a jump in position (`'break'`), tangent (`'kink'`) or second derivative (`'jerk'`). */
export type Discontinuity = 'break' | 'kink' | 'jerk';

const DISCONTINUITIES = ['break', 'kink', 'jerk'] as const;

/** Most curves in a drawing have a few equal spans, so their knots are made once and shared. */
const MOST_SHARED_POINTS = 16;
const sharedBezierKnots: (readonly number[] | undefined)[] = [];

/** The knots of a scheme. For `'bezier'`, `count − 1` must be a multiple of the degree. */
export function generateKnots(scheme: KnotScheme, order: number, count: number): readonly number[] {
  const isBezier = scheme === 'bezier' || (scheme === 'pinned' && (order === 2 || order === count));
  if (!isBezier || count > MOST_SHARED_POINTS) return computeKnots(scheme, order, count);
  return (sharedBezierKnots[order * MOST_SHARED_POINTS + count] ??= computeKnots(scheme, order, count));
}

/** Whether its knots are the shared ones: it is then an unbroken chain of Béziers, with equal spans from 0 to 1. */
export function hasSharedKnots({ order, count, knots }: Spline): boolean {
  return knots === sharedBezierKnots[order * MOST_SHARED_POINTS + count];
}

function computeKnots(scheme: KnotScheme, order: number, count: number): number[] {
  const degree = order - 1;
  const repeats = scheme === 'bezier' ? degree : 1;
  const spans = Math.ceil((count - degree) / repeats);
  const knots: number[] = [];
  for (let i = 0; i < count + order; i++) {
    const knot = Math.ceil((i - degree) / repeats) / spans;
    knots.push(scheme === 'floating' ? knot : Math.max(0, Math.min(1, knot)));
  }
  return knots;
}

/** Returns `u`, moved into the spline's range if only rounding has put it outside; otherwise throws. */
export function checkParameter(spline: Spline, name: string, u: number): number {
  const { minParameter: min, maxParameter: max } = spline;
  if (typeof u === 'number') {
    if (u >= min && u <= max) return u;
    const slack = 1e-12 * (max - min) + 4 * Number.EPSILON * Math.max(-min, max);
    if (u >= min - slack && u <= max + slack) return u < min ? min : max;
  }
  return checkRange(name, u, min, max);
}

/** The last index from `low` to `high` whose knot is at most `u`. */
export function searchKnots(knots: readonly number[], u: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (knots[middle] <= u) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The span that holds `u`: at a knot the one to its right, except at the end. It is never empty. */
export function findSpan(spline: Spline, u: number): number {
  if (u >= spline.maxParameter) return findSpanEndingAt(spline, u);
  return searchKnots(spline.knots, u, spline.degree, spline.count - 1);
}

/** The span that holds `u`, which lies past the start: at a knot the one to its left. It is never empty. */
export function findSpanEndingAt(spline: Spline, u: number): number {
  let span = searchKnots(spline.knots, u, spline.degree, spline.count - 1);
  while (spline.knots[span] === u) span--;
  return span;
}

/** How many knots from `index` on equal the one there. */
export function multiplicityFrom(knots: readonly number[], index: number): number {
  let end = index + 1;
  while (end < knots.length && knots[end] === knots[index]) end++;
  return end - index;
}

/** The fewest equal knots that make a discontinuity of this kind, which is checked. */
export function multiplicityOf(kind: Discontinuity, order: number): number {
  return Math.max(1, order - DISCONTINUITIES.indexOf(checkChoice('kind', kind, DISCONTINUITIES)));
}

/** The fewest equal knots at which a derivative may jump. Derivative 0 is the position. It is checked. */
export function multiplicityOfJump(derivative: number, order: number): number {
  return Math.max(1, order - checkInteger('The derivative’s order', derivative, 0, order));
}

/** The first index past `startIndex` at which `multiplicity` or more equal knots begin inside the range, or −1. */
export function findRepeatedKnot(spline: Spline, startIndex: number, multiplicity: number): number {
  const { knots, maxParameter } = spline;
  for (let i = Math.max(startIndex + 1, spline.order); knots[i] < maxParameter; i++) {
    if (knots[i] !== knots[i - 1] && knots[i] === knots[i + multiplicity - 1]) return i;
  }
  return -1;
}

/** Whether the knots at both ends are repeated `order` times. */
export function isPinned({ knots, order }: Spline): boolean {
  return order > 0 && knots[0] === knots[order - 1] && knots[knots.length - order] === knots[knots.length - 1];
}

/** The index of the control point to which repeated knots pin the curve at `u`, or −1. */
export function controlPointAt(spline: Spline, u: number): number {
  if (typeof u !== 'number' || !(u >= spline.minParameter && u <= spline.maxParameter)) return -1;
  const { knots, degree } = spline;
  const span = findSpan(spline, u);
  return knots[span - degree + 1] === u
    ? span - degree
    : knots[span + 1] === u && knots[span + degree] === u
      ? span
      : -1;
}

/** Whether the control points that shape `span` are its Bézier points. */
function isBezierSpan({ knots, order }: Spline, span: number): boolean {
  return knots[span - order + 2] === knots[span] && knots[span + 1] === knots[span + order - 1];
}

/** Whether the spline is pinned, and the control points of every span are its Bézier points. */
export function isBezier(spline: Spline): boolean {
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    if (!isBezierSpan(spline, span)) return false;
  }
  return isPinned(spline);
}

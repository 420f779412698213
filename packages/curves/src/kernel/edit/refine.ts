// Knot insertion, which adds control points without changing the curve. A new knot replaces the `degree` − 1 points
// around it by `degree` blends of neighbours.
//
// Once a knot is repeated `degree` times, the curve passes through a control point there. Cutting out a section,
// pinning the ends and splitting into Béziers are all done by repeating knots in that way.
import { findSpan, findSpanEndingAt, isPinned, searchKnots } from '../spline/knots.js';
import { Spline } from '../spline/spline.js';

/**
 * The same curve with the knots `added`, which must be sorted and in its range.
 * Boehm's insertion in one pass from left to right, so it takes linear time.
 */
export function refine(spline: Spline, added: readonly number[]): Spline {
  if (added.length === 0) return spline;
  const { dimension, degree, count } = spline;
  const coordinates: number[] = [];
  const weights: number[] = [];
  const knots: number[] = [];
  let taken = 0;
  const takeNext = (): void => {
    for (let axis = 0; axis < dimension; axis++) coordinates.push(spline.coordinates[taken * dimension + axis]);
    weights.push(spline.weight(taken));
    knots.push(spline.knots[taken++]);
  };

  for (const u of added) {
    while (taken < count && spline.knots[taken] <= u) takeNext();
    const span = knots.length - 1;
    for (let axis = 0; axis < dimension; axis++) coordinates.push(coordinates[span * dimension + axis]);
    weights.push(weights[span]);
    for (let i = span; i > span - degree; i--) {
      const high = spline.knots[taken + i + degree - span - 1];
      if (u < high) pullBack(coordinates, weights, dimension, i, u - knots[i], high - u);
    }
    knots.push(u);
  }
  while (taken < count) takeNext();
  return spline.with({ coordinates, weights, knots: knots.concat(spline.knots.slice(count)) });
}

/** Replaces point `i` by its homogeneous blend with the point before it, in the ratio `own` to `other`. */
function pullBack(
  coordinates: number[],
  weights: number[],
  dimension: number,
  i: number,
  own: number,
  other: number,
): void {
  let step = own / (own + other);
  if (weights[i] !== weights[i - 1]) {
    const pull = step * weights[i];
    weights[i] = (other / (own + other)) * weights[i - 1] + pull;
    step = pull / weights[i];
  }
  for (let at = i * dimension; at < (i + 1) * dimension; at++) {
    coordinates[at] = coordinates[at - dimension] + step * (coordinates[at] - coordinates[at - dimension]);
  }
}

/** The open, pinned part from `from` up to a larger `to`, with its parameters. The time follows the part's size. */
export function section(spline: Spline, from: number, to: number): Spline {
  const { dimension, order, degree } = spline;
  const first = findSpan(spline, from);
  const last = findSpanEndingAt(spline, to);
  const knots = spline.knots.slice(first - degree, last + order + 1);
  const window = new Spline(
    dimension,
    order,
    spline.coordinates.slice((first - degree) * dimension, (last + 1) * dimension),
    spline.weights?.slice(first - degree, last + 1) ?? null,
    knots,
    false,
  );
  if (knots[1] === from && knots[knots.length - 2] === to) {
    // The cuts are at control points already.
    knots[0] = from;
    knots[knots.length - 1] = to;
    return window;
  }
  const atStart = knots
    .slice(1, order)
    .filter((knot) => knot !== from)
    .fill(from);
  const atEnd = knots
    .slice(-order, -1)
    .filter((knot) => knot !== to)
    .fill(to);
  const { coordinates, weights } = refine(window, [...atStart, ...atEnd]);
  const end = atStart.length + window.count;
  return new Spline(
    dimension,
    order,
    coordinates.slice(atStart.length * dimension, end * dimension),
    weights?.slice(atStart.length, end) ?? null,
    [...knots].fill(from, 0, order).fill(to, -order),
    false,
  );
}

/** The same curve, starting and ending at a control point. */
export function refineToPinned(spline: Spline): Spline {
  if (spline.order === 0 || isPinned(spline)) return spline;
  return section(spline, spline.minParameter, spline.maxParameter).with({ closed: spline.closed });
}

/** The same curve, pinned, with every inner knot repeated at least `degree` times. */
export function refineToBeziers(spline: Spline): Spline {
  const pinned = refineToPinned(spline);
  const added: number[] = [];
  for (let span = pinned.firstSpan, next; (next = pinned.spanAfter(span)) < pinned.count; span = next) {
    for (let repeats = next - span; repeats < pinned.degree; repeats++) added.push(pinned.knots[next]);
  }
  return refine(pinned, added);
}

/** The same curve with a knot in the middle of each span. */
export function refineUniform(spline: Spline): Spline {
  const { knots } = spline;
  const middles: number[] = [];
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    const middle = knots[span] + (knots[span + 1] - knots[span]) / 2;
    if (middle > knots[span] && middle < knots[span + 1]) middles.push(middle);
  }
  return refine(spline, middles);
}

/** The same curve with at least `multiplicity` knots at `u`, which must be in its range. */
export function repeatKnot(spline: Spline, u: number, multiplicity: number): Spline {
  const { knots } = spline;
  const last = searchKnots(knots, u, 0, knots.length - 1);
  let present = 0;
  while (present < multiplicity && knots[last - present] === u) present++;
  return refine(spline, new Array<number>(multiplicity - present).fill(u));
}

// One least-squares fit of a lower order, which lower-order.ts repeats on finer knots until it is close enough.
//
// On each span, the basis functions of the lower order are raised to the source's order. The two curves can then be
// compared Bézier point by Bézier point, which gives one linear equation for each point. The equations for ends and
// corners are weighted so heavily that they hold.
import { BandedLeastSquares } from '../numeric/banded-least-squares.js';
import { basisSplines } from '../spline/basis.js';
import { Bezier } from '../spline/bezier.js';
import { multiplicityFrom } from '../spline/knots.js';
import { Spline } from '../spline/spline.js';

/** How much more than the others an equation counts that must hold exactly. */
const BINDING = 1e9;

/** A control point that lies on the curve: at an end, a kink or a break. */
type Corner = [index: number, x: number, y: number, z: number, weight: number];

const given = /* @__PURE__ */ new Bezier();
const basis = /* @__PURE__ */ new Bezier();

/**
 * The spline of a lower order, with the same spans, whose homogeneous Bézier points are nearest to those of a pinned
 * `source` by least squares. It passes through the ends and corners, and is exact if `source` was raised from that
 * order. Where the fit is poor its weights may not be positive.
 */
export function fitLowerOrder(source: Spline, order: number): Spline {
  const { dimension, coordinates: origin } = source;
  const knots = loweredKnots(source, order);
  const count = knots.length - order;
  const layout = new Spline(dimension, order, [], null, knots, false);
  const system = new BandedLeastSquares(count, order, dimension + 1);
  const equations = Array.from({ length: source.order }, () => new Float64Array(order + dimension + 1));
  const corners: Corner[] = [];

  for (let own = source.firstSpan, span = order - 1; span < count; own = source.spanAfter(own)) {
    const first = span - order + 1;
    const startsAtCorner = knots[first + 1] === knots[span];
    const endsAtCorner = knots[span + 1] === knots[span + order - 1];
    const { values, last } = given.load(source, own);
    if (startsAtCorner) corners.push([first, values[0], values[1], values[2], values[3]]);
    if (endsAtCorner) corners.push([span, values[last], values[last + 1], values[last + 2], values[last + 3]]);
    loadEquations(equations, source, basisSplines(layout, span));
    equations.forEach((equation, i) => {
      const isBinding = (i === 0 && startsAtCorner) || (i === source.degree && endsAtCorner);
      // Dividing by the weight makes an error count as much as it moves the curve.
      const scale = ((isBinding ? BINDING : 1) * source.weight(0)) / equation[order + dimension];
      for (let j = 0; j < equation.length; j++) equation[j] *= scale;
      system.add(first, equation);
    });
    span = layout.spanAfter(span);
  }

  const weights = source.weights && system.solve(dimension);
  const coordinates = new Array<number>(count * dimension).fill(0);
  for (let axis = 0; axis < dimension; axis++) {
    system.solve(axis).forEach((value, i) => {
      coordinates[i * dimension + axis] = origin[axis] + value / (weights?.[i] ?? 1);
    });
  }
  // The solution has these within rounding already.
  for (const corner of corners) {
    for (let axis = 0; axis < dimension; axis++) coordinates[corner[0] * dimension + axis] = corner[1 + axis];
    if (weights) weights[corner[0]] = corner[4];
  }
  return source.with({ order, coordinates, weights, knots });
}

/** Raises a Bézier in place. */
export function raiseBezier(bezier: Bezier, order: number): Bezier {
  const { values } = bezier;
  for (; bezier.order < order; bezier.order++) {
    const { last } = bezier;
    for (let at = last; at < last + 4; at++) values[at + 4] = values[at];
    for (let at = last; at > 0; at -= 4) {
      const share = at / (last + 4);
      values[at + 3] += share * (values[at - 1] - values[at + 3]);
      const step = (share * values[at - 1]) / values[at + 3];
      for (let i = at; i < at + 3; i++) values[i] += step * (values[i - 4] - values[i]);
    }
  }
  return bezier;
}

/** Every knot of `source`, repeated as often as gives the lower order the same continuity, and at least once. */
function loweredKnots({ knots, order: sourceOrder }: Spline, order: number): number[] {
  const lowered: number[] = [];
  for (let i = 0, repeats; i < knots.length; i += repeats) {
    repeats = multiplicityFrom(knots, i);
    const kept = Math.max(1, Math.min(order, repeats - sourceOrder + order));
    for (let copy = 0; copy < kept; copy++) lowered.push(knots[i]);
  }
  return lowered;
}

/** For each point of the Bézier in `given`: what each basis function adds to it, then its homogeneous coordinates. */
function loadEquations(equations: Float64Array[], source: Spline, functions: readonly Spline[]): void {
  const { dimension, coordinates: origin } = source;
  const order = functions.length;
  functions.forEach((spline, j) => {
    const { values } = raiseBezier(basis.load(spline, order - 1), source.order);
    for (let i = 0; i < source.order; i++) equations[i][j] = values[4 * i];
  });
  equations.forEach((equation, i) => {
    const weight = (equation[order + dimension] = given.values[4 * i + 3]);
    for (let axis = 0; axis < dimension; axis++) {
      equation[order + axis] = (given.values[4 * i + axis] - origin[axis]) * weight;
    }
  });
}

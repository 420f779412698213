import { GrafportError } from '@grafport/core';
import { mapKnots } from './knots.js';
import { refine, refineToBeziers } from './refine.js';
import { Spline } from './spline.js';

/** A control polygon that is still across the horizon after this many halvings belongs to a curve that touches it. */
const MAX_HALVINGS = 30;

/**
 * The exact image under a matrix of `dimension + 1` rows, given row by row.
 * Where perspective would take a control point, but not the curve, across the horizon, knots are added first.
 */
export function transform(spline: Spline, matrix: readonly number[]): Spline {
  const { dimension } = spline;
  let isAffine = matrix[matrix.length - 1] === 1;
  for (let axis = 0; axis < dimension; axis++) isAffine &&= matrix[matrix.length - 2 - axis] === 0;
  const source = isAffine ? spline : clearOfHorizon(spline, matrix);

  const coordinates = source.coordinates.slice();
  const weights: number[] = [];
  for (let i = 0; i < source.count; i++) {
    const depth = isAffine ? 1 : applyRow(matrix, dimension, source, i);
    for (let axis = 0; axis < dimension; axis++) {
      const value = applyRow(matrix, axis, source, i) / depth;
      if (!Number.isFinite(value)) throw reachesInfinity();
      coordinates[i * dimension + axis] = value;
    }
    if (!isAffine) weights.push(source.weight(i) * Math.abs(depth));
  }
  return new Spline(
    dimension,
    source.order,
    coordinates,
    isAffine ? source.weights : weights,
    source.knots,
    source.closed,
  );
}

/** The same curve with z added to each point, or dropped from it. */
export function withDimension(spline: Spline, dimension: 2 | 3, z = 0): Spline {
  const coordinates = new Array<number>(spline.count * dimension);
  for (let from = 0, to = 0; to < coordinates.length; from += spline.dimension, to += dimension) {
    coordinates[to] = spline.coordinates[from];
    coordinates[to + 1] = spline.coordinates[from + 1];
    if (dimension === 3) coordinates[to + 2] = z;
  }
  return new Spline(dimension, spline.order, coordinates, spline.weights, spline.knots, spline.closed);
}

/** The same shape on the same range, run the other way. */
export function reverse(spline: Spline): Spline {
  const { dimension, order, count, coordinates, weights } = spline;
  if (order === 0) return spline;
  return new Spline(
    dimension,
    order,
    coordinates.map((_, at) => coordinates[(count - 1) * dimension - at + 2 * (at % dimension)]),
    weights?.slice().reverse() ?? null,
    mapKnots(spline, spline.maxParameter, spline.minParameter).reverse(),
    spline.closed,
  );
}

function applyRow(matrix: readonly number[], row: number, { dimension, coordinates }: Spline, index: number): number {
  const start = row * (dimension + 1);
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) sum += matrix[start + axis] * coordinates[index * dimension + axis];
  return sum + matrix[start + dimension];
}

/** The same curve, with all the control points of each span on one side of the horizon. */
function clearOfHorizon(spline: Spline, matrix: readonly number[]): Spline {
  const sideOf = (source: Spline, index: number): number =>
    Math.sign(applyRow(matrix, source.dimension, source, index));
  const spansAcross = (source: Spline): number[] => {
    const spans: number[] = [];
    for (let span = source.firstSpan; span < source.count; span = source.spanAfter(span)) {
      let sum = 0;
      for (let i = span - source.degree; i <= span; i++) sum += sideOf(source, i);
      if (Math.abs(sum) !== source.order) spans.push(span);
    }
    return spans;
  };

  if (spansAcross(spline).length === 0) return spline;
  let beziers = refineToBeziers(spline);
  for (let round = 0; round < MAX_HALVINGS; round++) {
    const { knots, degree } = beziers;
    const spans = spansAcross(beziers);
    if (spans.length === 0) return beziers;
    if (spans.some((span) => sideOf(beziers, span - degree) * sideOf(beziers, span) !== 1)) break;
    const middles = spans.flatMap((span) => new Array<number>(degree).fill((knots[span] + knots[span + 1]) / 2));
    beziers = refine(beziers, middles);
  }
  throw reachesInfinity();
}

function reachesInfinity(): GrafportError {
  return new GrafportError(
    'out-of-range',
    'The transform sends part of the curve to infinity; the curve must stay finite, and on one side of the horizon',
  );
}

import { GrafportError } from '@grafport/core';
import { hasIdentityRows, mapCoordinates, rowTimesPoint } from '@grafport/geometry-2d/internal';
import { Spline } from '../spline/spline.js';
import { refine, refineToBeziers } from './refine.js';

/** A control polygon that is still across the horizon after this many halvings belongs to a curve that touches it. */
const MAX_HALVINGS = 30;

/**
 * The exact image under a matrix of `dimension + 1` rows, given row by row.
 * Where perspective would take a control point, but not the curve, across the horizon, knots are added first.
 */
export function transform(spline: Spline, matrix: readonly number[]): Spline {
  const { dimension } = spline;
  const isAffine = hasIdentityRows(matrix, dimension + 1, dimension);
  const source = isAffine ? spline : clearOfHorizon(spline, matrix);

  const coordinates = mapCoordinates(matrix, source.coordinates, dimension);
  if (!coordinates.every(Number.isFinite)) throw reachesInfinity();
  if (isAffine) return source.with({ coordinates });
  const weights = Array.from(
    { length: source.count },
    (_, i) => source.weight(i) * Math.abs(depthOf(matrix, source, i)),
  );
  return source.with({ coordinates, weights });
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

/** What a perspective divides a control point by. Its sign tells the side of the horizon. */
function depthOf(matrix: readonly number[], { dimension, coordinates }: Spline, index: number): number {
  return rowTimesPoint(matrix, dimension, coordinates, index * dimension, dimension);
}

/** The same curve, with all the control points of each span on one side of the horizon. */
function clearOfHorizon(spline: Spline, matrix: readonly number[]): Spline {
  const sideOf = (source: Spline, index: number): number => Math.sign(depthOf(matrix, source, index));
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

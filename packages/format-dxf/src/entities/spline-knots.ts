import { EntityFault } from '../fault.js';

const HIGHEST_DEGREE = 31;

/** As a share of the knots' range: a step back this small is a writer's rounding. */
const KNOT_ROUNDING = 1e-9;

/** A spline's numbers. */
export interface SplineData {
  /** 0 if the file gives none. */
  readonly degree: number;
  /** x, y and z in turn. */
  readonly points: number[];
  readonly weights: number[] | undefined;
  readonly knots: number[];
  readonly saysClosed: boolean;
}

/** The same spline with a degree and the usual `points + degree + 1` knots, from any form that writers use. */
export function completeSpline(stored: SplineData): SplineData {
  const count = stored.points.length / 3;
  if (count < 2) throw new EntityFault('it has fewer than two control points');
  const degree = degreeOf(stored, count);
  const knots = ascending(stored.knots);
  const spline = { degree, points: stored.points, weights: stored.weights, knots, saysClosed: stored.saysClosed };
  const isPeriodic = stored.saysClosed && knots.length === count + 1 && knots[0] < knots[1];
  if (isPeriodic && count >= degree) return unrolled(spline);
  if (count <= degree) throw new EntityFault('it has too few control points for its degree');

  if (knots.length === 0) return { ...spline, knots: pinnedKnots(count, degree) };
  // openNURBS leaves out the first and last knot, which have no effect on the curve.
  if (knots.length === count + degree - 1) spline.knots = [knots[0], ...knots, knots[knots.length - 1]];
  if (spline.knots.length !== count + degree + 1) {
    throw new EntityFault('its number of knots does not suit its control points and degree');
  }
  if (spline.knots[degree] === spline.knots[count]) throw new EntityFault('its knots span no range');
  return spline;
}

function degreeOf({ degree: stated, knots }: SplineData, count: number): number {
  const implied = knots.length > count + 1 ? knots.length - count - 1 : 3;
  const degree = stated === 0 ? implied : stated;
  if (degree < 1 || degree > HIGHEST_DEGREE) throw new EntityFault(`its degree is not from 1 to ${HIGHEST_DEGREE}`);
  return knots.length === 0 ? Math.min(degree, count - 1) : degree;
}

function ascending(knots: readonly number[]): number[] {
  const slack = KNOT_ROUNDING * Math.abs(knots[knots.length - 1] - knots[0]);
  let highest = -Infinity;
  return knots.map((knot) => {
    if (knot < highest - slack) throw new EntityFault('its knots decrease');
    return (highest = Math.max(highest, knot));
  });
}

/** A periodic spline stores one period of points and knots; this repeats as much of it as the ends need. */
function unrolled(spline: SplineData): SplineData {
  const { degree, points, weights, knots } = spline;
  const count = knots.length - 1;
  const period = knots[count] - knots[0];
  const before = knots.slice(count - degree, count).map((knot) => knot - period);
  const after = knots.slice(1, degree + 1).map((knot) => knot + period);
  return {
    ...spline,
    points: points.concat(points.slice(0, 3 * degree)),
    weights: weights?.concat(weights.slice(0, degree)),
    knots: ascending(before.concat(knots, after)),
  };
}

function pinnedKnots(count: number, degree: number): number[] {
  return Array.from({ length: count + degree + 1 }, (_, index) =>
    Math.min(Math.max(index - degree, 0), count - degree),
  );
}

// Cubic spline interpolation with chord-length parameters. Each axis is solved on its own:
//   1. Continuity of the slope at each point gives a tridiagonal system for the second derivatives, called bends here.
//      Its first and last equations make an end natural, or clamp it to a tangent. A periodic curve combines two
//      solutions.
//   2. The values and the bends are converted to B-spline control points.
import { norm } from '@grafport/geometry-2d/internal';
import { generateKnots } from '../spline/knots.js';
import { Spline } from '../spline/spline.js';

/** How an interpolating curve ends. Tangents are derivatives in the chord-length parameter. */
export interface EndConditions {
  readonly closed: boolean;
  readonly startTangent?: readonly number[];
  readonly endTangent?: readonly number[];
}

/**
 * The pinned C² cubic through the points, with a knot at each and chord lengths as parameters. Linear time.
 * An end without a tangent has no second derivative; a closed curve without tangents is periodic.
 */
export function interpolate(dimension: 2 | 3, given: readonly number[], ends: EndConditions): Spline {
  const { closed } = ends;
  const { points, parameters } = distinctPoints(dimension, closed ? given.concat(given.slice(0, dimension)) : given);
  const spans = parameters.length - 1;
  if (spans === 0) {
    return new Spline(dimension, 4, points.concat(points, points, points), null, generateKnots('pinned', 4, 4), closed);
  }

  const widths = parameters.slice(1).map((parameter, i) => parameter - parameters[i]);
  const startTangent = ends.startTangent ?? (closed ? ends.endTangent : undefined);
  const endTangent = ends.endTangent ?? (closed ? ends.startTangent : undefined);
  const coordinates = new Array<number>((spans + 3) * dimension).fill(NaN);
  for (let axis = 0; axis < dimension; axis++) {
    const values = parameters.map((_, i) => points[i * dimension + axis]);
    const slopes = widths.map((width, i) => (values[i + 1] - values[i]) / width);
    const bends =
      closed && !startTangent
        ? periodicBends(widths, slopes)
        : solveBends(
            widths,
            slopes,
            endEquation(widths[0], startTangent && slopes[0] - startTangent[axis]),
            endEquation(widths[spans - 1], endTangent && endTangent[axis] - slopes[spans - 1]),
          );
    controlValues(values, widths, slopes, bends).forEach((value, i) => (coordinates[i * dimension + axis] = value));
  }
  const end = parameters[spans];
  return new Spline(dimension, 4, coordinates, null, [0, 0, 0].concat(parameters, end, end, end), closed);
}

/** Drops each point that repeats the one before it, within rounding, but keeps the very first and last. */
function distinctPoints(dimension: number, given: readonly number[]): { points: number[]; parameters: number[] } {
  const points = given.slice(0, dimension);
  const parameters = [0];
  for (let at = dimension; at < given.length; at += dimension) {
    const last = points.length - dimension;
    const z = dimension === 3 ? given[at + 2] : 0;
    const chord = norm(
      given[at] - points[last],
      given[at + 1] - points[last + 1],
      dimension === 3 ? z - points[last + 2] : 0,
    );
    const travelled = parameters[parameters.length - 1];
    if (chord > 4 * Number.EPSILON * (travelled + norm(given[at], given[at + 1], z))) {
      parameters.push(travelled + chord);
      for (let axis = 0; axis < dimension; axis++) points.push(given[at + axis]);
    } else if (last > 0 && at === given.length - dimension) {
      for (let axis = 0; axis < dimension; axis++) points[last + axis] = given[at + axis];
    }
  }
  return { points, parameters };
}

/** States that an end's second derivative, plus `coupling` times its neighbour's, is `value`. */
interface EndEquation {
  readonly coupling: number;
  readonly value: number;
}

/** `turn` is the change of slope between the end's tangent and its chord; without one the end is free. */
function endEquation(width: number, turn?: number): EndEquation {
  return turn === undefined ? { coupling: 0, value: 0 } : { coupling: 0.5, value: (3 * turn) / width };
}

/** The second derivative at each point, by Thomas's algorithm. The system is diagonally dominant. */
function solveBends(widths: number[], slopes: number[], start: EndEquation, end: EndEquation): number[] {
  const spans = widths.length;
  const couplings = [start.coupling];
  const bends = [start.value];
  for (let i = 1; i < spans; i++) {
    const pivot = 2 * (widths[i - 1] + widths[i]) - widths[i - 1] * couplings[i - 1];
    couplings.push(widths[i] / pivot);
    bends.push((6 * (slopes[i] - slopes[i - 1]) - widths[i - 1] * bends[i - 1]) / pivot);
  }
  bends.push((end.value - end.coupling * bends[spans - 1]) / (1 - end.coupling * couplings[spans - 1]));
  for (let i = spans - 1; i >= 0; i--) bends[i] -= couplings[i] * bends[i + 1];
  return bends;
}

/** Adds to the solution with free ends as much of the response to a bend at the seam as makes the seam smooth. */
function periodicBends(widths: number[], slopes: number[]): number[] {
  const last = widths.length - 1;
  const unitBend = { coupling: 0, value: 1 };
  const free = solveBends(widths, slopes, endEquation(1), endEquation(1));
  const response = solveBends(
    widths,
    widths.map(() => 0),
    unitBend,
    unitBend,
  );
  const atSeam = (bends: number[]): number =>
    widths[last] * bends[last] + 2 * (widths[last] + widths[0]) * bends[0] + widths[0] * bends[1];
  const amount = (6 * (slopes[0] - slopes[last]) - atSeam(free)) / atSeam(response);
  return free.map((bend, i) => bend + amount * response[i]);
}

/** The B-spline coefficients: the blossom of the cubic at each knot and its two neighbours. */
function controlValues(values: number[], widths: number[], slopes: number[], bends: number[]): number[] {
  const spans = widths.length;
  const blossoms = values.map((value, i) => {
    const before = i > 0 ? widths[i - 1] : 0;
    const after = i < spans ? widths[i] : 0;
    const tangent =
      after > before
        ? slopes[i] - (after * (2 * bends[i] + bends[i + 1])) / 6
        : slopes[i - 1] + (before * (2 * bends[i] + bends[i - 1])) / 6;
    return value + (((after - before) * tangent) / 3 - (before * after * bends[i]) / 6);
  });
  return [values[0]].concat(blossoms, values[spans]);
}

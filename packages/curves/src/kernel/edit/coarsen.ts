// Fitting a spline on fewer knots to a given one. Inserting the missing knots would turn the coarse control points into
// fine ones by a linear map, whose rows each touch only a few neighbours. So the coarse points are the solution of a
// banded least-squares problem. Mapping them back and comparing control points then bounds the error.
import { norm } from '@grafport/geometry-2d/internal';
import { BandedLeastSquares } from '../numeric/banded-least-squares.js';
import { searchKnots } from '../spline/knots.js';
import { sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';

/**
 * The spline on some of the knots of `fine` whose refinement is nearest to it by least squares, and a bound on the
 * distance between the two. Neither may have an empty span at an end.
 */
export function coarsen(fine: Spline, knots: readonly number[]): [coarse: Spline, error: number] {
  const { dimension, order, coordinates: given } = fine;
  const count = knots.length - order;
  const system = new BandedLeastSquares(count, order, dimension + 1);
  const row = new Float64Array(order + dimension + 1);
  const forEachRow = (use: (index: number, first: number) => void): void => {
    for (let i = 0; i < fine.count; i++) {
      if (fine.knots[i] < fine.knots[i + order]) use(i, loadRefinement(fine, i, knots, row));
    }
  };
  forEachRow((i, first) => {
    for (let j = 0; j < order; j++) row[j] *= fine.weight(0) / fine.weight(i);
    for (let axis = 0; axis < dimension; axis++) row[order + axis] = given[i * dimension + axis] - given[axis];
    row[order + dimension] = 1;
    system.add(first, row);
  });
  const weights = fine.weights && system.solve(dimension);
  const axes = given.slice(0, dimension).map((_, axis) => system.solve(axis));
  const coordinates = Array.from({ length: count * dimension }, (_, at) => {
    const [index, axis] = [Math.floor(at / dimension), at % dimension];
    return given[axis] + axes[axis][index] / (weights?.[index] ?? 1);
  });
  // An end that is a control point stays exact.
  for (let axis = 0; axis < dimension; axis++) {
    if (knots[1] === knots[order - 1]) coordinates[axis] = given[axis];
    if (knots[count] === knots[count + order - 2])
      coordinates[count * dimension - 1 - axis] = given[given.length - 1 - axis];
  }
  const coarse = fine.with({ coordinates, weights: weights?.map((weight) => weight * fine.weight(0)), knots });

  const diameter = 4 * sizeOf(fine);
  let error = weights?.some((weight) => !(weight > 0)) ? Infinity : 0;
  forEachRow((i, first) => {
    const miss = [0, 0, 0];
    let weight = 0;
    for (let j = 0; j < order; j++) {
      const share = row[j] * coarse.weight(first + j);
      weight += share;
      for (let axis = 0; axis < dimension; axis++) {
        miss[axis] += share * (coordinates[(first + j) * dimension + axis] - given[i * dimension + axis]);
      }
    }
    error = Math.max(error, (norm(miss[0], miss[1], miss[2]) + Math.abs(weight - fine.weight(i)) * diameter) / weight);
  });
  return [coarse, error];
}

/** The shares of the coarse points, from the returned index on, in one point of `fine`: the Oslo algorithm. */
function loadRefinement(fine: Spline, index: number, knots: readonly number[], row: Float64Array): number {
  const { order, degree } = fine;
  const span = searchKnots(knots, fine.knots[index], 0, knots.length - order - 1);
  const first = Math.max(0, span - degree);
  row.fill(0)[span - first] = 1;
  for (let level = 1; level < order; level++) {
    for (let j = Math.max(first, span - level + 1); j <= span; j++) {
      const u = fine.knots[index + level];
      const part = row[j - first] / (knots[j + level] - knots[j]);
      if (j > first) row[j - first - 1] += part * (knots[j + level] - u);
      row[j - first] = part * (u - knots[j]);
    }
  }
  return first;
}

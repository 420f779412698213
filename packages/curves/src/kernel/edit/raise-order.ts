// Raising a spline's order (degree elevation) without changing the curve. Each run between breaks is raised one step at
// a time. A step refines the run in `order` different ways and averages the control points, so it solves no equations,
// and need not cut the spline into Béziers.
import { Spline } from '../spline/spline.js';
import { joinRuns, unbrokenRuns } from './join.js';
import { refine } from './refine.js';

/** The same curve at a higher order: pinned, and with every knot repeated once more for each step up. */
export function raiseOrder(spline: Spline, order: number): Spline {
  if (spline.order === 0 || order <= spline.order) return spline;
  const runs = unbrokenRuns(spline).map((run) => {
    while (run.order < order) run = raiseByOne(run);
    return run;
  });
  return joinRuns(runs, spline.closed);
}

/**
 * A raised control point is the mean of the old blossom at its knots, with each left out in turn. Leaving out every
 * `order`-th knot does that for all points at once, and is a refinement (Prautzsch's method). Only convex blends
 * occur, so it is accurate at any order.
 */
function raiseByOne(run: Spline): Spline {
  const { dimension, order } = run;
  const knots: number[] = [];
  run.knots.forEach((knot, i) => (knot === run.knots[i + 1] ? knots.push(knot) : knots.push(knot, knot)));
  const count = knots.length - order - 1;
  const coordinates = new Array<number>(count * dimension).fill(0);
  const weights = new Array<number>(count).fill(0);

  for (let turn = 0; turn < order; turn++) {
    const refined = refine(run, knotsGained(knots, order, turn));
    for (let i = 0; i < count; i++) {
      const from = i - Math.ceil((i - turn) / order);
      const weight = refined.weight(from);
      weights[i] += (weight - weights[i]) / (turn + 1);
      const step = weight / weights[i] / (turn + 1);
      for (let axis = 0, at = i * dimension; axis < dimension; axis++, at++) {
        coordinates[at] += step * (refined.coordinates[from * dimension + axis] - coordinates[at]);
      }
    }
  }
  return new Spline(dimension, order + 1, coordinates, weights, knots, false);
}

/** The inner knots that keep all their copies when every `order`-th raised knot after `turn` is left out. */
function knotsGained(raised: readonly number[], order: number, turn: number): number[] {
  const gained: number[] = [];
  let isWhole = true;
  for (let i = order + 1; i < raised.length - order - 1; i++) {
    isWhole &&= (i - 1) % order !== turn;
    if (raised[i] === raised[i + 1]) continue;
    if (isWhole) gained.push(raised[i]);
    isWhole = true;
  }
  return gained;
}

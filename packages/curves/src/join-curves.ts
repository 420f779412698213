import { checkPositive, invalidArgument } from '@grafport/core/internal';
import { extentOf, norm } from '@grafport/geometry-2d/internal';
import { checkType } from './curve-init.js';
import type { Curve } from './curve.js';
import type { Curve3 } from './curve3.js';
import { findChains } from './kernel/chain/chains.js';
import { findJunctions } from './kernel/chain/junctions.js';
import { weld } from './kernel/chain/weld.js';
import { section } from './kernel/edit/refine.js';
import { reverse } from './kernel/edit/reparameterize.js';
import type { Spline } from './kernel/spline/spline.js';

/** Lets a gap of exactly the tolerance count, although the coordinates were rounded. */
const SLACK = 1 + 1e-9;

/**
 * Chains curves whose ends are within `tolerance` of each other, in any order and direction, and closes loops.
 *
 * The nearest ends are joined first, and where three or more meet, loops are preferred. A gap is closed by moving an
 * end, or by a short line that leads onwards; lines and arcs stay lines and arcs. Results are in the order of their
 * earliest pieces, and run the way those do. Closed and lone curves are returned as they are, and empty ones are left
 * out.
 *
 * ```ts
 * const [triangle] = joinCurves([Curve.bezier([0, 0], [4, 0]), Curve.bezier([0, 0], [0, 3]), Curve.bezier([4, 0], [0, 3])], 0.01);
 * triangle.closed; // true
 * ```
 */
export function joinCurves<C extends Curve | Curve3>(curves: Iterable<C>, tolerance: number): C[] {
  if (typeof curves !== 'object' || typeof curves?.[Symbol.iterator] !== 'function') {
    throw invalidArgument('curves', 'a list of curves', curves);
  }
  checkPositive('tolerance', tolerance);
  const all = [...curves];
  const types = all.length > 0 ? [checkType('curves[0]', all[0], 'Curve', 'Curve3').typeId.split('.')[1]] : [];
  const results = all.map((curve, i) => (checkType(`curves[${i}]`, curve, ...types).closed ? [curve] : []));
  const open = all.flatMap((curve, i) => (curve.closed || curve.isEmpty() ? [] : i));
  const pieces = open.map((i) => pin(all[i]['spline']));

  const points: number[] = [];
  for (const { coordinates, dimension } of pieces) {
    for (const at of [0, coordinates.length - dimension]) {
      points.push(coordinates[at], coordinates[at + 1], dimension === 3 ? coordinates[at + 2] : 0);
    }
  }
  const reach = SLACK * tolerance;
  const isShort = pieces.map((piece) => diagonalOf([piece]) < reach);
  for (const { entries, isLoop } of findChains(findJunctions(points, isShort, reach), isShort)) {
    const earliest = open[entries.reduce((least, entry) => Math.min(least, entry)) >> 1];
    const parts = entries.map((entry) => (entry % 2 === 0 ? pieces[entry >> 1] : reverse(pieces[entry >> 1])));
    const closed = isLoop && diagonalOf(parts) >= reach;
    const curve = all[earliest];
    results[earliest].push(parts.length === 1 && !closed ? curve : (curve['derive'](weld(parts, closed)) as C));
  }
  return results.flat();
}

/** The spline with its ends as its first and last control points. */
function pin(spline: Spline): Spline {
  const { order, count, knots, minParameter, maxParameter } = spline;
  return count === order && knots[0] === minParameter && knots.at(-1) === maxParameter
    ? spline
    : section(spline, minParameter, maxParameter);
}

/** The diagonal of the box around the control points. */
function diagonalOf(splines: readonly Spline[]): number {
  const coordinates = splines.length === 1 ? splines[0].coordinates : splines.flatMap((part) => part.coordinates);
  const { dimension } = splines[0];
  const box = extentOf(coordinates, dimension);
  const width = (axis: number): number => (axis < dimension ? box[dimension + axis] - box[axis] : 0);
  return norm(width(0), width(1), width(2));
}

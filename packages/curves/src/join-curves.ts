import { checkPositive, invalidArgument } from '@grafport/core/internal';
import { norm } from '@grafport/geometry-2d/internal';
import { checkType } from './curve-init.js';
import type { Curve } from './curve.js';
import type { Curve3 } from './curve3.js';
import { findChains, followChains, type Chain } from './kernel/chain/chains.js';
import { findJunctions, findSolePartners } from './kernel/chain/junctions.js';
import { weld } from './kernel/chain/weld.js';
import { section } from './kernel/edit/refine.js';
import { reverse } from './kernel/edit/reparameterize.js';
import { hasSharedKnots } from './kernel/spline/knots.js';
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
  if (all.length === 0) return [];
  const { typeId } = checkType('curves[0]', all[0], 'Curve', 'Curve3');
  const results: (C | undefined)[] = [];
  const open: number[] = [];
  all.forEach((curve, i) => {
    if (curve?.constructor !== all[0].constructor) checkType(`curves[${i}]`, curve, typeId.split('.')[1]);
    results.push(curve.closed ? curve : undefined);
    if (!curve.closed && !curve.isEmpty()) open.push(i);
  });
  const pieces = open.map((i) => pin(all[i]['spline']));

  const reach = SLACK * tolerance;
  for (const { entries, isLoop } of chainsOf(pieces, reach)) {
    const earliest = open[entries.reduce((least, entry) => Math.min(least, entry)) >> 1];
    const parts = entries.map((entry) => (entry % 2 === 0 ? pieces[entry >> 1] : reverse(pieces[entry >> 1])));
    const closed = isLoop && diagonalOf(parts) >= reach;
    const curve = all[earliest];
    results[earliest] = parts.length === 1 && !closed ? curve : (curve['derive'](weld(parts, closed)) as C);
  }
  return results.filter((curve) => curve !== undefined);
}

function chainsOf(pieces: readonly Spline[], reach: number): Chain[] {
  const points: number[] = [];
  for (const { coordinates, dimension } of pieces) {
    const end = coordinates.length - dimension;
    points.push(coordinates[0], coordinates[1], dimension === 3 ? coordinates[2] : 0);
    points.push(coordinates[end], coordinates[end + 1], dimension === 3 ? coordinates[end + 2] : 0);
  }
  const isShort = pieces.map((piece) => diagonalOf([piece]) < reach);
  const partners = isShort.includes(true) ? undefined : findSolePartners(points, reach);
  return partners ? followChains(partners) : findChains(findJunctions(points, isShort, reach), isShort);
}

/** The spline with its ends as its first and last control points. */
function pin(spline: Spline): Spline {
  const { order, count, knots, minParameter, maxParameter } = spline;
  const isBezier = count === order && knots[0] === minParameter && knots.at(-1) === maxParameter;
  return isBezier || hasSharedKnots(spline) ? spline : section(spline, minParameter, maxParameter);
}

/** The diagonal of the box around the control points. */
function diagonalOf(splines: readonly Spline[]): number {
  return norm(widthOf(splines, 0), widthOf(splines, 1), splines[0].dimension === 3 ? widthOf(splines, 2) : 0);
}

function widthOf(splines: readonly Spline[], axis: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (const { coordinates, dimension } of splines) {
    for (let at = axis; at < coordinates.length; at += dimension) {
      least = Math.min(least, coordinates[at]);
      most = Math.max(most, coordinates[at]);
    }
  }
  return most - least;
}

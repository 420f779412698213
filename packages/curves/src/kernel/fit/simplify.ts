// Simplifying a spline to fewer control points, in two stages:
//   1. Drop what is not needed: a polyline's vertices by thinning, and any other spline's knots by knot removal.
//   2. For a polyline or a cubic without weights, also fit a new cubic to the shape (fit.ts). Knot removal must keep
//      each point near its old parameter, and a new fit need not, so it can be much smaller. It is taken only if it is.
import { mix } from '@grafport/geometry-2d/internal';
import { flatten } from '../draw/flatten.js';
import { removeKnots } from '../edit/remove-knots.js';
import { findRepeatedKnot } from '../spline/knots.js';
import { magnitudeOf, sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { fit } from './fit.js';
import { inSpace, thinPolyline } from './polyline-corners.js';

/** A fresh fit changes the parameters, so it must need at most this share of the points. */
const WORTH_A_FIT = 0.75;

/** A spline on the same range, with no more points, that is within `tolerance` of `spline` both ways. */
export function simplify(spline: Spline, tolerance: number): Spline {
  if (spline.order === 0) return spline;
  const rounding = Number.EPSILON * magnitudeOf(spline);
  const allowed = Math.max(tolerance, 16 * rounding);
  const negligible = Math.min(allowed, 1e-9 * sizeOf(spline) + 1024 * rounding);
  const trimmed = dropEmptyEnds(spline);
  if (spline.order === 2) {
    const exact = Math.min(allowed / 8, 16 * rounding);
    const source = removeKnots(trimmed, exact, exact, rounding);
    return refitted(source, thin(source, allowed - exact), allowed - exact);
  }
  const reduced = removeKnots(trimmed, allowed, negligible, rounding);
  return spline.order === 4 && !spline.weights ? refitted(trimmed, reduced, allowed) : reduced;
}

/** A cubic fitted afresh to `source`, which is free to move along it, or `reduced` unless that is much larger. */
function refitted(source: Spline, reduced: Spline, tolerance: number): Spline {
  const { dimension, order, count, closed, minParameter: min, maxParameter: max } = source;
  const size = sizeOf(source);
  const isWorthTrying =
    // If no point could be dropped, they are too sparse to stand for a smooth curve.
    reduced.count < count &&
    reduced.count > 3 * order &&
    // A polyline may have corners, which a fit finds; a cubic's must not be left to that.
    findRepeatedKnot(reduced, 0, order === 2 ? 2 : 3) < 0 &&
    // Far from 0, a range may be too coarse for new knots.
    1e4 * Number.EPSILON * Math.max(-min, max) * size <= tolerance * (max - min) &&
    (order === 2 || reduced.count * Math.sqrt(size / tolerance) < 1e5 + 4 * count);
  if (!isWorthTrying) return reduced;
  const sampling = order === 2 ? 0 : tolerance / 16;
  const cubic = fit(dimension, sampling ? flatten(source, sampling).flat() : source.coordinates, tolerance - sampling);
  const isBetter = cubic.count <= WORTH_A_FIT * reduced.count && (order === 2 || findRepeatedKnot(cubic, 0, 3) < 0);
  const knots = cubic.knots.map((share) => mix(min, max, share));
  return isBetter ? cubic.with({ knots, closed }) : reduced;
}

/** Drops the points that shape only empty spans at the ends. */
function dropEmptyEnds(spline: Spline): Spline {
  const { dimension, order, knots, coordinates, weights } = spline;
  const first = spline.firstSpan - spline.degree;
  const end = knots.indexOf(spline.maxParameter);
  return spline.with({
    coordinates: coordinates.slice(first * dimension, end * dimension),
    weights: weights?.slice(first, end) ?? null,
    knots: knots.slice(first, end + order),
  });
}

/** A polyline with only the points that it needs. */
function thin(spline: Spline, tolerance: number): Spline {
  const { dimension, count, knots, coordinates, weights } = spline;
  const points = inSpace(dimension, coordinates);
  const kept: number[] = [];
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && knots[last + 1] < knots[last + 2]) last++;
    kept.push(first);
    if (last > first) for (const index of thinPolyline(points, first, last, tolerance)) kept.push(index);
  }
  return spline.with({
    coordinates: kept.flatMap((index) => coordinates.slice(index * dimension, (index + 1) * dimension)),
    weights: weights && kept.map((index) => weights[index]),
    knots: [knots[0], ...kept.map((index) => knots[index + 1]), knots[count + 1]],
  });
}

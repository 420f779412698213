import { fit } from './fit.js';
import { findRepeatedKnot } from './knots.js';
import { inSpace, thinPolyline } from './polyline-corners.js';
import { removeKnots } from './remove-knots.js';
import { magnitudeOf, sizeOf } from './rounding.js';
import type { Spline } from './spline.js';

/** A polyline becomes a cubic only if that needs at most this share of the points that it would need itself. */
const WORTH_A_CUBIC = 0.75;

/** A spline on the same range, with no more points, that is within `tolerance` of `spline` both ways. */
export function simplify(spline: Spline, tolerance: number): Spline {
  if (spline.order === 0) return spline;
  const rounding = Number.EPSILON * magnitudeOf(spline);
  const allowed = Math.max(tolerance, 16 * rounding);
  const negligible = Math.min(allowed, 1e-9 * sizeOf(spline) + 1024 * rounding);
  const trimmed = dropEmptyEnds(spline);
  if (spline.order > 2) return removeKnots(trimmed, allowed, negligible, rounding);
  const exact = Math.min(allowed / 8, 16 * rounding);
  return simplifyPolyline(removeKnots(trimmed, exact, exact, rounding), allowed - exact);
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

function simplifyPolyline(spline: Spline, tolerance: number): Spline {
  const { dimension, count, knots, coordinates, weights, closed, minParameter: min, maxParameter: max } = spline;
  const points = inSpace(dimension, coordinates);
  const kept: number[] = [];
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && knots[last + 1] < knots[last + 2]) last++;
    kept.push(first);
    if (last > first) for (const index of thinPolyline(points, first, last, tolerance)) kept.push(index);
  }
  // Where few points could be dropped they are too sparse to stand for a smooth curve.
  if (kept.length > 5 && kept.length < count && findRepeatedKnot(spline, 0, 2) < 0) {
    const cubic = fit(dimension, coordinates, tolerance);
    const mapped = cubic.knots.map((share) => (share === 1 ? max : min + share * (max - min)));
    // Far from 0, a range may be too coarse for the cubic's knots.
    const isFine = 1e4 * Number.EPSILON * Math.max(-min, max) * sizeOf(spline) <= tolerance * (max - min);
    if (isFine && cubic.count <= WORTH_A_CUBIC * kept.length) return cubic.with({ knots: mapped, closed });
  }
  return spline.with({
    coordinates: kept.flatMap((index) => coordinates.slice(index * dimension, (index + 1) * dimension)),
    weights: weights && kept.map((index) => weights[index]),
    knots: [knots[0], ...kept.map((index) => knots[index + 1]), knots[count + 1]],
  });
}

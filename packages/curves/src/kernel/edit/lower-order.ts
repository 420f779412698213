// Lowering a spline's order (degree reduction) within a tolerance:
//   1. Fit a spline of the lower order on the same spans (lower-fit.ts).
//   2. Bound the gap on each span, by raising the fit again and comparing control points.
//   3. Insert knots into the spans where the bound is too large, and start again.
import { GrafportError } from '@grafport/core';
import { norm } from '@grafport/geometry-2d/internal';
import { distanceBetween } from '../numeric/distance.js';
import { Bezier } from '../spline/bezier.js';
import { magnitudeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { fitLowerOrder, raiseBezier } from './lower-fit.js';
import { refine, refineToPinned } from './refine.js';
import { keepSeamSmooth } from './smooth-seam.js';

const MAX_ROUNDS = 64;
/** Bounds the time: a span costs about the square of the order. */
const MAX_WORK = 2 ** 24;
/** Halving two Béziers this often brings the distance between their control points close to that between them. */
const HALVINGS = 3;

const given = /* @__PURE__ */ new Bezier();
const fitted = /* @__PURE__ */ new Bezier();

/**
 * A spline of a lower order that is within `tolerance` of `spline` at every parameter.
 * It is fitted on the same spans, and those in which that cannot be proved are divided until it can.
 */
export function lowerOrder(spline: Spline, order: number, tolerance: number): Spline {
  if (order === spline.order) return spline;
  const allowed = Math.max(tolerance, 64 * Number.EPSILON * magnitudeOf(spline));
  const mostPoints = 32 * spline.count + MAX_WORK / spline.order ** 2;
  let source = refineToPinned(spline);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fit = keepSeamSmooth(source, fitLowerOrder(source, order));
    const cuts = cutsNeeded(source, fit, allowed, mostPoints - source.count);
    if (!cuts) break;
    if (cuts.length === 0) return fit;
    source = refine(source, cuts);
  }
  throw new GrafportError(
    'limit',
    `A tolerance of ${tolerance} needs too many points at order ${order}; give a larger one`,
  );
}

/** The knots that should bring `fit` within tolerance; undefined if they are more than `most`. */
function cutsNeeded(source: Spline, fit: Spline, tolerance: number, most: number): number[] | undefined {
  const cuts: number[] = [];
  for (let own = source.firstSpan, span = fit.firstSpan; span < fit.count; span = fit.spanAfter(span)) {
    const chord = distanceBetween(given.load(source, own).values, 0, given.last);
    own = source.spanAfter(own);
    const isValid = !fit.weights?.slice(span - fit.degree, span + 1).some((weight) => !(weight > 0));
    const error = isValid ? gapBound(given, raiseBezier(fitted.load(fit, span), source.order), tolerance) : Infinity;
    if (error <= tolerance) continue;

    // The error falls with the width to the power of the order, once it is small beside the span itself.
    const parts = error < chord / 4 ? Math.ceil(1.05 * (error / tolerance) ** (1 / fit.order)) : 2;
    const from = fit.knots[span];
    const width = (fit.knots[span + 1] - from) / parts;
    if (cuts.length + parts > most) return undefined;
    if (from + width === from) {
      throw new GrafportError(
        'out-of-range',
        `The span at ${from} is too narrow for the knots that this order needs; use toCubics or flatten instead`,
      );
    }
    for (let i = 1; i < parts; i++) cuts.push(from + i * width);
  }
  return cuts;
}

/** An upper bound on the distance between two Béziers of one order at equal parameters. It uses them up. */
function gapBound(a: Bezier, b: Bezier, goodEnough: number, halvings = HALVINGS): number {
  const p = a.values;
  const q = b.values;
  let gap = 0;
  let reach = 0;
  let least = Infinity;
  let most = 0;
  for (let at = 0; at <= a.last; at += 4) {
    gap = Math.max(gap, norm(p[at] - q[at], p[at + 1] - q[at + 1], p[at + 2] - q[at + 2]));
    reach = Math.max(reach, distanceBetween(p, 0, at));
    least = Math.min(least, q[at + 3] / p[at + 3]);
    most = Math.max(most, q[at + 3] / p[at + 3]);
  }
  // Weights whose ratios vary by a factor k move a point by at most (k − 1) / 4 of the control polygon's diameter.
  const bound = gap + (reach * (most / least - 1)) / 2;
  if (bound <= goodEnough || halvings === 0) return bound;
  const before = gapBound(a.splitOff(0.5), b.splitOff(0.5), goodEnough, halvings - 1);
  return Math.max(before, gapBound(a, b, goodEnough, halvings - 1));
}

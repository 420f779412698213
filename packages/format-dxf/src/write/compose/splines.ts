// Which splines to write. DXF can hold any NURBS curve, but LibreCAD and Inkscape draw only one kind as it is meant: an
// open, clamped cubic without weights. They take a closed flag to mean a periodic curve, guess the knots of a quadratic,
// and LibreCAD cuts any corner inside a spline. So curves are put into that form wherever it is the same curve.

import type { Curve, Curve3 } from '@grafport/curves';
import type { SplineFigure } from '../document.js';
import { lift } from './planes.js';

type AnyCurve = Curve | Curve3;

const CUBIC = 3;

/** Weights that differ by this share differ by rounding. */
const SAME_WEIGHT = 1e-14;

/** LibreCAD takes 8 even steps for each control point, and so may step over a span this much shorter than the mean. */
const SHORT_SPAN = 1 / 4;

/** A curve without gaps, with its own knots and weights. The ends of a clamped one say that it is closed, not a flag. */
export function splineOf(curve: AnyCurve): SplineFigure {
  return {
    type: 'spline',
    degree: curve.degree,
    points: curve.points().map(lift),
    weights: unlessEqual(curve.weights()),
    knots: curve.knots(),
    closed: curve.closed && !curve.isPinned(),
  };
}

/** Whether no spline that is the same curve is drawn right by programs that know only plain cubics. */
export function needsNurbs({ degree, weights }: SplineFigure): boolean {
  return degree > CUBIC || weights !== undefined;
}

/** The curve as one spline, changed no more than other programs need. */
export function wholeSpline(curve: AnyCurve): SplineFigure {
  if (curve.degree === 2 && curve.numberOfPoints > 3) return splineOf(asCubic(curve));
  const spline = splineOf(curve);
  return needsNurbs(spline) || curve.isPinned() ? spline : splineOf(curve.refineToPinned());
}

/** The curve as splines without corners, each of which starts exactly where the last one ends. */
export function smoothSplines(curve: AnyCurve): SplineFigure[] {
  if (curve.degree < CUBIC) return splitAtJoints(splineOf(asCubic(curve)));
  const whole = wholeSpline(curve);
  if (needsNurbs(whole) && !curve.isPinned()) return [whole];
  const parts = splitAtJoints(whole);
  return parts.some(hasShortSpan) ? splitAtJoints(splineOf(curve.refineToBeziers())) : parts;
}

function asCubic(curve: AnyCurve): AnyCurve {
  return curve.raiseOrder(CUBIC + 1).refineToBeziers();
}

function hasShortSpan(spline: SplineFigure): boolean {
  if (needsNurbs(spline)) return false;
  const knots = [...new Set(spline.knots)];
  const mean = (knots[knots.length - 1] - knots[0]) / (knots.length - 1);
  return knots.some((knot, at) => at > 0 && knot - knots[at - 1] < SHORT_SPAN * mean);
}

/** Cuts a clamped spline wherever a knot is repeated so often that the curve passes through a control point. */
function splitAtJoints({ degree, points, weights, knots }: SplineFigure): SplineFigure[] {
  const parts: SplineFigure[] = [];
  let first = 0;
  for (let last = degree; last < points.length; last++) {
    const isJoint = last >= first + degree && knots[last + 1] === knots[last + degree] && knots[last + 1] > knots[last];
    if (!isJoint) continue;
    parts.push({
      type: 'spline',
      degree,
      points: points.slice(first, last + 1),
      weights: weights && unlessEqual(weights.slice(first, last + 1)),
      knots: [knots[first + 1], ...knots.slice(first + 1, last + degree + 1), knots[last + 1]],
      closed: false,
    });
    first = last;
    while (knots[first + degree + 1] === knots[last + 1]) first++;
  }
  return parts;
}

/** Equal weights cancel. */
function unlessEqual(weights: number[]): number[] | undefined {
  return weights.every((weight) => Math.abs(weight / weights[0] - 1) <= SAME_WEIGHT) ? undefined : weights;
}

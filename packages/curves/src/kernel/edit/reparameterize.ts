// Moving or reversing a spline's range of parameters. In exact arithmetic that is a linear map of the knots. In
// doubles, the new knots round: a narrow span may vanish, and changed widths bend the curve. So distinct knots are kept
// apart, and the bending is bounded before the result is accepted.
import { GrafportError } from '@grafport/core';
import { reverseChain } from '@grafport/geometry-2d/internal';
import { hasSharedKnots } from '../spline/knots.js';
import { sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { refineToBeziers } from './refine.js';

/** The share of a curve's size by which the rounding of its knots may move it. */
const NEGLIGIBLE_SHIFT = 1e-10;

/**
 * The same shape with its parameters mapped linearly onto `start` to `end`. Where rounding the knots would bend it,
 * it becomes a chain of Béziers, whose shape does not depend on the widths of its spans.
 */
export function withRange(spline: Spline, start: number, end: number): Spline {
  if (start === spline.minParameter && end === spline.maxParameter) return spline;
  const mapped = mapRange(spline, start, end);
  return isBent(spline, mapped) ? mapRange(refineToBeziers(spline), start, end) : mapped;
}

/** The same shape on the same range, run the other way. */
export function reverse(spline: Spline): Spline {
  const { order, weights, knots, minParameter: min, maxParameter: max } = spline;
  if (order === 0) return spline;
  const turned = spline.with({ coordinates: reverseChain(spline), weights: weights?.slice().reverse() });
  if (hasSharedKnots(spline)) return turned;
  const negated = turned.with({ knots: knots.map((knot) => 0 - knot).reverse() });
  // Knots that are symmetric but for rounding stay as they are, so that reversing twice gives an equal curve.
  const isSymmetric = negated.knots.every(
    (knot, i, all) =>
      Math.abs(min + max + knot - knots[i]) <= 4 * Number.EPSILON * (max - min) &&
      (knot === all[i + 1]) === (knots[i] === knots[i + 1]),
  );
  return isSymmetric && !isBent(negated, turned) ? turned : withRange(negated, min, max);
}

/** Knots that differ are kept apart, since a span that rounded away would take its part of the curve with it. */
function mapRange(spline: Spline, start: number, end: number): Spline {
  const { knots: own, minParameter: min, maxParameter: max } = spline;
  const scale = (end - start) / (max - min);
  const knots = own.map((knot) => (knot < max ? start + (knot - min) * scale : end + (knot - max) * scale));
  const gap = Number.EPSILON * Math.max(-start, end);
  for (let i = spline.order; own[i] < max; i++) {
    knots[i] = own[i] === own[i - 1] ? knots[i - 1] : Math.max(knots[i], knots[i - 1] + gap);
  }
  for (let i = spline.count - 1; own[i] > min; i--) {
    knots[i] = own[i] === own[i + 1] ? knots[i + 1] : Math.min(knots[i], knots[i + 1] - gap);
    if (knots[i] <= start) {
      throw new GrafportError('out-of-range', `The range ${start} to ${end} must leave room for the curve's knots`);
    }
  }
  return spline.with({ knots });
}

/** A leg of the control polygon is travelled over `degree` spans, and moves the curve as much as their widths err. */
function isBent(spline: Spline, mapped: Spline): boolean {
  const { dimension, degree, coordinates, knots } = spline;
  const scale = (mapped.maxParameter - mapped.minParameter) / (spline.maxParameter - spline.minParameter);
  const size = sizeOf(spline);
  for (let at = dimension; at < coordinates.length; at++) {
    const first = Math.floor(at / dimension);
    const leg = Math.abs(coordinates[at] - coordinates[at - dimension]);
    for (let i = first; i < first + degree; i++) {
      const error = Math.abs((mapped.knots[i + 1] - mapped.knots[i]) / scale - (knots[i + 1] - knots[i]));
      if (error * leg > NEGLIGIBLE_SHIFT * size * (knots[first + degree] - knots[first])) return degree > 1;
    }
  }
  return false;
}

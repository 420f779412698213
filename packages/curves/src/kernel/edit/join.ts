import { findRepeatedKnot } from '../spline/knots.js';
import { roundingError } from '../spline/rounding.js';
import { Spline } from '../spline/spline.js';
import { section } from './refine.js';
import { withRange } from './reparameterize.js';

/** The pinned parts between a spline's breaks, without the control points that have no effect. */
export function unbrokenRuns(spline: Spline): Spline[] {
  const runs: Spline[] = [];
  for (let index = 0, from = spline.minParameter; index >= 0;) {
    index = findRepeatedKnot(spline, index, spline.order);
    const to = index < 0 ? spline.maxParameter : spline.knots[index];
    runs.push(section(spline, from, to));
    from = to;
  }
  return runs;
}

/** Pinned runs of one order as one spline with a break between each two. Their ranges must follow one another. */
export function joinRuns(runs: readonly Spline[], closed: boolean): Spline {
  const { dimension, order, knots } = runs[0];
  const coordinates: number[] = [];
  const weights: number[] = [];
  const allKnots = knots.slice(0, order);
  for (const run of runs) {
    for (const value of run.coordinates) coordinates.push(value);
    for (let i = 0; i < run.count; i++) {
      weights.push(run.weight(i));
      allKnots.push(run.knots[order + i]);
    }
  }
  return new Spline(dimension, order, coordinates, weights, allKnots, closed);
}

/**
 * Two splines of one order, one after the other, with the second's parameters shifted to follow on.
 * With `glue`, ends that are equal within rounding become one control point.
 */
export function concatenate(first: Spline, second: Spline, glue: boolean): Spline {
  const [head, unshifted] = [first, second].map((part) => section(part, part.minParameter, part.maxParameter));
  const { dimension, order, count, maxParameter } = head;
  const tail = withRange(unshifted, maxParameter, second.maxParameter + (maxParameter - second.minParameter));
  const isGlued = glue && endMeetsStart(head, tail);
  // Scaling all of a curve's weights changes nothing, and lets the two share one.
  const scale = isGlued ? head.weight(count - 1) / tail.weight(0) : 1;
  const skipped = isGlued ? 1 : 0;
  return new Spline(
    dimension,
    order,
    head.coordinates.concat(tail.coordinates.slice(skipped * dimension)),
    Array.from({ length: count + tail.count - skipped }, (_, i) =>
      i < count ? head.weight(i) : scale * tail.weight(i - count + skipped),
    ),
    head.knots.slice(0, count + order - skipped).concat(tail.knots.slice(order)),
    false,
  );
}

function endMeetsStart({ coordinates, dimension }: Spline, tail: Spline): boolean {
  const nearby = coordinates.slice(-2 * dimension).concat(tail.coordinates.slice(0, 2 * dimension));
  const end = coordinates.slice(-dimension);
  const size = Math.max(...nearby.map((value, at) => Math.abs(value - end[at % dimension])));
  const tolerance = roundingError(size, Math.max(...end.map(Math.abs)));
  return end.every((value, axis) => Math.abs(value - tail.coordinates[axis]) <= tolerance);
}

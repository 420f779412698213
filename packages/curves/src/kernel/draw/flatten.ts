// Flattening a spline to a polyline, in two stages:
//   1. Sample: halve each span until its control polygon lies close to its chord. A Bézier stays within the convex hull
//      of its control points, so this bounds the error.
//   2. Thin: let each chord skip as many samples as the rest of the tolerance allows, across knots but not across
//      corners.
// Halving alone would give each span a power of two of segments, and at least one however short it is.
import { GrafportError } from '@grafport/core';
import { norm } from '@grafport/geometry-2d/internal';
import { distanceToChord } from '../numeric/distance.js';
import { longestRun } from '../numeric/longest-run.js';
import { Vector } from '../numeric/vector.js';
import { Bezier } from '../spline/bezier.js';
import type { Spline } from '../spline/spline.js';

/** The share of the tolerance that sampling takes. A tenth keeps a circle within 1.4 times the fewest segments. */
const SAMPLING_SHARE = 0.1;
const MAX_SEGMENTS = 2_000_000;
/** Legs whose unit vectors differ by more than this meet in a corner. */
const CORNER = 1e-6;

const piece = /* @__PURE__ */ new Bezier();

/** The coordinates of a polyline for each run between breaks, within `tolerance` of it both ways. */
export function flatten(spline: Spline, tolerance: number): number[][] {
  checkEffort(spline, tolerance);
  const { order, count, dimension } = spline;
  const runs: number[][] = [];
  let samples: number[] = [];
  for (let span = spline.firstSpan, previous = -Infinity; span < count;) {
    const { values } = piece.load(spline, span);
    if (span - previous >= order) {
      samples = [values[0], values[1], values[2]];
      runs.push(samples.slice(0, dimension));
    }
    sample(piece, SAMPLING_SHARE * tolerance, samples);
    previous = span;
    span = spline.spanAfter(span);
    if (span === count || span - previous >= order || (span - previous === order - 1 && isCorner(spline, previous))) {
      thin(samples, (1 - SAMPLING_SHARE) * tolerance, dimension, runs[runs.length - 1]);
      samples = samples.slice(-3);
    }
  }
  return runs;
}

/** Refuses before any work a tolerance that would fill the memory. The error falls with the square of the count. */
function checkEffort(spline: Spline, tolerance: number): void {
  let segments = 0;
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    segments += Math.sqrt(piece.load(spline, span).deviation() / tolerance);
  }
  const allowed = MAX_SEGMENTS + 16 * spline.count;
  if (segments <= allowed) return;
  throw new GrafportError(
    'limit',
    `A tolerance of ${tolerance} needs about ${segments.toPrecision(2)} segments, over the limit of ${allowed}; ` +
      'use a larger tolerance',
  );
}

/** Whether the control polygon turns at `index`. Every vertex of a polyline counts. */
function isCorner({ order, dimension, coordinates }: Spline, index: number): boolean {
  if (order === 2) return true;
  const legOf = (from: number): Vector => {
    const at = from * dimension;
    const step = (axis: number): number => coordinates[at + dimension + axis] - coordinates[at + axis];
    const leg = new Vector(step(0), step(1), dimension === 3 ? step(2) : 0);
    return leg.divide(leg.length());
  };
  return !(
    legOf(index)
      .subtract(legOf(index - 1))
      .length() <= CORNER
  );
}

/** Appends x, y and z of points along `bezier`, without its start. */
function sample(bezier: Bezier, tolerance: number, samples: number[]): void {
  const { values, last } = bezier;
  const resolution = 4 * Number.EPSILON * norm(values[0], values[1], values[2]);
  while (bezier.deviation() > Math.max(tolerance, resolution)) {
    sample(bezier.normalizeWeights().splitOff(0.5), tolerance, samples);
  }
  samples.push(values[last], values[last + 1], values[last + 2]);
}

/** Appends the samples that are needed to stay within `tolerance` of all of them, without the first. */
function thin(samples: readonly number[], tolerance: number, dimension: number, out: number[]): void {
  let start = 0;
  const fits = (steps: number): boolean => {
    const end = start + 3 * steps;
    for (let at = start + 3; at < end; at += 3) {
      if (distanceToChord(samples, at, start, end) > tolerance) return false;
    }
    return true;
  };
  while (start < samples.length - 3) {
    start += 3 * longestRun((samples.length - start) / 3 - 1, fits);
    for (let axis = 0; axis < dimension; axis++) out.push(samples[start + axis]);
  }
}

// Approximating a plane spline by lines and circular arcs, which are both called bends here:
//   1. A span that is a line or a circular arc already is kept as it is.
//   2. Any other span is halved until its parts are nearly arcs. Their points and headings are the samples.
//   3. From corner to corner, biarcs are fitted to the samples (biarcs.ts).
//   4. An arc too flat to tell from its chord becomes a line, since its centre would lie absurdly far away.
// The fit may use 94% of the tolerance, and the last stage 5%.
import { GrafportError } from '@grafport/core';
import { norm } from '@grafport/geometry-2d/internal';
import { distanceBetween } from '../numeric/distance.js';
import { Bezier } from '../spline/bezier.js';
import { magnitudeOf, roundingError, sizeOf } from '../spline/rounding.js';
import { isCircular, reduceToSimplest } from '../spline/simplest-form.js';
import type { Spline } from '../spline/spline.js';
import { arcOverChord, bendsToSpline, gapBetween, wrapAngle, type Bend, type BendPath, type Pose } from './bend.js';
import { fitBiarcs, parallelError, skewOf, type Sample } from './biarcs.js';

/** Headings that differ by more than this meet in a corner. */
const CORNER = 1e-6;
/** A turn that takes less than this share of its span's size is a cusp. */
const CUSP = 1e-8;
/** The cosine of the widest angle between a step's chord and the legs of its control polygon. */
const GENTLE = 0.97;
/** An arc whose radius is this many times the curve's size is better taken for a line. */
const ABSURD_RADIUS = 1e4;
const MAX_SAMPLES = 1_000_000;

const piece = /* @__PURE__ */ new Bezier();

/** Lines and circular arcs within `tolerance` of a plane spline, both ways. */
export function toArcs(spline: Spline, tolerance: number): Spline {
  return spline.order === 0 ? spline : bendsToSpline(toBends(spline, tolerance, 0), spline.closed);
}

/**
 * A plane spline that is not empty as bends whose parallels at `distance` are within `tolerance` of its own.
 * A run that never moves is one bend without length.
 */
export function toBends(spline: Spline, tolerance: number, distance: number): BendPath {
  const { order, count, knots, coordinates } = spline;
  const size = sizeOf(spline);
  // Only an origin this far out can be subtracted and added again without rounding.
  const origin = Float64Array.from([coordinates[0], coordinates[1], 0], (at) => (Math.abs(at) > 2 * size ? at : 0));
  const finest = roundingError(size, magnitudeOf(spline) + Math.abs(distance));
  const noise = 32 * Number.EPSILON * size;
  const corner = Math.min(CORNER, tolerance / 50 / Math.abs(distance));
  const runs: Bend[][] = [];
  let run: Bend[] = [];
  let samples: Sample[] = [];
  let budget = MAX_SAMPLES + 100 * count;
  let cuspSize = 0;

  const isStraight = ({ start, end, sweep }: Bend): boolean => {
    const [chord, turn] = [gapBetween(start, end), Math.abs(sweep)];
    return turn * ABSURD_RADIUS * size < chord && turn * (chord + Math.abs(distance)) < tolerance / 20;
  };

  const flush = (): void => {
    for (const pair of fitBiarcs(samples, 0.94 * tolerance, distance)) {
      const straight = pair.map(isStraight);
      if (straight[0] && straight[1]) run.push({ start: pair[0].start, end: pair[1].end, sweep: 0 });
      else run.push(...pair.map((bend, i) => (straight[i] ? { ...bend, sweep: 0 } : bend)));
    }
    samples = [];
  };

  const sample = (bezier: Bezier, leastParts: number): void => {
    if (tolerance < finest || budget-- < 0) {
      throw new GrafportError(
        'limit',
        'The tolerance is too fine for the size and position of this curve; use a larger one',
      );
    }
    const { values, last } = bezier.normalizeWeights();
    if (distanceBetween(values, 0, last) <= cuspSize && bezier.deviation() <= cuspSize) return;
    const mayDo = leastParts <= 1 && bezier.weightSpread() < 1.2 && isGentle(bezier, noise);
    const start = mayDo && sampleAt(bezier, 0, noise);
    const head = bezier.splitOff(0.5);
    if (start) {
      const middle = sampleAt(bezier, 0, noise, start);
      const end = sampleAt(bezier, last, noise, middle);
      const skew = Math.max(Math.abs(skewOf(start, middle)), Math.abs(skewOf(middle, end)));
      const step = Math.max(middle.step, end.step);
      const change = end.curvature - middle.curvature;
      const error =
        Math.max(skew * step, (Math.abs(change) * step * step) / 6) +
        parallelError(distance, skew, middle.curvature + change / 2, middle.curvature + 2 * change);
      if (error <= tolerance / 5 || skew * step <= noise || step <= 4 * cuspSize) {
        const before = samples[samples.length - 1];
        if (before && Math.abs(wrapAngle(start.heading - before.heading)) > corner) flush();
        if (samples.length === 0) samples.push({ ...start, curvature: middle.curvature });
        samples.push(middle, end);
        return;
      }
    }
    sample(head, leastParts / 2);
    sample(bezier, leastParts / 2);
  };

  let start: Pose | undefined;
  for (let span = spline.firstSpan; span < count;) {
    const { values, last } = reduceToSimplest(piece.load(spline, span)).normalizeWeights();
    const [x, y] = [values[last] - values[0], values[last + 1] - values[1]];
    const poseAt = (at: number, turn: number): Pose => ({
      x: values[at] - origin[0],
      y: values[at + 1] - origin[1],
      heading: Math.atan2(y, x) + turn,
    });
    start ??= poseAt(0, 0);
    const end = poseAt(last, 0);
    if (last === 4 || (last === 8 && isCircular(piece))) {
      const side = (values[4] - values[0]) * y - (values[5] - values[1]) * x;
      const half = Math.atan2(2 * side, x * x + y * y);
      if (samples.length > 0) flush();
      if (norm(x, y, 0) > piece.roundingError()) {
        run.push({ start: poseAt(0, -half), end: poseAt(last, half), sweep: 2 * half });
      }
    } else {
      piece.loadShape(spline, span, knots[span], knots[span + 1], origin);
      const reach = distanceBetween(values, 0, piece.last) + piece.deviation();
      cuspSize = Math.min(CUSP * reach, tolerance / 64) + noise;
      sample(piece, order / 4);
    }
    const previous = span;
    span = spline.spanAfter(span);
    if (span === count || span - previous >= order) {
      flush();
      // What was too small to follow must not move the ends.
      const first = run[0] ?? { start, end, sweep: 0 };
      run[0] = { ...first, start: { ...start, heading: first.start.heading } };
      const final = run[run.length - 1];
      run[run.length - 1] = { ...final, end: { ...end, heading: final.end.heading } };
      runs.push(run);
      run = [];
      start = undefined;
    }
  }
  return { origin, runs };
}

/** Whether every leg of the control polygon that is more than `noise` points nearly along the chord. */
function isGentle({ values, last }: Bezier, noise: number): boolean {
  const [x, y] = [values[last] - values[0], values[last + 1] - values[1]];
  const chord = norm(x, y, 0);
  for (let at = 0; at < last; at += 4) {
    const along = ((values[at + 4] - values[at]) * x + (values[at + 5] - values[at + 1]) * y) / chord;
    if (!(along + noise >= GENTLE * distanceBetween(values, at, at + 4))) return false;
  }
  return true;
}

/** The first or the last point of a Bézier. Control points within `noise` of it say nothing of its heading. */
function sampleAt({ values, last }: Bezier, at: number, noise: number, before?: Pose): Sample {
  const inwards = at ? -4 : 4;
  let other = at + inwards;
  while (other !== last - at && distanceBetween(values, at, other) <= noise) other += inwards;
  const [x, y] = [values[at], values[at + 1]];
  const leg = Math.sign(inwards) * distanceBetween(values, at, other);
  const [cos, sin] = leg ? [(values[other] - x) / leg, (values[other + 1] - y) / leg] : [1, 0];
  const heading = Math.atan2(sin, cos);
  const turn = before ? wrapAngle(heading - before.heading) : 0;
  const step = before ? norm(x - before.x, y - before.y, 0) * arcOverChord(turn) : 0;
  return { x, y, heading, cos, sin, step, curvature: step && turn / step };
}

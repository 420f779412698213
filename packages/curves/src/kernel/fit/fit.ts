// Fitting a cubic spline with few control points to a polyline, which may be noisy:
//   1. Find the corners (polyline-corners.ts).
//   2. From each corner, fit the longest Bézier that stays within the tolerance (fit-piece.ts), and go on from its end.
//      Neighbours share a joint, whose point and direction are taken from the smoothed path (sampled-path.ts).
//   3. Join the Béziers into one spline.
import { distanceBetween } from '../numeric/distance.js';
import { Spline } from '../spline/spline.js';
import { fitPiece } from './fit-piece.js';
import { inSpace, isStraight, thinPolyline, turnsSharply } from './polyline-corners.js';
import { SampledPath, unit, type Joint } from './sampled-path.js';

/** How far a span's width may stray from its length, as a factor, so that its joint needs no control point. */
const MOST_STRETCH = 64;

/** A cubic Bézier's control points, each as x, y and z, and whether it goes on in the direction of the one before. */
interface Piece {
  readonly controls: number[][];
  readonly isSmooth: boolean;
}

/**
 * A cubic on the range 0 to 1 that is within `tolerance` of the polyline through the points, both ways.
 * The polyline is cut at its corners; between them, each Bézier runs as far as it can.
 */
export function fit(dimension: 2 | 3, coordinates: readonly number[], tolerance: number): Spline {
  let magnitude = 1e-300;
  for (let at = 0; at < coordinates.length; at++) magnitude = Math.max(magnitude, Math.abs(coordinates[at]));
  // A power of two loses no digits, and keeps squares in range.
  const scale = 2 ** -Math.ceil(Math.log2(magnitude));
  const points = inSpace(dimension, coordinates, scale);
  const last = points.length / 3 - 1;
  const rounding = 32 * Number.EPSILON;
  const allowed = Math.max(rounding, Math.min(8, 0.9999 * tolerance * scale) - 2 * rounding);
  const closed = last > 1 && distanceBetween(points, 0, 3 * last) <= rounding;
  if (closed) points.copyWithin(3 * last, 0, 3);

  const path = new SampledPath(points, allowed);
  const corners = thinPolyline(points, 0, last, 2 * allowed).filter(
    (index) => index === last || turnsSharply(points, index, index, allowed),
  );
  let seam: Joint | undefined;
  if (closed && !turnsSharply(points, last, 0, allowed)) {
    const reach = path.lengths[last] / 8;
    const leaving = path.jointAt(0, reach, 0, corners[0]);
    const arriving = path.jointAt(last, reach, corners.at(-2) ?? 0, last).direction;
    seam = { ...leaving, direction: unit(leaving.direction.map((value, axis) => value + arriving[axis])) };
  }
  const pieces: Piece[] = [];
  corners.forEach((corner, i) => fitRun(path, corners[i - 1] ?? 0, corner, seam, pieces));
  return joinPieces(dimension, pieces, scale, closed);
}

/** Appends the pieces from one corner to the next. */
function fitRun(path: SampledPath, first: number, last: number, seam: Joint | undefined, pieces: Piece[]): void {
  const { points, lengths, tolerance } = path;
  const addLine = (from: number[], to: number[]): void => {
    const inner = [1, 2].map((thirds) => from.map((value, axis) => value + (thirds * (to[axis] - value)) / 3));
    pieces.push({ controls: [from, ...inner, to], isSmooth: false });
  };
  if (isStraight(points, first, last, tolerance)) return addLine(path.pointAt(first), path.pointAt(last));

  let joint = first === 0 ? seam : undefined;
  for (let from = first, steps = last - first; from < last;) {
    let best: [start: Joint, end: Joint, legs: number[]] | undefined;
    let good = 0;
    // Doubles or halves the last piece's count of points, then bisects to within a few per cent.
    for (let bad = Infinity; bad - good > 1 + good / 32 && good < last - from;) {
      steps = Math.min(steps, last - from);
      const to = from + steps;
      const reach = (lengths[to] - lengths[from]) / 3;
      const start = joint ?? path.jointAt(from, 2 * reach, from, last);
      const end = seam && to === lengths.length - 1 ? seam : path.jointAt(to, reach, first, last);
      const legs = fitPiece(path, from, to, start, end);
      if (legs) [good, best] = [steps, [start, end, legs]];
      else bad = steps;
      steps = bad === Infinity ? 2 * good : (good + bad) >> 1;
    }
    if (best) {
      const [start, end, [lead, trail]] = best;
      const along = ({ point, direction }: Joint, length: number): number[] =>
        point.map((value, axis) => value + length * direction[axis]);
      pieces.push({ controls: [start.point, along(start, lead), along(end, -trail), end.point], isSmooth: !!joint });
    } else {
      // Points that repeat the next one go with it.
      for (good = 1; from + good < last && distanceBetween(points, 3 * (from + good), 3 * (from + good + 1)) === 0;)
        good++;
      addLine(joint?.point ?? path.pointAt(from), path.pointAt(from + good));
    }
    joint = best?.[1];
    from += steps = good;
  }
}

/** One spline. Spans as wide as the legs at a smooth joint are long make it C¹, which saves its control point. */
function joinPieces(dimension: 2 | 3, pieces: readonly Piece[], scale: number, closed: boolean): Spline {
  const coordinates: number[] = [];
  const knots = [0];
  let end = 0;
  let width = 0;
  let trail = NaN;
  const add = (point: number[]): void => {
    for (let axis = 0; axis < dimension; axis++) coordinates.push(point[axis] / scale);
    knots.push(end);
  };
  for (const { controls, isSmooth } of pieces) {
    const [start, second, third, final] = controls;
    const values = start.concat(second, third, final);
    const [lead, middle, leg] = [0, 3, 6].map((at) => distanceBetween(values, at, at + 3));
    const length = Math.max(lead + middle + leg, 1e-12 * end, 1e-15);
    width *= lead / trail;
    if (!(isSmooth && width < length * MOST_STRETCH && width > length / MOST_STRETCH)) {
      add(start);
      width = length;
    }
    add(second);
    add(third);
    end += width;
    trail = leg;
  }
  add(pieces[pieces.length - 1].controls[3]);
  return new Spline(dimension, 4, coordinates, null, knots.map((knot) => knot / end).concat(1, 1, 1), closed);
}

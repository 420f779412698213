// Telling the corners of a polyline from its bends and its noise. Thinning by Douglas and Peucker's method gives the
// candidates. The nearly straight stretch on each side of a candidate is an arm. The candidate is a corner if its arms
// differ in direction by more than noise explains, and a good part of that turn happens at a single point.
import { norm } from '@grafport/geometry-2d/internal';
import { distanceBetween, distanceToChord } from '../numeric/distance.js';
import { longestRun } from '../numeric/longest-run.js';

// Polylines here are flat lists of x, y and z; `first` and `last` count points.

/** Past this depth, splits stay near the middle, so that a zigzag or a spiral does not take quadratic time. */
const LOPSIDED_SPLITS = 12;
/** Noise within the tolerance can turn an arm by about this many tolerances over its length. */
const NOISE_TURN = 6;

/** The x, y and z of each point, times `scale`. */
export function inSpace(dimension: number, coordinates: readonly number[], scale = 1): Float64Array {
  const points = new Float64Array((coordinates.length / dimension) * 3);
  for (let at = 0, to = 0; at < coordinates.length; at += dimension, to += 3) {
    for (let axis = 0; axis < dimension; axis++) points[to + axis] = scale * coordinates[at + axis];
  }
  return points;
}

/** Whether all points from `first` to `last` are within `tolerance` of the chord between those two. */
export function isStraight(points: Float64Array, first: number, last: number, tolerance: number): boolean {
  for (let i = first + 1; i < last; i++) {
    if (distanceToChord(points, 3 * i, 3 * first, 3 * last) > tolerance) return false;
  }
  return true;
}

/** The indices after `first` of a polyline that is within `tolerance` both ways, by Douglas and Peucker's method. */
export function thinPolyline(points: Float64Array, first: number, last: number, tolerance: number): number[] {
  const kept = [first];
  const split = (from: number, to: number, depth: number): void => {
    if (isStraight(points, from, to, tolerance)) return void kept.push(to);
    const margin = depth > LOPSIDED_SPLITS ? (to - from) >> 2 : 0;
    let farthest = from;
    for (let i = from + 1 + margin, most = -1; i < to - margin; i++) {
      const distance = distanceToChord(points, 3 * i, 3 * from, 3 * to);
      if (distance > most) [farthest, most] = [i, distance];
    }
    split(from, farthest, depth + 1);
    split(farthest, to, depth + 1);
  };
  split(first, last, 0);
  // A split may have fallen in the middle of an edge.
  let previous = first;
  return kept.slice(1).filter((index, i) => {
    if (index < last && isStraight(points, previous, kept[i + 2], tolerance)) return false;
    previous = index;
    return true;
  });
}

/**
 * Whether the way into point `arrival` and the way out of point `departure` differ by more than bending or noise
 * explains. The two are one point, or the ends of a loop.
 */
export function turnsSharply(points: Float64Array, arrival: number, departure: number, tolerance: number): boolean {
  const [x, y, z, before] = armOf(points, arrival, -1, tolerance);
  const [u, v, w, after] = armOf(points, departure, 1, tolerance);
  const turn = norm(x + u, y + v, z + w);
  if (!(turn > NOISE_TURN * (tolerance / before + tolerance / after))) return false;
  // A tight bend that is finely sampled spreads its turn over many points.
  const isAbrupt = (into: number, from: number): boolean =>
    into > 0 && 3 * from + 3 < points.length && !(turnAt(points, 3 * into, 3 * from) < turn / 4);
  const beside = [arrival - 2, arrival - 1, departure + 1, departure + 2];
  return isAbrupt(arrival, departure) || beside.some((index) => isAbrupt(index, index));
}

/** The distance between the unit vectors of the edge into offset `into` and the edge out of offset `from`. */
function turnAt(points: Float64Array, into: number, from: number): number {
  const before = distanceBetween(points, into - 3, into);
  const after = distanceBetween(points, from, from + 3);
  const change = (axis: number): number =>
    (points[from + 3 + axis] - points[from + axis]) / after - (points[into + axis] - points[into - 3 + axis]) / before;
  return norm(change(0), change(1), change(2));
}

/** The direction in which the nearly straight stretch on one side of a point leaves it, then that stretch's length. */
function armOf(points: Float64Array, index: number, side: 1 | -1, tolerance: number): number[] {
  const steps = longestRun(side > 0 ? points.length / 3 - 1 - index : index, (count) =>
    isStraight(points, Math.min(index, index + side * count), Math.max(index, index + side * count), 2 * tolerance),
  );
  const at = 3 * index;
  const end = at + 3 * side * steps;
  const length = distanceBetween(points, at, end);
  let middle = at;
  while (distanceBetween(points, at, middle) < length / 2) middle += 3 * side;
  const inner = middle - 3 * side;
  const reached = distanceBetween(points, at, inner);
  const share = (length / 2 - reached) / (distanceBetween(points, at, middle) - reached);
  // The slope of the parabola through the point, the arm's middle and its end.
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const halfway = points[inner + axis] + share * (points[middle + axis] - points[inner + axis]);
    return 4 * (halfway - points[at + axis]) - (points[end + axis] - points[at + axis]);
  });
  const size = norm(x, y, z);
  return [x / size, y / size, z / size, length];
}

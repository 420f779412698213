// Lets a flat curve in space use the tools of the plane.
import { GrafportError } from '@grafport/core';
import { Point3, Transform3 } from '@grafport/geometry-3d';

/** Where a flat curve lies. */
export interface CurvePlane {
  /** Takes the plane z = 0 there, without a change of scale. */
  readonly placement: Transform3;
  /** How far the curve may be from it. */
  readonly deviation: number;
}

/**
 * The plane across the unit vector `normal` in which the control points lie.
 *
 * @throws `unsupported`, starting with `need`, if they leave it by more than half of `tolerance`.
 */
export function planeOf(points: readonly Point3[], normal: Point3, tolerance: number, need: string): CurvePlane {
  const heights = points.map((point) => point.dot(normal));
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  const deviation = (high - low) / 2;
  if (deviation > tolerance / 2) {
    throw new GrafportError('unsupported', `${need}, but its control points are up to ${deviation} from it`);
  }
  const xAxis = across(normal);
  return {
    placement: Transform3.fromAxes(xAxis, normal.cross(xAxis), normal, normal.multiply(low + deviation)),
    deviation,
  };
}

/** The unit normal of the plane through three of the points that are far apart. For a line, any that is across it. */
export function normalOf(points: readonly Point3[]): Point3 {
  const offsets = points.map((point) => point.subtract(points[0]));
  const chord = longest(offsets);
  if (chord.length() === 0) return new Point3(0, 0, 1);
  const along = chord.normalize();
  const normal = longest(offsets.map((offset) => along.cross(offset)));
  // Any less is rounding, whose direction means nothing.
  if (normal.length() <= 1e-14 * chord.length()) return along.cross(across(along));
  return normal.subtract(along.multiply(normal.dot(along))).normalize();
}

/** A unit vector at right angles to a unit vector: the x axis for the z axis. */
function across(direction: Point3): Point3 {
  return (Math.abs(direction.y) < 0.9 ? new Point3(0, 1, 0) : new Point3(0, 0, 1)).cross(direction).normalize();
}

function longest(vectors: readonly Point3[]): Point3 {
  return vectors.reduce((best, vector) => (vector.length() > best.length() ? vector : best));
}

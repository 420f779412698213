import { invalidArgument } from '@grafport/core/internal';
import { Transform, type Point } from '@grafport/geometry-2d';

/**
 * The ellipse that a matrix makes of the unit circle: its radii, and the angle of the major axis in degrees. The matrix
 * starts `a, b, c, d`, as `Transform.toAffine` gives it.
 */
export function stretchOf(affine: readonly number[]): { major: number; minor: number; angle: number } {
  if (!(affine?.length >= 4)) throw invalidArgument('affine', 'a list of four or six numbers', affine);
  const [a, b, c, d] = affine;
  const turning = Math.hypot(a + d, b - c) / 2;
  const mirroring = Math.hypot(a - d, b + c) / 2;
  const angle = ((Math.atan2(b - c, a + d) + Math.atan2(b + c, a - d)) * 90) / Math.PI;
  return { major: turning + mirroring, minor: Math.abs(turning - mirroring), angle };
}

/** The larger radius that {@link stretchOf} gives for an affine transform, and the smaller one. */
export function radiiOf(transform: Transform): [major: number, minor: number] {
  const [a, b, c, d] = transform.toAffine();
  const turning = lengthOf(a + d, b - c) / 2;
  const mirroring = lengthOf(a - d, b + c) / 2;
  return [turning + mirroring, Math.abs(turning - mirroring)];
}

/** `Math.hypot` is slow, and is needed only where the squares leave the range of numbers. */
function lengthOf(x: number, y: number): number {
  if (x === 0 || y === 0) return Math.abs(x + y);
  const square = x * x + y * y;
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(x, y);
}

/** Whether an affine transform flattens the plane to a line, or all but. */
export function isFlattening(transform: Transform): boolean {
  const [major, minor] = radiiOf(transform);
  return !(minor > 1e-9 * major);
}

/** The affine transform that is most like `transform` near `point`. */
export function affineNear(transform: Transform, point: Point): Transform {
  if (transform.isAffine()) return transform;
  const m = transform.toArray();
  const w = m[6] * point.x + m[7] * point.y + m[8] || 1;
  const [x, y] = [0, 3].map((row) => (m[row] * point.x + m[row + 1] * point.y + m[row + 2]) / w);
  const [a, b, c, d] = [m[0] - x * m[6], m[3] - y * m[6], m[1] - x * m[7], m[4] - y * m[7]].map((value) => value / w);
  return Transform.fromAffine([a, b, c, d, x - a * point.x - c * point.y, y - b * point.x - d * point.y]);
}

/** Whether a transform makes parallel lines meet. */
export function hasPerspective(transform: Transform): boolean {
  return !transform.isAffine() && transform.toArray().slice(6, 8).some(Boolean);
}

/**
 * An affine transform in two steps that keep numbers small: `inner` scales evenly and takes `anchor` to the origin, and
 * `outer` does the rest without making anything longer.
 */
export function splitAt(transform: Transform, anchor: Point): { inner: Transform; outer: Transform; scale: number } {
  const [a, b, c, d] = transform.toAffine();
  const scale = stretchOf([a, b, c, d]).major;
  const { x, y } = transform.transformPoint(anchor);
  return {
    inner: Transform.fromAffine([scale, 0, 0, scale, -scale * anchor.x, -scale * anchor.y]),
    outer: Transform.fromAffine([a / scale, b / scale, c / scale, d / scale, x, y]),
    scale,
  };
}

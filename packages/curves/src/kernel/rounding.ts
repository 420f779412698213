/**
 * How far apart two points of a shape may be and still count as one: what a few operations, or a trip through a file
 * with twelve digits, can do to a shape of this `size` whose largest coordinate is `magnitude`.
 */
export function roundingError(size: number, magnitude: number): number {
  return 1e-11 * size + 16 * Number.EPSILON * magnitude;
}

/** The length of a vector. Several times as fast as `Math.hypot`. */
export function norm(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/**
 * How far apart two points of a shape may be and still count as one: what a few operations, or a trip through a file
 * with twelve digits, can do to a shape of this `size` whose largest coordinate is `magnitude`.
 */
export function roundingError(size: number, magnitude: number): number {
  return 1e-11 * size + 16 * Number.EPSILON * magnitude;
}

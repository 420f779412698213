import type { Spline } from './spline.js';

/**
 * How far apart two points of a shape may be and still count as one: what a few operations, or a trip through a file
 * with twelve digits, can do to a shape of this `size` whose largest coordinate is `magnitude`.
 */
export function roundingError(size: number, magnitude: number): number {
  return 1e-11 * size + 16 * Number.EPSILON * magnitude;
}

/** The largest of a spline's coordinates, whatever its sign. */
export function magnitudeOf({ coordinates }: Spline): number {
  return coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** How far a spline's control points reach from the first, along any axis. */
export function sizeOf({ coordinates, dimension }: Spline): number {
  return coordinates.reduce((most, value, at) => Math.max(most, Math.abs(value - coordinates[at % dimension])), 0);
}

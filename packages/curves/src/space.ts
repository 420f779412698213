import type { Spline } from './kernel/spline/spline.js';

/** The types in which a kind of curve takes its arguments and gives its results. */
export interface SpaceTypes {
  point: unknown;
  pointLike: unknown;
  rationalPoint: unknown;
  polyline: unknown;
  box: unknown;
}

/** Turns the kernel's numbers into the values of the plane, which ignores z, or of space. */
export interface Space<T extends SpaceTypes> {
  point(x: number, y: number, z: number): T['point'];
  rationalPoint(x: number, y: number, z: number, w: number): T['rationalPoint'];
  /** Keeps `coordinates`, without a copy. */
  polyline(coordinates: number[]): T['polyline'];
  /** From the least x, y and z, then the greatest. */
  box(extremes: Float64Array): T['box'];
  curve(spline: Spline): unknown;
}

import { CollectibleValue, type State } from '@grafport/core';
import { checkFinite, checkInteger, invalidArgument } from '@grafport/core/internal';
import { checkNumber, mix, norm, rescaleForLength, roundHalfUp, toVector } from '@grafport/geometry-2d/internal';

/** A point in space as an argument: a {@link Point3}, `{ x, y, z }` or `[x, y, z]`. */
export type Point3Like = Point3 | { readonly x: number; readonly y: number; readonly z: number } | readonly number[];

/** Points in space as an argument: one after another, or as flat coordinates x, y, z, x, y, z, … */
export type Point3List = Iterable<Point3Like> | Float64Array | Float32Array;

/**
 * A position or a vector in space. Its coordinates may be infinite, but never NaN.
 *
 * ```ts
 * new Point3(1, 0, 0).cross([0, 1, 0]); // (0, 0, 1)
 * ```
 */
export class Point3 extends CollectibleValue {
  /** (0, 0, 0). */
  static readonly ORIGIN: Point3 = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Point3());
  /** Infinity on all three axes. */
  static readonly INFINITE: Point3 = /* @__PURE__ */ Object.freeze(
    /* @__PURE__ */ new Point3(Infinity, Infinity, Infinity),
  );

  /** The first coordinate. */
  declare readonly x: number;
  /** The second coordinate. */
  declare readonly y: number;
  /** The third coordinate. */
  declare readonly z: number;

  constructor(x = 0, y = 0, z = 0) {
    super();
    this.x = checkNumber('x', x);
    this.y = checkNumber('y', y);
    this.z = checkNumber('z', z);
  }

  /** `point` itself if it is a Point3, and otherwise a Point3 with its coordinates. */
  static from(point: Point3Like): Point3 {
    return point instanceof Point3 ? point : toFinitePoint3('point', point);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Point3';
  }

  /** `x`, `y` or `z`, for index 0, 1 or 2. */
  at(index: number): number {
    return this.toArray()[checkInteger('index', index, 0, 2)];
  }

  /** The sum of the two vectors. */
  add(other: Point3Like): Point3 {
    const { x, y, z } = Point3.from(other);
    return new Point3(this.x + x, this.y + y, this.z + z);
  }

  /** The vector from `other` to this point. */
  subtract(other: Point3Like): Point3 {
    const { x, y, z } = Point3.from(other);
    return new Point3(this.x - x, this.y - y, this.z - z);
  }

  /** Multiplies all coordinates by a number, or each by that of a point. */
  multiply(factor: number | Point3Like): Point3 {
    const { x, y, z } = toAmounts3('factor', factor);
    return new Point3(this.x * x, this.y * y, this.z * z);
  }

  /**
   * Divides all coordinates by a number, or each by that of a point.
   *
   * @throws `invalid-argument` for a division by 0.
   */
  divide(divisor: number | Point3Like): Point3 {
    const { x, y, z } = toAmounts3('divisor', divisor);
    if (x === 0 || y === 0 || z === 0) throw invalidArgument('divisor', 'other than 0 on each axis', [x, y, z]);
    return new Point3(this.x / x, this.y / y, this.z / z);
  }

  /** The opposite vector. */
  negate(): Point3 {
    return new Point3(0 - this.x, 0 - this.y, 0 - this.z);
  }

  /** The dot product. */
  dot(other: Point3Like): number {
    const { x, y, z } = Point3.from(other);
    return this.x * x + this.y * y + this.z * z;
  }

  /** The right-handed cross product. */
  cross(other: Point3Like): Point3 {
    const { x, y, z } = Point3.from(other);
    return new Point3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** The distance from the origin. */
  length(): number {
    return norm(this.x, this.y, this.z);
  }

  /** The vector of length 1 in the same direction. The zero vector has none, and stays as it is. */
  normalize(): Point3 {
    const scale = rescaleForLength(this.length());
    const length = norm(this.x * scale, this.y * scale, this.z * scale);
    if (length === 0) return this;
    return new Point3((this.x * scale) / length, (this.y * scale) / length, (this.z * scale) / length);
  }

  /** The vector of `length` in the same direction. The zero vector has none, and stays as it is. */
  withLength(length: number): Point3 {
    return this.normalize().multiply(checkFinite('length', length));
  }

  /** The point `u` of the way from this one (0) to `to` (1). Other values of `u` go on along the same line. */
  interpolate(to: Point3Like, u: number): Point3 {
    const { x, y, z } = Point3.from(to);
    checkFinite('u', u);
    return new Point3(mix(this.x, x, u), mix(this.y, y, u), mix(this.z, z, u));
  }

  /** The distance between the two points. */
  distanceTo(other: Point3Like): number {
    const { x, y, z } = Point3.from(other);
    return norm(x - this.x, y - this.y, z - this.z);
  }

  /** The nearest point with whole coordinates. Halves go up. */
  round(): Point3 {
    return new Point3(roundHalfUp(this.x), roundHalfUp(this.y), roundHalfUp(this.z));
  }

  /** `[x, y, z]`. */
  toArray(): [x: number, y: number, z: number] {
    return [this.x, this.y, this.z];
  }

  /** `[x, y, z]`. */
  toState(): State {
    return this.toArray();
  }
}

/** A point argument that must be finite, as a Point3. */
export function toFinitePoint3(name: string, point: Point3Like): Point3 {
  if (point instanceof Point3 && Number.isFinite(point.x) && Number.isFinite(point.y) && Number.isFinite(point.z)) {
    return point;
  }
  const vector = toVector(point, 3, name);
  return new Point3(vector[0], vector[1], vector[2]);
}

/** An argument that gives one amount for all axes, or one for each, as a Point3. */
export function toAmounts3(name: string, amount: number | Point3Like): Point3 {
  if (typeof amount === 'object') return toFinitePoint3(name, amount);
  return new Point3(checkFinite(name, amount), amount, amount);
}

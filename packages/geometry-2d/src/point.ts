import { CollectibleValue, type State } from '@grafport/core';
import { checkFinite, checkInteger, invalidArgument } from '@grafport/core/internal';
import { checkNumber, toVector } from './arguments.js';
import { angleOf, cosSin } from './kernel/degrees.js';
import { mix, norm, rescaleForLength, roundHalfUp } from './kernel/scalars.js';

/** A point as an argument: a {@link Point}, `{ x, y }` or `[x, y]`. */
export type PointLike = Point | { readonly x: number; readonly y: number } | readonly number[];

/** Points as an argument: one after another, or as flat coordinates x, y, x, y, … */
export type PointList = Iterable<PointLike> | Float64Array | Float32Array;

/**
 * A position or a vector in the plane. Its coordinates may be infinite, but never NaN.
 *
 * ```ts
 * new Point(3, 4).add([3, 4]).length(); // 10
 * ```
 */
export class Point extends CollectibleValue {
  /** (0, 0). */
  static readonly ORIGIN: Point = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Point());
  /** Infinity on both axes. */
  static readonly INFINITE: Point = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Point(Infinity, Infinity));

  // A field that is only declared never holds undefined, so the engine can keep it as a double.
  /** The horizontal coordinate. */
  declare readonly x: number;
  /** The vertical coordinate. */
  declare readonly y: number;

  constructor(x = 0, y = 0) {
    super();
    this.x = checkNumber('x', x);
    this.y = checkNumber('y', y);
  }

  /** `point` itself if it is a Point, and otherwise a Point with its coordinates. */
  static from(point: PointLike): Point {
    return point instanceof Point ? point : toFinitePoint('point', point);
  }

  /** The vector of `length` that points `angle` degrees from +x towards +y. Exact at multiples of 90. */
  static fromPolar(angle: number, length = 1): Point {
    const [cos, sin] = cosSin(checkFinite('angle', angle));
    checkFinite('length', length);
    return new Point(cos * length, sin * length);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Point';
  }

  /** `x` for index 0, and `y` for 1. */
  at(index: number): number {
    return checkInteger('index', index, 0, 1) === 0 ? this.x : this.y;
  }

  /** The sum of the two vectors. */
  add(other: PointLike): Point {
    const { x, y } = Point.from(other);
    return new Point(this.x + x, this.y + y);
  }

  /** The vector from `other` to this point. */
  subtract(other: PointLike): Point {
    const { x, y } = Point.from(other);
    return new Point(this.x - x, this.y - y);
  }

  /** Multiplies both coordinates by a number, or each by that of a point. */
  multiply(factor: number | PointLike): Point {
    const { x, y } = toAmounts('factor', factor);
    return new Point(this.x * x, this.y * y);
  }

  /**
   * Divides both coordinates by a number, or each by that of a point.
   *
   * @throws `invalid-argument` for a division by 0.
   */
  divide(divisor: number | PointLike): Point {
    const { x, y } = toAmounts('divisor', divisor);
    if (x === 0 || y === 0) throw invalidArgument('divisor', 'other than 0 on each axis', [x, y]);
    return new Point(this.x / x, this.y / y);
  }

  /** The opposite vector. */
  negate(): Point {
    return new Point(0 - this.x, 0 - this.y);
  }

  /** The dot product. */
  dot(other: PointLike): number {
    const { x, y } = Point.from(other);
    return this.x * x + this.y * y;
  }

  /** The cross product: positive if the short way from this vector to `other` is that from +x to +y. */
  cross(other: PointLike): number {
    const { x, y } = Point.from(other);
    return this.x * y - this.y * x;
  }

  /** The distance from the origin. */
  length(): number {
    return norm(this.x, this.y);
  }

  /** The direction in degrees from +x towards +y, at least 0 and below 360. It is 0 for the zero vector. */
  angle(): number {
    return angleOf(this.x, this.y);
  }

  /** The vector of length 1 in the same direction. The zero vector has none, and stays as it is. */
  normalize(): Point {
    const scale = rescaleForLength(this.length());
    const length = norm(this.x * scale, this.y * scale);
    return length === 0 ? this : new Point((this.x * scale) / length, (this.y * scale) / length);
  }

  /** The vector of `length` in the same direction. The zero vector has none, and stays as it is. */
  withLength(length: number): Point {
    return this.normalize().multiply(checkFinite('length', length));
  }

  /** The vector of the same length that points `angle` degrees from +x towards +y. */
  withAngle(angle: number): Point {
    return Point.fromPolar(angle, this.length());
  }

  /** The point `u` of the way from this one (0) to `to` (1). Other values of `u` go on along the same line. */
  interpolate(to: PointLike, u: number): Point {
    const { x, y } = Point.from(to);
    checkFinite('u', u);
    return new Point(mix(this.x, x, u), mix(this.y, y, u));
  }

  /** The distance between the two points. */
  distanceTo(other: PointLike): number {
    const { x, y } = Point.from(other);
    return norm(x - this.x, y - this.y);
  }

  /** The nearest point with whole coordinates. Halves go up. */
  round(): Point {
    return new Point(roundHalfUp(this.x), roundHalfUp(this.y));
  }

  /** `[x, y]`. */
  toArray(): [x: number, y: number] {
    return [this.x, this.y];
  }

  /** `[x, y]`. */
  toState(): State {
    return this.toArray();
  }
}

/** A point argument that must be finite, as a Point. */
export function toFinitePoint(name: string, point: PointLike): Point {
  if (point instanceof Point && Number.isFinite(point.x) && Number.isFinite(point.y)) return point;
  const vector = toVector(point, 2, name);
  return new Point(vector[0], vector[1]);
}

/** An argument that gives one amount for both axes, or one for each, as a Point. */
export function toAmounts(name: string, amount: number | PointLike): Point {
  return typeof amount === 'object' ? toFinitePoint(name, amount) : new Point(checkFinite(name, amount), amount);
}

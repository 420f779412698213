import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkFinite } from '@grafport/core/internal';
import { checkInstance, mix, pinBetween } from '@grafport/geometry-2d/internal';
import { Point3, toAmounts3, toFinitePoint3, type Point3Like } from './point3.js';

/**
 * An axis-aligned box. It is half-open: it holds the points from `min` up to but not including `max`, on each axis.
 * Corners that are out of order stay so, and make it empty.
 *
 * ```ts
 * Box3.atPoint([1, 1, 1]).extendTo([3, 0, 5]).size; // (2, 1, 4)
 * ```
 */
export class Box3 extends CollectibleValue {
  /** The empty box at the origin. */
  static readonly ZERO: Box3 = /* @__PURE__ */ frozen(/* @__PURE__ */ new Box3());
  /** From −1e10 to 1e10 on all axes: larger than any drawing, yet safe to compute with. */
  static readonly INFINITE: Box3 = /* @__PURE__ */ frozen(
    /* @__PURE__ */ new Box3([-1e10, -1e10, -1e10], [1e10, 1e10, 1e10]),
  );

  /** The least corner, which is inside. */
  declare readonly min: Point3;
  /** The corner at which the inside ends. */
  declare readonly max: Point3;

  constructor(min: Point3Like = Point3.ORIGIN, max: Point3Like = Point3.ORIGIN) {
    super();
    this.min = min instanceof Point3 ? min : toFinitePoint3('min', min);
    this.max = max instanceof Point3 ? max : toFinitePoint3('max', max);
  }

  /** The box with these corners, as given; {@link orderPoints} sorts them. */
  static fromCorners(min: Point3Like, max: Point3Like): Box3 {
    return new Box3(Point3.from(min), Point3.from(max));
  }

  /** The box of no size at `point`: a start for {@link extendTo}. */
  static atPoint(point: Point3Like): Box3 {
    const corner = Point3.from(point);
    return new Box3(corner, corner);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Box3';
  }

  /** The size along x, which may be negative. */
  get width(): number {
    return this.max.x - this.min.x;
  }

  /** The size along y, which may be negative. */
  get height(): number {
    return this.max.y - this.min.y;
  }

  /** The size along z, which may be negative. */
  get depth(): number {
    return this.max.z - this.min.z;
  }

  /** The width, height and depth, as x, y and z. */
  get size(): Point3 {
    return this.max.subtract(this.min);
  }

  /** The point midway between the corners. */
  get center(): Point3 {
    return this.min.divide(2).add(this.max.divide(2));
  }

  /** Whether it holds no point. A flat box holds none. */
  isEmpty(): boolean {
    return !isBelow(this.min, this.max);
  }

  /** Whether it holds a point, or encloses a box. The faces of an enclosed box may lie on its own. */
  contains(other: Point3Like | Box3): boolean {
    if (other instanceof Box3) return isAtMost(this.min, other.min) && isAtMost(other.max, this.max);
    const point = Point3.from(other);
    return isAtMost(this.min, point) && isBelow(point, this.max);
  }

  /** Whether some point lies in both. Boxes that only touch do not intersect, and an empty one intersects nothing. */
  intersects(other: Box3): boolean {
    return !this.intersectWith(other).isEmpty();
  }

  /** The part that lies in both. If there is none, its size is 0 on some axis. */
  intersectWith(other: Box3): Box3 {
    const min = greatest(this.min, checkBox3(other).min);
    return new Box3(min, greatest(min, least(this.max, other.max)));
  }

  /** Moves faces outwards just far enough to reach a point or enclose a box. A box without volume counts too. */
  extendTo(other: Point3Like | Box3): Box3 {
    const { min, max } = other instanceof Box3 ? other : Box3.atPoint(other);
    return new Box3(least(this.min, min), greatest(this.max, max));
  }

  /** Moves each face inwards by a number, or by a point's x, y and z. Negative amounts move them outwards. */
  inset(amount: number | Point3Like): Box3 {
    const amounts = toAmounts3('amount', amount);
    return new Box3(this.min.add(amounts), this.max.subtract(amounts));
  }

  /** Moves the whole box by a vector. */
  offset(vector: Point3Like): Box3 {
    const step = toFinitePoint3('vector', vector);
    return new Box3(this.min.add(step), this.max.add(step));
  }

  /** Swaps faces that are out of order, so that `min` is the minimum corner. */
  orderPoints(): Box3 {
    return new Box3(least(this.min, this.max), greatest(this.min, this.max));
  }

  /** The nearest point inside or on a face. Between faces that are out of order, it goes to their middle. */
  pin(point: Point3Like): Point3 {
    const { x, y, z } = Point3.from(point);
    const { min, max } = this;
    return new Point3(pinBetween(x, min.x, max.x), pinBetween(y, min.y, max.y), pinBetween(z, min.z, max.z));
  }

  /** The point `u`, `v` and `w` of the way from `min` to `max` along x, y and z. Beyond 0 and 1 it lies outside. */
  interpolate(u: number, v: number, w: number): Point3 {
    const { min, max } = this;
    return new Point3(
      mix(min.x, max.x, checkFinite('u', u)),
      mix(min.y, max.y, checkFinite('v', v)),
      mix(min.z, max.z, checkFinite('w', w)),
    );
  }

  /**
   * The box that lies in `destination` as `box` lies in this one.
   *
   * @throws `empty` if this box's size is 0 on some axis.
   */
  mapBox(box: Box3, destination: Box3): Box3 {
    checkBox3(box);
    checkBox3(destination, 'destination');
    const size = this.size.toArray();
    if (size.includes(0)) {
      throw new GrafportError('empty', `A box to map from must have a size on each axis, but is ${size.join(' × ')}`);
    }
    const map = (corner: Point3) => destination.interpolate(...corner.subtract(this.min).divide(size).toArray());
    return new Box3(map(box.min), map(box.max));
  }

  /** Whether both have the same size on each axis. */
  equalSize(other: Box3): boolean {
    return this.size.equals(checkBox3(other).size);
  }

  /** The box of another size about the same centre. */
  withSize(size: Point3Like): Box3 {
    return Box3.atPoint(this.center).inset(toFinitePoint3('size', size).divide(-2));
  }

  /** The box of the same size about another centre. */
  withCenter(center: Point3Like): Box3 {
    return Box3.atPoint(toFinitePoint3('center', center)).inset(this.size.divide(-2));
  }

  /** Moves the three faces at `min` to `corner`. */
  withMin(corner: Point3Like): Box3 {
    return Box3.fromCorners(corner, this.max);
  }

  /** Moves the three faces at `max` to `corner`. */
  withMax(corner: Point3Like): Box3 {
    return Box3.fromCorners(this.min, corner);
  }

  /** Moves each face to the nearest whole number. Halves go up, so boxes that share a face still do. */
  round(): Box3 {
    return new Box3(this.min.round(), this.max.round());
  }

  /** The coordinates of `min`, then those of `max`. */
  toState(): State {
    return [...this.min.toArray(), ...this.max.toArray()];
  }
}

/** Returns `value` if it is a Box3. */
export function checkBox3(value: unknown, name = 'box'): Box3 {
  return checkInstance(name, value, Box3, 'a Box3');
}

/** The box from the three least coordinates and the three greatest. */
export function boxFromExtent([left, top, near, right, bottom, far]: readonly number[]): Box3 {
  return new Box3(new Point3(left, top, near), new Point3(right, bottom, far));
}

function frozen(box: Box3): Box3 {
  Object.freeze(box.min);
  Object.freeze(box.max);
  return Object.freeze(box);
}

function least(a: Point3, b: Point3): Point3 {
  return new Point3(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.min(a.z, b.z));
}

function greatest(a: Point3, b: Point3): Point3 {
  return new Point3(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.max(a.z, b.z));
}

function isBelow(a: Point3, b: Point3): boolean {
  return a.x < b.x && a.y < b.y && a.z < b.z;
}

function isAtMost(a: Point3, b: Point3): boolean {
  return a.x <= b.x && a.y <= b.y && a.z <= b.z;
}

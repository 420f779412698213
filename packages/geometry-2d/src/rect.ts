import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkFinite } from '@grafport/core/internal';
import { checkInstance, checkNumber } from './arguments.js';
import { mix, pinBetween, roundHalfUp } from './kernel/scalars.js';
import { Line } from './line.js';
import { Point, toAmounts, toFinitePoint, type PointLike } from './point.js';

/**
 * An axis-aligned rectangle. It is half-open: it holds the points with `left` ≤ x < `right` and `top` ≤ y < `bottom`.
 * Sides that are out of order stay so, and make it empty.
 *
 * ```ts
 * new Rect(0, 0, 4, 3).inset(1).size; // (2, 1)
 * ```
 */
export class Rect extends CollectibleValue {
  /** The empty rect at the origin. */
  static readonly ZERO: Rect = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Rect());
  /** From −1e10 to 1e10 on both axes: larger than any drawing, yet safe to compute with. */
  static readonly INFINITE: Rect = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Rect(-1e10, -1e10, 1e10, 1e10));

  /** The least x inside. */
  declare readonly left: number;
  /** The least y inside. */
  declare readonly top: number;
  /** The x at which the inside ends. */
  declare readonly right: number;
  /** The y at which the inside ends. */
  declare readonly bottom: number;

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    super();
    this.left = checkNumber('left', left);
    this.top = checkNumber('top', top);
    this.right = checkNumber('right', right);
    this.bottom = checkNumber('bottom', bottom);
  }

  /** The rect with these corners, as given; {@link orderPoints} sorts them. */
  static fromCorners(topLeft: PointLike, bottomRight: PointLike): Rect {
    const first = Point.from(topLeft);
    const second = Point.from(bottomRight);
    return new Rect(first.x, first.y, second.x, second.y);
  }

  /** The rect of no size at `point`: a start for {@link extendTo}. */
  static atPoint(point: PointLike): Rect {
    return Rect.fromCorners(point, point);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Rect';
  }

  /** `right − left`, which may be negative. */
  get width(): number {
    return this.right - this.left;
  }

  /** `bottom − top`, which may be negative. */
  get height(): number {
    return this.bottom - this.top;
  }

  /** The width and height, as x and y. */
  get size(): Point {
    return new Point(this.width, this.height);
  }

  /** The point midway between the corners. */
  get center(): Point {
    return new Point(this.left / 2 + this.right / 2, this.top / 2 + this.bottom / 2);
  }

  /** (`left`, `top`). */
  get topLeft(): Point {
    return new Point(this.left, this.top);
  }

  /** (`right`, `top`). */
  get topRight(): Point {
    return new Point(this.right, this.top);
  }

  /** (`left`, `bottom`). */
  get bottomLeft(): Point {
    return new Point(this.left, this.bottom);
  }

  /** (`right`, `bottom`). */
  get bottomRight(): Point {
    return new Point(this.right, this.bottom);
  }

  /** The top side, from left to right. */
  get topLine(): Line {
    return new Line(this.topLeft, this.topRight);
  }

  /** The bottom side, from left to right. */
  get bottomLine(): Line {
    return new Line(this.bottomLeft, this.bottomRight);
  }

  /** The left side, from top to bottom. */
  get leftLine(): Line {
    return new Line(this.topLeft, this.bottomLeft);
  }

  /** The right side, from top to bottom. */
  get rightLine(): Line {
    return new Line(this.topRight, this.bottomRight);
  }

  /** Whether it holds no point. */
  isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  /** Whether it holds a point, or encloses a rect. The sides of an enclosed rect may lie on its own. */
  contains(other: PointLike | Rect): boolean {
    if (other instanceof Rect) {
      return (
        this.left <= other.left && other.right <= this.right && this.top <= other.top && other.bottom <= this.bottom
      );
    }
    const { x, y } = Point.from(other);
    return this.left <= x && x < this.right && this.top <= y && y < this.bottom;
  }

  /** Whether some point lies in both. Rects that only touch do not intersect, and an empty one intersects nothing. */
  intersects(other: Rect): boolean {
    return !this.intersectWith(other).isEmpty();
  }

  /** The part that lies in both. If there is none, its width or height is 0. */
  intersectWith(other: Rect): Rect {
    checkRect(other);
    const left = Math.max(this.left, other.left);
    const top = Math.max(this.top, other.top);
    const right = Math.min(this.right, other.right);
    const bottom = Math.min(this.bottom, other.bottom);
    return new Rect(left, top, Math.max(left, right), Math.max(top, bottom));
  }

  /** Moves sides outwards just far enough to reach a point or enclose a rect. A rect without area counts too. */
  extendTo(other: PointLike | Rect): Rect {
    const { left, top, right, bottom } = other instanceof Rect ? other : Rect.atPoint(other);
    return new Rect(
      Math.min(this.left, left),
      Math.min(this.top, top),
      Math.max(this.right, right),
      Math.max(this.bottom, bottom),
    );
  }

  /** Moves each side inwards by a number, or by a point's x and y. Negative amounts move them outwards. */
  inset(amount: number | PointLike): Rect {
    const { x, y } = toAmounts('amount', amount);
    return new Rect(this.left + x, this.top + y, this.right - x, this.bottom - y);
  }

  /** Moves the whole rect by a vector. */
  offset(vector: PointLike): Rect {
    const { x, y } = toFinitePoint('vector', vector);
    return new Rect(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  /** Swaps sides that are out of order, so that `topLeft` is the minimum corner. */
  orderPoints(): Rect {
    const { left, top, right, bottom } = this;
    return new Rect(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));
  }

  /** The nearest point inside or on a side. Between sides that are out of order, it goes to their middle. */
  pin(point: PointLike): Point {
    const { x, y } = Point.from(point);
    return new Point(pinBetween(x, this.left, this.right), pinBetween(y, this.top, this.bottom));
  }

  /** The point `u` of the way from left to right, and `v` from top to bottom. Beyond 0 and 1 it lies outside. */
  interpolate(u: number, v: number): Point {
    return new Point(mix(this.left, this.right, checkFinite('u', u)), mix(this.top, this.bottom, checkFinite('v', v)));
  }

  /**
   * The rect that lies in `destination` as `rect` lies in this one.
   *
   * @throws `empty` if this rect's width or height is 0.
   */
  mapRect(rect: Rect, destination: Rect): Rect {
    checkRect(rect);
    checkRect(destination, 'destination');
    const { left, top, width, height } = this;
    if (width === 0 || height === 0) {
      throw new GrafportError('empty', `A rect to map from must have width and height, but is ${width} × ${height}`);
    }
    const map = ({ x, y }: Point) => destination.interpolate((x - left) / width, (y - top) / height);
    return Rect.fromCorners(map(rect.topLeft), map(rect.bottomRight));
  }

  /** Whether both have the same width and the same height. */
  equalSize(other: Rect): boolean {
    return checkRect(other).width === this.width && other.height === this.height;
  }

  /** The rect of another width and height about the same centre. */
  withSize(size: PointLike): Rect {
    return Rect.atPoint(this.center).inset(toFinitePoint('size', size).divide(-2));
  }

  /** The rect of the same size about another centre. */
  withCenter(center: PointLike): Rect {
    return Rect.atPoint(toFinitePoint('center', center)).inset(this.size.divide(-2));
  }

  /** Moves the left and top sides to `corner`. */
  withTopLeft(corner: PointLike): Rect {
    const { x, y } = Point.from(corner);
    return new Rect(x, y, this.right, this.bottom);
  }

  /** Moves the right and top sides to `corner`. */
  withTopRight(corner: PointLike): Rect {
    const { x, y } = Point.from(corner);
    return new Rect(this.left, y, x, this.bottom);
  }

  /** Moves the left and bottom sides to `corner`. */
  withBottomLeft(corner: PointLike): Rect {
    const { x, y } = Point.from(corner);
    return new Rect(x, this.top, this.right, y);
  }

  /** Moves the right and bottom sides to `corner`. */
  withBottomRight(corner: PointLike): Rect {
    const { x, y } = Point.from(corner);
    return new Rect(this.left, this.top, x, y);
  }

  /** Moves each side to the nearest whole number. Halves go up, so rects that share a side still do. */
  round(): Rect {
    return new Rect(roundHalfUp(this.left), roundHalfUp(this.top), roundHalfUp(this.right), roundHalfUp(this.bottom));
  }

  /** `[left, top, right, bottom]`. */
  toArray(): [left: number, top: number, right: number, bottom: number] {
    return [this.left, this.top, this.right, this.bottom];
  }

  /** `[left, top, right, bottom]`. */
  toState(): State {
    return this.toArray();
  }
}

/** Returns `value` if it is a Rect. */
export function checkRect(value: unknown, name = 'rect'): Rect {
  return checkInstance(name, value, Rect, 'a Rect');
}

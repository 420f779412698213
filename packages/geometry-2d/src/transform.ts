import { GrafportError } from '@grafport/core';
import { checkFinite, checkObject, describe } from '@grafport/core/internal';
import { isList, noFiniteImage, toCoordinates, toFiniteNumbers } from './arguments.js';
import { BaseTransform, inverseOf, matrixOf, transformCoordinates } from './base-transform.js';
import { checkTransform } from './check-transform.js';
import { extentOf } from './kernel/chain.js';
import { cosSin } from './kernel/degrees.js';
import { meetsHorizon, multiplyMatrices } from './kernel/matrix.js';
import { isDegenerateQuad, squareToQuad } from './kernel/square-to-quad.js';
import { Point, toAmounts, toFinitePoint, type PointLike, type PointList } from './point.js';
import { checkRect, Rect } from './rect.js';

/** The six numbers of a 2D `DOMMatrix` or an SVG `matrix()`: x′ = a·x + c·y + e and y′ = b·x + d·y + f. */
export type AffineLike = ArrayLike<number> | Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

/**
 * An affine or perspective transform of the plane, as a 3×3 matrix.
 *
 * ```ts
 * const turnThenMove = Transform.translation([10, 0]).multiply(Transform.rotation(90));
 * turnThenMove.transformPoint([1, 0]); // (10, 1)
 * ```
 */
export class Transform extends BaseTransform {
  /** Leaves every point where it is. */
  static readonly IDENTITY: Transform = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Transform());

  /** @param elements - Nine numbers, row by row. Points are columns, so the translation is at 2 and 5. */
  constructor(elements: ArrayLike<number> = [1, 0, 0, 0, 1, 0, 0, 0, 1]) {
    super(elements, 3);
  }

  /** Moves by a vector. */
  static translation(offset: PointLike): Transform;
  /** Moves by `x` and `y`. */
  static translation(x: number, y: number): Transform;
  static translation(offset: PointLike | number, offsetY?: number): Transform {
    const { x, y } =
      typeof offset === 'number'
        ? { x: checkFinite('x', offset), y: checkFinite('y', offsetY) }
        : toFinitePoint('offset', offset);
    return new Transform([1, 0, x, 0, 1, y, 0, 0, 1]);
  }

  /** Scales about `center`, by one factor or by one for each axis. */
  static scaling(factor: number | PointLike, center: PointLike = Point.ORIGIN): Transform {
    const scale = toAmounts('factor', factor);
    const { x, y } = toFinitePoint('center', center);
    return new Transform([scale.x, 0, x - scale.x * x, 0, scale.y, y - scale.y * y, 0, 0, 1]);
  }

  /** Turns about `center` by `angle` degrees, from +x towards +y. Exact at multiples of 90. */
  static rotation(angle: number, center: PointLike = Point.ORIGIN): Transform {
    const [cos, sin] = cosSin(checkFinite('angle', angle));
    const { x, y } = toFinitePoint('center', center);
    return new Transform([cos, 0 - sin, x - (cos * x - sin * y), sin, cos, y - (sin * x + cos * y), 0, 0, 1]);
  }

  /** The transform with the six numbers of a `DOMMatrix`, given as a list or as the fields `a` to `f`. */
  static fromAffine(affine: AffineLike): Transform {
    const numbers = isList(affine)
      ? toFiniteNumbers('affine', affine, 6)
      : [...'abcdef'].map((key) => checkFinite(`affine.${key}`, checkObject<unknown>('affine', affine)[key]));
    return new Transform([numbers[0], numbers[2], numbers[4], numbers[1], numbers[3], numbers[5], 0, 0, 1]);
  }

  /**
   * The transform that takes four points to four others, in order. Between two parallelograms it is affine.
   *
   * @throws `invalid-argument` if three points of either four are in line.
   */
  static fromQuads(from: PointList, to: PointList): Transform {
    const source = toQuad('from', from);
    const target = toQuad('to', to);
    const betweenFirstCorners = new Transform(squareToQuad(target)).multiply(
      new Transform(squareToQuad(source)).invert(),
    );
    return Transform.translation(target[0], target[1])
      .multiply(betweenFirstCorners)
      .multiply(Transform.translation(-source[0], -source[1]));
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Transform';
  }

  /** The transform that applies `first`, and then this one. */
  multiply(first: Transform): Transform {
    return new Transform(multiplyMatrices(matrixOf(this), matrixOf(checkTransform(first)), 3));
  }

  /**
   * The transform that undoes this one, at any scale.
   *
   * @throws `invalid-argument` if this one flattens the plane, to within rounding.
   */
  invert(): Transform {
    return new Transform(inverseOf(this));
  }

  /**
   * The image of a point.
   *
   * @throws `out-of-range` if the point lies on the horizon of a perspective.
   */
  transformPoint(point: PointLike): Point {
    const { x, y } = toFinitePoint('point', point);
    const m = matrixOf(this);
    const w = m[6] * x + m[7] * y + m[8];
    const imageX = (m[0] * x + m[1] * y + m[2]) / w;
    const imageY = (m[3] * x + m[4] * y + m[5]) / w;
    if (!Number.isFinite(imageX) || !Number.isFinite(imageY)) throw noFiniteImage([x, y]);
    return new Point(imageX, imageY);
  }

  /** The bounds of a rect's image. If the rect meets the horizon of a perspective, they are {@link Rect.INFINITE}. */
  transformRect(rect: Rect): Rect {
    const { left, top, right, bottom } = checkRect(rect);
    const corners = [left, top, right, top, right, bottom, left, bottom];
    if (meetsHorizon(matrixOf(this), corners, 2)) return Rect.INFINITE;
    return new Rect(...extentOf(transformCoordinates(this, corners), 2));
  }

  /**
   * The six numbers that `new DOMMatrix()` and a canvas's `setTransform` take.
   *
   * @throws `unsupported` for a perspective.
   */
  toAffine(): [a: number, b: number, c: number, d: number, e: number, f: number] {
    const m = matrixOf(this);
    if (this.isAffine()) return [m[0], m[3], m[1], m[4], m[2], m[5]];
    const message = `Six numbers hold only a transform whose last row is [0, 0, 1], but it is ${describe(m.slice(6))}`;
    throw new GrafportError('unsupported', message);
  }
}

function toQuad(name: string, points: PointList): number[] {
  const quad = toCoordinates(points, 2, name);
  if (quad.length !== 8) {
    throw new GrafportError('invalid-argument', `${name} must have 4 points, but has ${quad.length / 2}`);
  }
  if (isDegenerateQuad(quad)) {
    const shown = describe([0, 2, 4, 6].map((at) => quad.slice(at, at + 2)));
    throw new GrafportError('invalid-argument', `${name} must have no three points in line, but is ${shown}`);
  }
  return quad;
}

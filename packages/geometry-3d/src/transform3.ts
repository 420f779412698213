import { checkFinite, invalidArgument } from '@grafport/core/internal';
import type { Transform } from '@grafport/geometry-2d';
import {
  BaseTransform,
  checkInstance,
  checkTransform,
  cosSin,
  extentOf,
  inverseOf,
  matrixOf,
  meetsHorizon,
  multiplyMatrices,
  toVector,
  transformCoordinates,
} from '@grafport/geometry-2d/internal';
import { Box3, boxFromExtent, checkBox3 } from './box3.js';
import { checkTransform3 } from './check-transform3.js';
import { Line3 } from './line3.js';
import { Point3, toAmounts3, toFinitePoint3, type Point3Like } from './point3.js';

/** What a rotation turns about: a coordinate axis, or a line directed from its start to its end. */
export type Axis3 = 'x' | 'y' | 'z' | Line3;

/**
 * An affine or perspective transform of space, as a 4×4 matrix.
 *
 * ```ts
 * Transform3.rotation(90, 'x').transformPoint([0, 1, 0]); // (0, 0, 1)
 * ```
 */
export class Transform3 extends BaseTransform {
  /** Leaves every point where it is. */
  static readonly IDENTITY: Transform3 = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Transform3());

  /** @param elements - Sixteen numbers, row by row. Points are columns, so the translation is at 3, 7 and 11. */
  constructor(elements: ArrayLike<number> = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]) {
    super(elements, 4);
  }

  /** Moves by a vector. */
  static translation(offset: Point3Like): Transform3;
  /** Moves by `x`, `y` and `z`. */
  static translation(x: number, y: number, z: number): Transform3;
  static translation(offset: Point3Like | number, offsetY?: number, offsetZ?: number): Transform3 {
    const [x, y, z] = toVector(typeof offset === 'number' ? [offset, offsetY, offsetZ] : offset, 3, 'offset');
    return new Transform3([1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z, 0, 0, 0, 1]);
  }

  /** Scales about `center`, by one factor or by one for each axis. */
  static scaling(factor: number | Point3Like, center: Point3Like = Point3.ORIGIN): Transform3 {
    const { x, y, z } = toAmounts3('factor', factor);
    return keepingInPlace(toFinitePoint3('center', center), [x, 0, 0], [0, y, 0], [0, 0, z]);
  }

  /**
   * Turns by `angle` degrees, anticlockwise as seen from where the axis points to (the right-hand rule). About a
   * coordinate axis it is exact at multiples of 90.
   *
   * @throws `invalid-argument` for a line of no length.
   */
  static rotation(angle: number, axis: Axis3): Transform3 {
    const [cos, sin] = cosSin(checkFinite('angle', angle));
    const { start, end } = lineOf(axis);
    const { x, y, z } = end.subtract(start).normalize();
    // Rodrigues' formula, arranged so that a coordinate axis stays exactly in place, and without −0.
    const along = (a: number) => a * a + cos * (1 - a * a);
    const across = (a: number, b: number, c: number) => a * b * (1 - cos) + c * sin + 0;
    return keepingInPlace(
      start,
      [along(x), across(x, y, z), across(x, z, -y)],
      [across(x, y, -z), along(y), across(y, z, x)],
      [across(x, z, y), across(y, z, -x), along(z)],
    );
  }

  /** The affine transform that takes the three unit vectors to these, and the origin to `origin`. */
  static fromAxes(
    xAxis: Point3Like,
    yAxis: Point3Like,
    zAxis: Point3Like,
    origin: Point3Like = Point3.ORIGIN,
  ): Transform3 {
    const u = toFinitePoint3('xAxis', xAxis);
    const v = toFinitePoint3('yAxis', yAxis);
    const w = toFinitePoint3('zAxis', zAxis);
    const { x, y, z } = toFinitePoint3('origin', origin);
    return new Transform3([u.x, v.x, w.x, x, u.y, v.y, w.y, y, u.z, v.z, w.z, z, 0, 0, 0, 1]);
  }

  /** Does to x and y what `transform` does. It leaves z alone, except that a perspective divides it as it does them. */
  static fromTransform(transform: Transform): Transform3 {
    const m = matrixOf(checkTransform(transform));
    return new Transform3([m[0], m[1], 0, m[2], m[3], m[4], 0, m[5], 0, 0, 1, 0, m[6], m[7], 0, m[8]]);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Transform3';
  }

  /** The transform that applies `first`, and then this one. */
  multiply(first: Transform3): Transform3 {
    return new Transform3(multiplyMatrices(matrixOf(this), matrixOf(checkTransform3(first)), 4));
  }

  /**
   * The transform that undoes this one, at any scale.
   *
   * @throws `invalid-argument` if this one flattens space, to within rounding.
   */
  invert(): Transform3 {
    return new Transform3(inverseOf(this));
  }

  /**
   * The image of a point.
   *
   * @throws `out-of-range` if the point lies on the horizon of a perspective.
   */
  transformPoint(point: Point3Like): Point3 {
    const image = transformCoordinates(this, toVector(point, 3, 'point'));
    return new Point3(image[0], image[1], image[2]);
  }

  /** The bounds of a box's image. If the box meets the horizon of a perspective, they are {@link Box3.INFINITE}. */
  transformBox(box: Box3): Box3 {
    const { min, max } = checkBox3(box);
    const corners: number[] = [];
    for (let i = 0; i < 8; i++) corners.push((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z);
    if (meetsHorizon(matrixOf(this), corners, 3)) return Box3.INFINITE;
    return boxFromExtent(extentOf(transformCoordinates(this, corners), 3));
  }
}

/** The affine transform that takes the unit vectors to `axes`, and does not move `center`. */
function keepingInPlace(center: Point3, ...axes: [Point3Like, Point3Like, Point3Like]): Transform3 {
  const moved = Transform3.fromAxes(...axes).transformPoint(center);
  return Transform3.fromAxes(...axes, center.subtract(moved));
}

function lineOf(axis: Axis3): Line3 {
  if (axis === 'x') return new Line3(Point3.ORIGIN, [1, 0, 0]);
  if (axis === 'y') return new Line3(Point3.ORIGIN, [0, 1, 0]);
  if (axis === 'z') return new Line3(Point3.ORIGIN, [0, 0, 1]);
  const line = checkInstance('axis', axis, Line3, '"x", "y", "z" or a Line3');
  if (line.arcLength() === 0) throw invalidArgument('The length of an axis', 'greater than 0', 0);
  return line;
}

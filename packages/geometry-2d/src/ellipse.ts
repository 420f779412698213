import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkFinite, checkNonNegative } from '@grafport/core/internal';
import { checkTransform } from './check-transform.js';
import { angleOf, cosSin } from './kernel/degrees.js';
import { norm, unitScale } from './kernel/scalars.js';
import { Point, toFinitePoint, type PointLike } from './point.js';
import { Rect } from './rect.js';
import type { Transform } from './transform.js';

/**
 * An ellipse or a circle. Either radius may be the larger, and either may be 0.
 *
 * ```ts
 * new Ellipse([0, 0], 5, 2, 90).bounds(); // from (−2, −5) to (2, 5)
 * ```
 */
export class Ellipse extends CollectibleValue {
  /** Where its axes cross. */
  declare readonly center: Point;
  /** Half its size along its own x axis. */
  declare readonly radiusX: number;
  /** Half its size along its own y axis. */
  declare readonly radiusY: number;
  /** The direction of its own x axis, in degrees from +x towards +y. */
  declare readonly rotation: number;

  constructor(center: PointLike, radiusX: number, radiusY = radiusX, rotation = 0) {
    super();
    this.center = toFinitePoint('center', center);
    this.radiusX = checkNonNegative('radiusX', radiusX);
    this.radiusY = checkNonNegative('radiusY', radiusY);
    this.rotation = checkFinite('rotation', rotation);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Ellipse';
  }

  /** The point at a parametric angle, in degrees from the ellipse's own +x towards its +y. */
  evaluate(angle: number): Point {
    const [cos, sin] = cosSin(checkFinite('angle', angle));
    const [u, v] = semiAxesOf(this);
    return new Point(this.center.x + (u.x * cos + v.x * sin), this.center.y + (u.y * cos + v.y * sin));
  }

  /** The rect whose four sides touch it. */
  bounds(): Rect {
    const [u, v] = semiAxesOf(this);
    const isCircle = this.radiusX === this.radiusY;
    const reachX = isCircle ? this.radiusX : norm(u.x, v.x);
    const reachY = isCircle ? this.radiusX : norm(u.y, v.y);
    const { x, y } = this.center;
    return new Rect(x - reachX, y - reachY, x + reachX, y + reachY);
  }

  /**
   * The image under an affine transform. Parametric angles keep their points unless the transform mirrors the
   * ellipse, which negates them, or shears its axes, which shifts them.
   *
   * @throws `unsupported` for a perspective. Make the ellipse a curve first.
   */
  transformBy(transform: Transform): Ellipse {
    if (!checkTransform(transform).isAffine()) {
      const message = 'An Ellipse needs an affine transform, but was given a perspective; make it a Curve first';
      throw new GrafportError('unsupported', message);
    }
    const [a, b, c, d] = transform.toAffine();
    const center = transform.transformPoint(this.center);
    if (a === d && b === -c) {
      const scale = norm(a, b);
      const rotation = b === 0 && a > 0 ? this.rotation : (this.rotation + angleOf(a, b)) % 360;
      return new Ellipse(center, this.radiusX * scale, this.radiusY * scale, rotation);
    }
    const [u, v] = semiAxesOf(this).map(({ x, y }) => new Point(a * x + c * y, b * x + d * y));
    return fromSemiAxes(center, ...principalAxes(u, v));
  }

  /** The centre's coordinates, the two radii and the rotation. */
  toState(): State {
    return [this.center.x, this.center.y, this.radiusX, this.radiusY, this.rotation];
  }
}

/** The vectors from the centre to the points at 0 and 90 degrees. */
function semiAxesOf({ radiusX, radiusY, rotation }: Ellipse): [Point, Point] {
  const [cos, sin] = cosSin(rotation);
  return [new Point(radiusX * cos, radiusX * sin), new Point(-radiusY * sin, radiusY * cos)];
}

/** The perpendicular semi-axes of the ellipse u·cos t + v·sin t, the first within 45 degrees of t = 0. */
function principalAxes(u: Point, v: Point): [Point, Point] {
  const scale = unitScale(Math.max(u.length(), v.length()));
  const [p, q] = [u.multiply(scale), v.multiply(scale)];
  // On a circle any axes will do, and rounding alone would choose them.
  if (Math.abs(p.dot(q)) <= 4 * Number.EPSILON * p.length() * q.length()) return [u, v];
  const t = Math.atan((2 * p.dot(q)) / (p.dot(p) - q.dot(q))) / 2;
  const [cos, sin] = [Math.cos(t), Math.sin(t)];
  return [u.multiply(cos).add(v.multiply(sin)), v.multiply(cos).subtract(u.multiply(sin))];
}

function fromSemiAxes(center: Point, u: Point, v: Point): Ellipse {
  const [radiusX, radiusY] = [u.length(), v.length()];
  if (radiusX >= radiusY) return new Ellipse(center, radiusX, radiusY, u.angle());
  // The direction of a very short axis is mostly rounding, so take it from the long one.
  const across = new Point(v.y, -v.x);
  const xAxis = across.normalize().dot(u) < 0 ? across.negate() : across;
  return new Ellipse(center, radiusX, radiusY, xAxis.angle());
}

import { checkFinite, checkPositive, invalidArgument } from '@grafport/core/internal';
import type { Ellipse } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import {
  Box3,
  Point3,
  RationalPoint3,
  type Line3,
  type Polyline3,
  type Transform3,
  type Point3Like,
  type Point3List,
} from '@grafport/geometry-3d';
import { adoptPolyline3, coordinatesOf3 } from '@grafport/geometry-3d/internal';
import { BaseCurve } from './base-curve.js';
import { checkCurve, type CurveCheck } from './check-curve.js';
import {
  bezierSpline,
  blankSpline,
  checkType,
  fittedSpline,
  interpolatingSpline,
  readInit,
  type CurveInit,
  type InterpolateOptions,
} from './curve-init.js';
import { Curve } from './curve.js';
import { transform as transformSpline, withDimension } from './kernel/edit/transform.js';
import type { KnotScheme } from './kernel/spline/knots.js';
import { polylineSpline } from './kernel/spline/primitives.js';
import { Spline } from './kernel/spline/spline.js';
import { normalOf, planeOf, type CurvePlane } from './plane-of-curve.js';
import type { Space } from './space.js';

interface Space3Types {
  point: Point3;
  pointLike: Point3Like;
  rationalPoint: RationalPoint3;
  polyline: Polyline3;
  box: Box3;
}

const SPACE: Space<Space3Types> = {
  point: (x, y, z) => new Point3(x, y, z),
  rationalPoint: (x, y, z, w) => new RationalPoint3(x, y, z, w),
  polyline: adoptPolyline3,
  box: (extremes) =>
    new Box3(new Point3(extremes[0], extremes[1], extremes[2]), new Point3(extremes[3], extremes[4], extremes[5])),
  curve: (spline) => new Curve3(spline),
};

/**
 * An immutable NURBS curve in space: the counterpart of {@link Curve}.
 *
 * ```ts
 * const ramp = Curve3.interpolate([[0, 0, 0], [10, 0, 1], [10, 10, 2]]);
 * ramp.bounds().max.z; // 2
 * ```
 */
export class Curve3 extends BaseCurve<Space3Types> {
  /** The curve without control points. */
  static readonly EMPTY: Curve3 = /* @__PURE__ */ new Curve3(/* @__PURE__ */ Spline.empty(3));

  /** @throws The first of the errors that {@link Curve3.check} lists. */
  constructor(init: CurveInit<Point3List>);
  /** @internal */
  constructor(spline: Spline);
  constructor(init: CurveInit<Point3List> | Spline) {
    super(init instanceof Spline ? init : readInit(init, 3));
  }

  /** Lists what the constructor would refuse in `init`, and what it would accept but may be a mistake. */
  static check(init: CurveInit<Point3List>): CurveCheck {
    return checkCurve(init, 3);
  }

  /** The Bézier with these 2 to 32 control points. */
  static bezier(...points: Point3Like[]): Curve3 {
    return new Curve3(bezierSpline(3, points));
  }

  /** {@link Curve.arc} in the plane z = 0. */
  static arc(ellipse: Ellipse, fromAngle: number, toAngle: number): Curve3 {
    return Curve3.fromCurve(Curve.arc(ellipse, fromAngle, toAngle));
  }

  /** A line as a curve of order 2. */
  static fromLine(line: Line3): Curve3 {
    checkType('line', line, 'Line3');
    const { start, end } = line;
    return new Curve3(polylineSpline(3, [start.x, start.y, start.z, end.x, end.y, end.z], false));
  }

  /** A polyline as a curve of order 2, with parameters from 0 to 1. */
  static fromPolyline(polyline: Polyline3): Curve3 {
    checkType('polyline', polyline, 'Polyline3');
    return new Curve3(polylineSpline(3, coordinatesOf3(polyline), false));
  }

  /** A plane curve, placed at height `z`. */
  static fromCurve(curve: Curve, z = 0): Curve3 {
    return new Curve3(withDimension(Curve3.splineOf('curve', curve, 2), 3, checkFinite('z', z)));
  }

  /** A curve whose `count` control points are all at the origin. */
  static blank(order: number, count: number, knots?: ArrayLike<number> | KnotScheme): Curve3 {
    return new Curve3(blankSpline(3, order, count, knots));
  }

  /** {@link Curve.interpolate} in space. */
  static interpolate(points: Point3List, options: InterpolateOptions<Point3Like> = {}): Curve3 {
    return new Curve3(interpolatingSpline(3, points, options));
  }

  /** {@link Curve.fit} in space. */
  static fit(points: Point3List, tolerance: number): Curve3 {
    return new Curve3(fittedSpline(3, points, tolerance));
  }

  /** {@link Curve.makeCompatible} in space. */
  static makeCompatible(a: Curve3, b: Curve3): [Curve3, Curve3] {
    return checkType('a', a, 'Curve3').compatibleWith(checkType('b', b, 'Curve3'));
  }

  /** Its name in a stream. */
  get typeId(): 'grafport.Curve3' {
    return 'grafport.Curve3';
  }

  /** @internal */
  protected get space(): Space<Space3Types> {
    return SPACE;
  }

  /**
   * The exact image of the curve, under perspective too.
   *
   * @throws `out-of-range` if the curve meets the plane that a perspective sends to infinity.
   */
  transformBy(transform: Transform3): Curve3 {
    checkType('transform', transform, 'Transform3');
    return this.derive(transformSpline(this.spline, matrixOf(transform)));
  }

  /**
   * {@link Curve.toArcs} for a flat curve, in whichever plane it lies.
   *
   * @throws `unsupported` if the curve is not flat, to half of the tolerance.
   */
  toArcs(tolerance: number): Curve3 {
    checkPositive('tolerance', tolerance);
    if (this.isEmpty()) return this;
    const points = this.points();
    const plane = planeOf(points, normalOf(points), tolerance, 'toArcs needs a curve that lies in a plane');
    return this.#editedIn(plane, (flat) => flat.toArcs(tolerance - plane.deviation));
  }

  /**
   * {@link Curve.offset} for a flat curve. A positive `distance` is to the left, seen from where `normal` points.
   *
   * @throws `unsupported` if the curve is not in a plane at right angles to `normal`, to half of the tolerance.
   */
  offset(distance: number, tolerance: number, normal: Point3Like = [0, 0, 1]): Curve3 {
    checkFinite('distance', distance);
    checkPositive('tolerance', tolerance);
    const up = Point3.from(normal);
    if (!(up.length() > 0 && up.length() < Infinity)) throw invalidArgument('normal', 'a direction', normal);
    if (this.isEmpty()) return this;
    const need = 'offset needs a curve that lies in a plane at right angles to `normal`';
    const plane = planeOf(this.points(), up.normalize(), tolerance, need);
    return this.#editedIn(plane, (flat) => flat.offset(distance, tolerance - plane.deviation));
  }

  #editedIn({ placement }: CurvePlane, edit: (flat: Curve) => Curve): Curve3 {
    return Curve3.fromCurve(edit(this.transformBy(placement.invert()).toCurve())).transformBy(placement);
  }

  /** The curve seen from above: the same without z. */
  toCurve(): Curve {
    return new Curve(withDimension(this.spline, 2));
  }
}

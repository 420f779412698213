import { checkFinite, checkPositive } from '@grafport/core/internal';
import {
  Point,
  Polyline,
  RationalPoint,
  Rect,
  type Ellipse,
  type Line,
  type Polygon,
  type Transform,
  type PointLike,
  type PointList,
} from '@grafport/geometry-2d';
import { adoptPolyline, coordinatesOf, matrixOf } from '@grafport/geometry-2d/internal';
import { BaseCurve } from './base-curve.js';
import { checkCurve, type CurveCheck } from './check-curve.js';
import {
  bezierSpline,
  blankSpline,
  checkRepresentable,
  checkType,
  fittedSpline,
  interpolatingSpline,
  readInit,
  type CurveInit,
  type InterpolateOptions,
} from './curve-init.js';
import { toArcs } from './kernel/arcs/to-arcs.js';
import { trace } from './kernel/draw/trace.js';
import { transform as transformSpline } from './kernel/edit/transform.js';
import { offset } from './kernel/offset/offset.js';
import type { KnotScheme } from './kernel/spline/knots.js';
import { arcSpline, polylineSpline } from './kernel/spline/primitives.js';
import { Spline } from './kernel/spline/spline.js';
import type { PathSink } from './path-sink.js';
import type { Space } from './space.js';

interface PlaneTypes {
  point: Point;
  pointLike: PointLike;
  rationalPoint: RationalPoint;
  polyline: Polyline;
  box: Rect;
}

const PLANE: Space<PlaneTypes> = {
  point: (x, y) => new Point(x, y),
  rationalPoint: (x, y, _z, w) => new RationalPoint(x, y, w),
  polyline: adoptPolyline,
  box: (extremes) => new Rect(extremes[0], extremes[1], extremes[3], extremes[4]),
  curve: (spline) => new Curve(spline),
};

/**
 * An immutable NURBS curve in the plane. It holds lines, arcs, ellipses and Béziers exactly.
 *
 * ```ts
 * const curve = new Curve({ degree: 2, points: [[1, 0], [1, 1], [0, 1]], weights: [1, Math.SQRT1_2, 1] });
 * curve.arcLength(); // π / 2
 * ```
 */
export class Curve extends BaseCurve<PlaneTypes> {
  /** The curve without control points. */
  static readonly EMPTY: Curve = /* @__PURE__ */ new Curve(/* @__PURE__ */ Spline.empty(2));

  /** @throws The first of the errors that {@link Curve.check} lists. */
  constructor(init: CurveInit<PointList>);
  /** @internal */
  constructor(spline: Spline);
  constructor(init: CurveInit<PointList> | Spline) {
    super(init instanceof Spline ? init : readInit(init, 2));
  }

  /** Lists what the constructor would refuse in `init`, and what it would accept but may be a mistake. */
  static check(init: CurveInit<PointList>): CurveCheck {
    return checkCurve(init, 2);
  }

  /** The Bézier with these 2 to 32 control points. */
  static bezier(...points: PointLike[]): Curve {
    return new Curve(bezierSpline(2, points));
  }

  /**
   * An exact arc, between parametric angles in degrees that grow from the ellipse's +x towards its +y.
   * A `toAngle` below `fromAngle` wraps around. A difference of 360 or more gives the whole ellipse, closed.
   */
  static arc(ellipse: Ellipse, fromAngle: number, toAngle: number): Curve {
    checkType('ellipse', ellipse, 'Ellipse');
    const arc = arcSpline(ellipse, checkFinite('fromAngle', fromAngle), checkFinite('toAngle', toAngle));
    return new Curve(checkRepresentable(arc));
  }

  /** A line as a curve of order 2. */
  static fromLine(line: Line): Curve {
    checkType('line', line, 'Line');
    const { start, end } = line;
    return new Curve(polylineSpline(2, [start.x, start.y, end.x, end.y], false));
  }

  /** A polyline as a curve of order 2, with parameters from 0 to 1. A polygon gives a closed curve. */
  static fromPolyline(polyline: Polyline | Polygon): Curve {
    const closed = checkType('polyline', polyline, 'Polyline', 'Polygon').typeId === 'grafport.Polygon';
    return new Curve(polylineSpline(2, coordinatesOf(polyline), closed));
  }

  /** A curve whose `count` control points are all at the origin. */
  static blank(order: number, count: number, knots?: ArrayLike<number> | KnotScheme): Curve {
    return new Curve(blankSpline(2, order, count, knots));
  }

  /**
   * The smooth (C²) cubic through two or more points, as AutoCAD makes it from fit points.
   *
   * Its parameter is the distance along the chords, with a knot at each point. An end without a tangent has no
   * curvature. A point that repeats the one before it counts once.
   */
  static interpolate(points: PointList, options: InterpolateOptions<PointLike> = {}): Curve {
    return new Curve(interpolatingSpline(2, points, options));
  }

  /**
   * A cubic with few control points, on the range 0 to 1, that is within `tolerance` of the polyline through two or
   * more points, both ways. It keeps the ends and corners, and is closed if the last point repeats the first.
   * Noise below the tolerance is smoothed away. For a smooth curve through sparse points, use {@link Curve.interpolate}.
   */
  static fit(points: PointList, tolerance: number): Curve {
    return new Curve(fittedSpline(2, points, tolerance));
  }

  /**
   * The same two shapes with one order and one knot vector, so that their control points correspond.
   * The parameters of `b` are mapped linearly onto the range of `a`.
   */
  static makeCompatible(a: Curve, b: Curve): [Curve, Curve] {
    return checkType('a', a, 'Curve').compatibleWith(checkType('b', b, 'Curve'));
  }

  /** Its name in a stream. */
  get typeId(): 'grafport.Curve' {
    return 'grafport.Curve';
  }

  /** @internal */
  protected get space(): Space<PlaneTypes> {
    return PLANE;
  }

  /**
   * The exact image of the curve, under perspective too.
   *
   * @throws `out-of-range` if the curve meets the horizon of a perspective.
   */
  transformBy(transform: Transform): Curve {
    checkType('transform', transform, 'Transform');
    return this.derive(transformSpline(this.spline, matrixOf(transform)));
  }

  /**
   * A chain of lines and circular arcs, on the range 0 to 1, that is within `tolerance` of this curve both ways.
   * Lines and circular arcs stay exact. Corners, breaks, smooth joints and `closed` are kept.
   *
   * @throws `limit` if the tolerance is too fine for the coordinates.
   */
  toArcs(tolerance: number): Curve {
    return this.computed(toArcs(this.spline, checkPositive('tolerance', tolerance)));
  }

  /**
   * The parallel curve at `distance`, to the left with y up if that is positive, as lines and circular arcs.
   *
   * It is within `tolerance` of the true parallel; lines and circular arcs stay exact. Outer corners and cusps get
   * round joins, and inner corners are trimmed. Loops may remain where the distance exceeds the radius of curvature,
   * or half the width of the shape, and a shape that is too narrow turns inside out. For a whole shape, which may
   * split or vanish, use `offsetArea` of `@grafport/areas`.
   *
   * @throws `limit` if the tolerance is too fine for the coordinates.
   */
  offset(distance: number, tolerance: number): Curve {
    return this.computed(offset(this.spline, checkFinite('distance', distance), checkPositive('tolerance', tolerance)));
  }

  /**
   * Sends the curve to `sink`, each span in its simplest exact form, with a `moveTo` at the start and after each gap.
   * A closed curve ends in `closePath`, unless it has a gap or its ends are over 1e-4 of its size apart.
   */
  trace(sink: PathSink): void {
    trace(this.spline, sink);
  }
}

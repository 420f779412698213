import { invalidArgument, PEEK_STATE } from '@grafport/core/internal';
import { Curve, Curve3, Loop, type PathSink } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, type FillRule, type Transform } from '@grafport/geometry-2d';
import { coordinatesOf } from '@grafport/geometry-2d/internal';
import { Line3, Polyline3 } from '@grafport/geometry-3d';

/** What a `Shape` can hold. */
export type Geometry = Line | Rect | Ellipse | Polyline | Polygon | Curve | Loop;

/** What a `Shape3` can hold. */
export type Geometry3 = Line3 | Polyline3 | Curve3;

const SPATIAL = [Curve3, Line3, Polyline3];

export function isGeometry(value: unknown): value is Geometry {
  // Written out, since `instanceof` is quick only where the class is always the same.
  return (
    value instanceof Curve ||
    value instanceof Line ||
    value instanceof Polyline ||
    value instanceof Polygon ||
    value instanceof Loop ||
    value instanceof Ellipse ||
    value instanceof Rect
  );
}

export function checkGeometry(geometry: unknown): void {
  if (isGeometry(geometry)) return;
  throw invalidArgument('A Shape’s geometry', 'a Line, Rect, Ellipse, Polyline, Polygon, Curve or Loop', geometry);
}

export function isGeometry3(value: unknown): value is Geometry3 {
  for (const type of SPATIAL) if (value instanceof type) return true;
  return false;
}

export function checkGeometry3(geometry: unknown): void {
  if (isGeometry3(geometry)) return;
  throw invalidArgument('A Shape3’s geometry', 'a Line3, Polyline3 or Curve3', geometry);
}

/** Sends the exact outline of any geometry to `sink`. */
export function traceGeometry(geometry: Geometry, sink: PathSink): void {
  if (geometry instanceof Curve || geometry instanceof Loop) {
    geometry.trace(sink);
  } else if (geometry instanceof Line) {
    sink.moveTo(geometry.start.x, geometry.start.y);
    sink.lineTo(geometry.end.x, geometry.end.y);
  } else if (geometry instanceof Ellipse) {
    Curve.arc(geometry, 0, 360).trace(sink);
  } else {
    traceVertices(geometry instanceof Rect ? Polygon.fromRect(geometry) : geometry, sink);
  }
}

function traceVertices(geometry: Polyline | Polygon, sink: PathSink): void {
  const xy = coordinatesOf(geometry);
  if (xy.length === 0) return;
  sink.moveTo(xy[0], xy[1]);
  for (let i = 2; i < xy.length; i += 2) sink.lineTo(xy[i], xy[i + 1]);
  if (geometry instanceof Polygon) sink.closePath();
}

/** The x and y of the corners, not copied, if the geometry is one run of straight lines that holds them as such. */
export function cornersOf(geometry: Geometry): readonly number[] | undefined {
  if (geometry instanceof Polygon || geometry instanceof Polyline) return coordinatesOf(geometry);
  if (!(geometry instanceof Curve) || geometry.order !== 2) return undefined;
  const { points, knots } = geometry[PEEK_STATE]() as Record<'points' | 'knots', readonly number[]>;
  // A repeated knot is a gap.
  for (let i = 2; i < knots.length - 1; i++) if (knots[i] === knots[i - 1]) return undefined;
  return points;
}

/** The rule that decides what is inside a geometry. One that states none is filled even-odd. */
export function fillRuleOf(geometry: Geometry): FillRule {
  return geometry instanceof Polygon || geometry instanceof Loop ? geometry.fillRule : 'even-odd';
}

export function isEmptyGeometry(geometry: Geometry | Geometry3): boolean {
  if (geometry instanceof Loop) return geometry.curves.every((curve) => curve.isEmpty());
  if (geometry instanceof Curve || geometry instanceof Curve3) return geometry.isEmpty();
  return 'numberOfPoints' in geometry && geometry.numberOfPoints === 0;
}

export function flatCurvesOf(geometry: Geometry): readonly Curve[] {
  if (geometry instanceof Curve) return [geometry];
  if (geometry instanceof Loop) return geometry.curves;
  if (geometry instanceof Line) return [Curve.fromLine(geometry)];
  if (geometry instanceof Ellipse) return [Curve.arc(geometry, 0, 360)];
  const vertices = geometry instanceof Rect ? Polygon.fromRect(geometry) : geometry;
  return vertices.numberOfPoints < 2 ? [] : [Curve.fromPolyline(vertices)];
}

export function curveOf3(geometry: Geometry3): Curve3 {
  if (geometry instanceof Curve3) return geometry;
  if (geometry instanceof Line3) return Curve3.fromLine(geometry);
  return geometry.numberOfPoints < 2 ? Curve3.EMPTY : Curve3.fromPolyline(geometry);
}

export function boundsOf(geometry: Geometry): Rect {
  return geometry instanceof Rect ? geometry.orderPoints() : geometry.bounds();
}

/** Whether the transform takes rects to rects, so that it takes tight bounds to tight bounds. */
export function keepsAxes(transform: Transform): boolean {
  if (!transform.isAffine()) return false;
  const [a, b, c, d] = transform.toAffine();
  return (b === 0 && c === 0) || (a === 0 && d === 0);
}

/** The exact image. A rect that turns becomes a polygon, and an ellipse in perspective a curve. */
export function transformGeometry(geometry: Geometry, transform: Transform): Geometry {
  if (geometry instanceof Rect) {
    return keepsAxes(transform) ? transform.transformRect(geometry) : Polygon.fromRect(geometry).transformBy(transform);
  }
  if (geometry instanceof Ellipse && !transform.isAffine()) return Curve.arc(geometry, 0, 360).transformBy(transform);
  return geometry.transformBy(transform);
}

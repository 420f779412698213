import { Curve, Curve3, Loop, type ArcSegment } from '@grafport/curves';
import type { Point } from '@grafport/geometry-2d';
import type { AnyTransform, Geometry, Geometry3, Role } from '@grafport/graphics';
import type { ArcEdge, Boundary, Edge, HatchFigure } from '../document.js';
import { bulgedPolyline, runsOf } from './outlines.js';
import { lift, planeOf, UP, worldToObject } from './planes.js';
import { splineOf } from './splines.js';

/** How far the straight edges of a letter may stray, as a share of the outline's width or height, whichever is more. */
const LETTER_TOLERANCE = 1 / 5000;

/** The solid hatches that fill the transformed geometry, or undefined if it lies in no plane. */
export function hatchesOf(
  geometry: Geometry | Geometry3,
  transform: AnyTransform,
  role: Role,
): HatchFigure[] | undefined {
  const runs = runsOf(geometry, transform).filter((run) => run.numberOfPoints > 2);
  if (runs.length === 0) return [];
  const isFlat = runs.every((run) => run instanceof Curve);
  const plane = isFlat ? { normal: UP, elevation: 0 } : planeOf(runs.flatMap((run) => run.points().map(lift)));
  if (!plane) return undefined;
  const curves = runs.map((run) =>
    run instanceof Curve3 ? run.transformBy(worldToObject(plane.normal)).toCurve() : run,
  );
  // LibreCAD and Inkscape skip edges that are splines, which would leave text unreadable.
  const curvedBoundary = role === 'hatch' ? exactBoundary : straightBoundary;
  const boundaries = curves.map((curve) => bulgedPolyline(curve, curve.segments()) ?? curvedBoundary(curve));
  const isUnion = geometry instanceof Loop && geometry.fillRule === 'nonzero' && allTurnOneWay(curves);
  // A hatch is even-odd, which would leave holes where the parts of a union overlap.
  const sets = isUnion ? boundaries.map((boundary) => [boundary]) : [boundaries];
  return sets.map((set) => ({ type: 'hatch', boundaries: set, ...plane }));
}

function allTurnOneWay(curves: readonly Curve[]): boolean {
  const areas = curves.map((curve) => new Loop([curve]).signedArea());
  return areas.every((area) => area >= 0) || areas.every((area) => area <= 0);
}

function straightBoundary(curve: Curve): Boundary {
  const { width, height } = curve.bounds();
  const tolerance = LETTER_TOLERANCE * Math.max(width, height);
  const points = tolerance > 0 ? curve.flatten(tolerance).flatMap((run) => run.points()) : curve.points();
  const corners = points.filter((point, at) => at === 0 || !point.equals(points[at - 1]));
  if (corners.length > 1 && corners[0].equals(corners.at(-1))) corners.pop();
  const coordinates = corners.flatMap(({ x, y }) => [x, y]);
  return { type: 'polyline', coordinates, bulges: [], closed: true, elevation: 0, normal: UP };
}

/** LibreCAD misreads a clockwise edge of an ellipse, and an even-odd fill is the same either way round. */
function withAnticlockwiseEllipses(curve: Curve): Curve {
  const ellipses = curve.segments().filter((part) => part.kind === 'arc' && part.radiusX !== part.radiusY);
  const isClockwise = ellipses.length > 0 && ellipses.every((part) => part.kind === 'arc' && part.sweep < 0);
  return isClockwise ? curve.reverseDirection() : curve;
}

function exactBoundary(outline: Curve): Boundary {
  const curve = withAnticlockwiseEllipses(outline);
  const segments = curve.segments();
  const edges = segments.map((segment): Edge => {
    if (segment.kind === 'line') return { type: 'line', start: lift(segment.start), end: lift(segment.end) };
    return segment.kind === 'arc' ? arcEdge(segment) : splineOf(segment.curve);
  });
  const { start } = segments[0];
  const { end } = segments[segments.length - 1];
  if (!curve.closed && !end.equals(start)) edges.push({ type: 'line', start: lift(end), end: lift(start) });
  return { type: 'edges', edges };
}

function arcEdge({ center, xAxis, radiusX, radiusY, startAngle, sweep }: ArcSegment<Point>): ArcEdge {
  return { type: 'arc', center, major: xAxis.multiply(radiusX), ratio: radiusY / radiusX, from: startAngle, sweep };
}

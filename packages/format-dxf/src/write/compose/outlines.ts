import { Curve, type Curve3, type ArcSegment, type Segment } from '@grafport/curves';
import { Ellipse, Line, Point, Polygon, Polyline, Transform } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import { curvesOf, splitAtGaps, toEdges, toLinesAndArcs } from '@grafport/graphics';
import type { AnyTransform, Geometry, Geometry3, Graphic } from '@grafport/graphics';
import type { Outline, PolylineFigure } from '../document.js';
import { angleInPlane, lift, normalAlong, planeOf, toObject, UP } from './planes.js';
import { needsNurbs, smoothSplines, wholeSpline } from './splines.js';

/** A curve of the plane or of space. */
export type AnyCurve = Curve | Curve3;

type AnySegment = Segment<Point | Point3, AnyCurve>;

/** AutoCAD refuses a thinner ellipse. */
const LEAST_RATIO = 1e-6;

/** In degrees. Nearer than this to no turn or a whole one, two angles no longer say where an arc's ends are. */
const LEAST_SWEEP = 1e-4;

/** Radii that differ by this share differ by rounding. */
const SAME_RADIUS = 1e-14;

/** The kind of entity that a file held. */
type StoredType = 'spline' | 'polyline';

/** The entity that a shape's source asks for. */
export function storedTypeOf({ source }: Graphic): StoredType | undefined {
  if (source?.type === 'spline') return 'spline';
  return source?.type === 'polyline' ? 'polyline' : undefined;
}

/** What decides between the entities that could hold a curve. */
export interface OutlineChoices {
  readonly stored: StoredType | undefined;
  /** If set, lines and arcs within this distance stand for splines and ellipses. */
  readonly arcTolerance: number | undefined;
  /** Dashes start again with each entity, so a dashed path stays one where it can. */
  readonly isDashed?: boolean;
}

/** The simplest entities for the transformed geometry: one for each unbroken run, or a chain if it mixes kinds of curve. */
export function outlinesOf(
  geometry: Geometry | Geometry3,
  transform: AnyTransform,
  { stored, arcTolerance, isDashed }: OutlineChoices,
): Outline[] {
  const isAllowed = ({ type }: Outline) => arcTolerance === undefined || (type !== 'spline' && type !== 'ellipse');
  if (transform instanceof Transform && transform.isAffine()) {
    const direct = directOutline(geometry, transform);
    if (direct && isAllowed(direct) && !(stored === 'polyline' && direct.type === 'line')) return [direct];
  }
  return runsOf(geometry, transform).flatMap((run) => {
    const simple = simpleOutline(run, stored);
    if (simple && isAllowed(simple)) return simple;
    if (arcTolerance !== undefined) return approximate(run, arcTolerance);
    if (stored === 'spline') return wholeSpline(run);
    const whole = isDashed ? wholeSpline(run) : undefined;
    return whole && !needsNurbs(whole) ? whole : chainOf(run);
  });
}

/** Lines and arcs that share no plane, or that rounding has made unrecognisable, become straight edges. */
function approximate(curve: AnyCurve, tolerance: number): Outline {
  const arcs = toLinesAndArcs(curve, tolerance);
  const segments: AnySegment[] = arcs.segments();
  const polyline = arcs.degree > 1 && segments.length > 0 && bulgedPolyline(arcs, segments);
  return polyline || straightOutline(arcs.degree > 1 ? toEdges(curve, tolerance) : arcs, 'polyline');
}

/** The geometry that needs no recognising, and so keeps its very numbers. */
function directOutline(geometry: Geometry | Geometry3, transform: Transform): Outline | undefined {
  const place = <G extends { transformBy(transform: Transform): G }>(flat: G) =>
    transform === Transform.IDENTITY ? flat : flat.transformBy(transform);
  if (geometry instanceof Line) {
    const { start, end } = place(geometry);
    return { type: 'line', start: lift(start), end: lift(end) };
  }
  if ((geometry instanceof Polyline || geometry instanceof Polygon) && geometry.numberOfPoints >= 2) {
    const coordinates = place<Polyline | Polygon>(geometry).coordinates();
    return { type: 'polyline', coordinates, bulges: [], closed: geometry instanceof Polygon, elevation: 0, normal: UP };
  }
  return geometry instanceof Ellipse ? wholeEllipse(place(geometry)) : undefined;
}

function wholeEllipse({ center, radiusX, radiusY, rotation }: Ellipse): Outline | undefined {
  const radius = Math.max(radiusX, radiusY);
  const ratio = Math.min(radiusX, radiusY) / radius;
  if (!(ratio >= LEAST_RATIO)) return undefined;
  if (ratio >= 1 - SAME_RADIUS) return { type: 'circle', center: lift(center), radius, normal: UP };
  const major = lift(Point.fromPolar(radiusX > radiusY ? rotation : rotation + 90, radius));
  return { type: 'ellipse', center: lift(center), major, ratio, from: 0, sweep: 360, normal: UP };
}

/** The transformed geometry as curves without gaps. */
export function runsOf(geometry: Geometry | Geometry3, transform: AnyTransform): AnyCurve[] {
  return curvesOf(geometry, transform).flatMap(splitAtGaps);
}

/** The one entity other than a spline that holds the curve, if there is one. */
function simpleOutline(curve: AnyCurve, stored: StoredType | undefined): Outline | undefined {
  if (curve.degree > 2 || stored === 'spline') return undefined;
  if (curve.degree === 1) return straightOutline(curve, stored);
  const segments: AnySegment[] = curve.segments();
  const [first] = segments;
  const isOneArc = segments.length === 1 && first.kind === 'arc' && stored !== 'polyline';
  return (isOneArc ? conicOf(first) : undefined) ?? bulgedPolyline(curve, segments);
}

/** Entities that meet end to end: a polyline for each stretch of lines and circular arcs, ellipses, and splines. */
function chainOf(curve: AnyCurve): Outline[] {
  const stretches: AnySegment[][] = [];
  for (const segment of curve.segments()) {
    const last = stretches.at(-1);
    if (last && isLineOrCircular(last[0]) && isLineOrCircular(segment)) last.push(segment);
    else stretches.push([segment]);
  }
  if (stretches.length === 0) return [wholeSpline(curve)];
  return stretches.flatMap((stretch): Outline | Outline[] => {
    const [first] = stretch;
    const part = stretches.length === 1 ? curve : curve.section(first.from, stretch[stretch.length - 1].to);
    if (first.kind === 'spline') return smoothSplines(part);
    const asOne = stretch.length === 1 ? entityOf(first) : undefined;
    return asOne ?? bulgedPolyline(part, stretch) ?? stretch.flatMap((one) => entityOf(one) ?? splinesFor(one));
  });

  function splinesFor({ from, to }: AnySegment): Outline[] {
    return smoothSplines(curve.section(from, to));
  }
}

function entityOf(segment: AnySegment): Outline | undefined {
  if (segment.kind === 'line') return { type: 'line', start: lift(segment.start), end: lift(segment.end) };
  return segment.kind === 'arc' ? conicOf(segment) : undefined;
}

function straightOutline(curve: AnyCurve, stored: StoredType | undefined): Outline {
  const { closed } = curve;
  const points = curve.points().map(lift);
  if (points.length === 2 && !closed && !stored) return { type: 'line', start: points[0], end: points[1] };
  if (closed && points.length > 2 && points[0].equals(points.at(-1))) points.pop();
  const elevation = points[0].z;
  if (points.some(({ z }) => z !== elevation)) return { type: 'polyline3', points, closed };
  return { type: 'polyline', coordinates: planeCoordinates(points), bulges: [], closed, elevation, normal: UP };
}

function planeCoordinates(points: readonly Point3[]): number[] {
  const coordinates = [];
  for (const { x, y } of points) coordinates.push(x, y);
  return coordinates;
}

/** DXF's arcs run anticlockwise, so one that does not is reversed: programs misread an extrusion that points down. */
function conicOf(arc: ArcSegment<Point | Point3>): Outline | undefined {
  const sweep = Math.abs(arc.sweep);
  const ratio = arc.radiusY / arc.radiusX;
  if (ratio < LEAST_RATIO || sweep < LEAST_SWEEP || (sweep < 360 && sweep > 360 - LEAST_SWEEP)) return undefined;
  const xAxis = lift(arc.xAxis);
  const normal = normalAlong(xAxis.cross(lift(arc.yAxis)));
  const from = Math.min(arc.startAngle, arc.endAngle);
  if (ratio < 1) {
    return {
      type: 'ellipse',
      center: lift(arc.center),
      major: xAxis.multiply(arc.radiusX),
      ratio,
      from,
      sweep,
      normal,
    };
  }
  const circle = { center: toObject(normal, [lift(arc.center)])[0], radius: arc.radiusX, normal };
  if (sweep === 360) return { type: 'circle', ...circle };
  return { type: 'arc', ...circle, from: from + angleInPlane(normal, xAxis), sweep };
}

/** The curve as one polyline, if it is all lines and circular arcs in one plane. */
export function bulgedPolyline(curve: AnyCurve, segments: readonly AnySegment[]): PolylineFigure | undefined {
  if (!segments.every(isLineOrCircular)) return undefined;
  const plane = curve instanceof Curve ? { normal: UP, elevation: 0 } : planeOf(curve.points());
  if (!plane) return undefined;
  const points: Point3[] = [];
  const bulges: number[] = [];
  for (const segment of segments) {
    points.push(lift(segment.start));
    if (segment.kind !== 'arc') {
      bulges.push(0);
      continue;
    }
    const sense = Math.sign(lift(segment.xAxis).cross(lift(segment.yAxis)).dot(plane.normal));
    // The bulge grows without bound towards a whole turn, so a long arc is halved.
    const parts = Math.abs(segment.sweep) > 350 ? 2 : 1;
    const bulge = bulgeOf((sense * segment.sweep) / parts);
    bulges.push(bulge);
    if (parts === 1) continue;
    const { x, y } = Point.fromPolar(segment.startAngle + segment.sweep / 2, segment.radiusX);
    points.push(lift(segment.center).add(lift(segment.xAxis).multiply(x)).add(lift(segment.yAxis).multiply(y)));
    bulges.push(bulge);
  }
  if (!curve.closed || points.length === 1) {
    points.push(lift(segments[segments.length - 1].end));
    bulges.push(0);
  }
  const coordinates = planeCoordinates(toObject(plane.normal, points));
  return { type: 'polyline', coordinates, bulges, closed: curve.closed, ...plane };
}

function isLineOrCircular(part: AnySegment): boolean {
  return part.kind === 'line' || (part.kind === 'arc' && part.radiusX === part.radiusY);
}

function bulgeOf(sweep: number): number {
  return Math.abs(sweep) === 180 ? Math.sign(sweep) : Math.tan((sweep * Math.PI) / 720);
}

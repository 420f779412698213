import type { Work } from '@grafport/core';
import { Curve, CurveBuilder, type PathSink } from '@grafport/curves';
import { Ellipse, Line, Point, Polygon, Transform } from '@grafport/geometry-2d';
import { arcOf } from '../entities/conics.js';
import { bulgedOutline, VERTICES_IN_BATCH } from '../entities/outline.js';
import { asPointList, withoutZ } from '../entities/points.js';
import { completeSpline } from '../entities/spline-knots.js';
import { EntityFault } from '../fault.js';
import type { TagRun } from './tag-run.js';

const IS_POLYLINE = 2;
/** A millisecond or two of work on paths or edges. */
const CURVES_IN_BATCH = 128;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** One closed outline of a hatch. */
export interface BoundaryPath {
  readonly curve: Curve;
  readonly flags: number;
}

/** The outlines of a HATCH, which end at its style. No count that the record states is trusted. */
export function* readBoundary(tags: TagRun): Work<BoundaryPath[]> {
  const paths: BoundaryPath[] = [];
  tags.skipTo(91, 92);
  while (tags.skipTo(92, 75, 76, 78, 98) === 92) {
    const flags = tags.take(92);
    const curve = yield* flags & IS_POLYLINE ? readPolylinePath(tags) : readEdgePath(tags);
    if (curve && paths.push({ curve, flags }) % CURVES_IN_BATCH === 0) yield;
  }
  return paths;
}

function* readPolylinePath(tags: TagRun): Work<Curve | undefined> {
  tags.takeFields(72, 73, 93);
  const coordinates: number[] = [];
  const bulges: number[] = [];
  while (tags.peek() === 10) {
    coordinates.push(tags.take(10), tags.take(20));
    tags.take(30, 0);
    if (bulges.push(tags.take(42, 0)) % VERTICES_IN_BATCH === 0) yield;
  }
  if (bulges.length < 2) return undefined;
  const bulged = yield* bulgedOutline({ coordinates, bulges, closed: true });
  return bulged ?? Curve.fromPolyline(Polygon.fromCoordinates(coordinates));
}

function* readEdgePath(tags: TagRun): Work<Curve | undefined> {
  tags.take(93, 0);
  const edges: Curve[] = [];
  while (tags.peek() === 72) {
    const edge = readEdge(tags);
    if (edge && edges.push(edge) % CURVES_IN_BATCH === 0) yield;
  }
  return edges.length > 0 ? yield* chain(edges) : undefined;
}

/** Undefined for an edge of no length. */
function readEdge(tags: TagRun): Curve | undefined {
  const type = tags.take(72);
  if (type === 1) return Curve.fromLine(new Line(tags.takePoint(10), tags.takePoint(11)));
  if (type === 4) return readSplineEdge(tags);
  if (type !== 2 && type !== 3) throw new EntityFault('an edge is of no known type');

  const center = tags.takePoint(10);
  const [x, y] = type === 3 ? tags.takePoint(11) : [Math.abs(tags.take(40)), 0];
  const [ratio = 1, start = 0, end = 360, isAnticlockwise = 1] = tags.takeFields(40, 50, 51, 73);
  if (Math.abs(end - start) < 1e-9 || (x === 0 && y === 0) || ratio === 0) return undefined;
  // A clockwise edge also measures its angles clockwise.
  const across = isAnticlockwise ? ratio : -ratio;
  const arc = arcOf(new Ellipse(Point.ORIGIN, 1), parameterOf(start, ratio), parameterOf(end, ratio));
  return arc.transformBy(Transform.fromAffine([x, y, -y * across, x * across, ...center]));
}

/** Unlike an ELLIPSE, an edge gives the angles at which its ends are seen from the centre. Whole turns are kept. */
function parameterOf(angle: number, ratio: number): number {
  if (ratio === 1) return angle;
  const radians = angle * RADIANS_PER_DEGREE;
  const parameter = Math.atan2(Math.sin(radians) / Math.abs(ratio), Math.cos(radians)) / RADIANS_PER_DEGREE;
  return parameter + 360 * Math.round((angle - parameter) / 360);
}

function readSplineEdge(tags: TagRun): Curve {
  const [degree = 0, isPeriodic = 0] = tags.takeFields(94, 74, 73, 95, 96);
  const knots = tags.takeAll(40);
  const points: number[] = [];
  const weights: number[] = [];
  while (tags.peek() === 10) {
    points.push(...tags.takePoint(10), 0);
    while (tags.peek() === 42) weights.push(tags.take(42));
  }
  // Before R2010 there is no count of fit points, and a group 97 here belongs to the path; nothing needs either.
  tags.take(97, 0);
  const fitPoints = [];
  while (tags.peek() === 11) fitPoints.push(tags.takePoint(11));
  const [startTangent, endTangent] = [12, 13].map((code) => {
    const tangent = tags.peek() === code ? Point.from(tags.takePoint(code)) : Point.ORIGIN;
    return tangent.length() > 0 ? tangent.normalize() : undefined;
  });
  const closed = isPeriodic !== 0;
  if (points.length === 0) return Curve.interpolate(fitPoints, { closed, startTangent, endTangent });
  const isRational = 3 * weights.length === points.length && weights.some((weight) => weight !== weights[0]);
  const spline = completeSpline({
    degree,
    points,
    weights: isRational ? weights : undefined,
    knots,
    saysClosed: closed,
  });
  const flat = asPointList(withoutZ(spline.points));
  return new Curve({ degree: spline.degree, points: flat, weights: spline.weights, knots: spline.knots });
}

/** One closed curve along the edges. Gaps are bridged, and an edge that was stored backwards is turned. */
function* chain(edges: readonly Curve[]): Work<Curve> {
  const ends = edges.slice(0, 2).map(endsOf);
  const gapToSecond = (point: Point) => Math.min(...(ends[1] ?? []).map((end) => end.distanceTo(point)));
  const [first, second] = ends[0];
  const slack = 1e-6 * first.distanceTo(second);
  let here = gapToSecond(first) + slack < gapToSecond(second) / 2 ? second : first;

  const builder = new CurveBuilder().moveTo(here.x, here.y);
  const sink: PathSink = {
    moveTo: (x, y) => void (here.distanceTo([x, y]) > slack && builder.lineTo(x, y)),
    lineTo: builder.lineTo.bind(builder),
    conicTo: builder.conicTo.bind(builder),
    cubicTo: builder.cubicTo.bind(builder),
    bezierTo: builder.bezierTo.bind(builder),
    closePath: () => undefined,
  };
  for (let index = 0; index < edges.length; index++) {
    if ((index + 1) % CURVES_IN_BATCH === 0) yield;
    const edge = edges[index];
    const [start, end] = ends[index] ?? endsOf(edge);
    const isBackwards = here.distanceTo(end) + 1e-6 * edge.controlPolyline().arcLength() < here.distanceTo(start) / 2;
    (isBackwards ? edge.reverseDirection() : edge).trace(sink);
    here = isBackwards ? start : end;
  }
  return builder.closePath().curves()[0];
}

function endsOf(edge: Curve): Point[] {
  return [edge.evaluate(edge.minParameter), edge.evaluate(edge.maxParameter)];
}

import { Curve, Curve3 } from '@grafport/curves';
import { Point3 } from '@grafport/geometry-3d';
import type { Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { shapeOf, type EntityContext } from './entity-reader.js';
import { asPointList, flatten, readPoint, readPoints } from './points.js';
import { WAS_SPLINE } from './sources.js';
import { completeSpline } from './spline-knots.js';

const CLOSED_OR_PERIODIC = 1 | 2;

/** As a share of the control polygon's length: knots written with six digits leave a gap of about a tenth of this. */
const CLOSING_GAP = 1e-5;

/** A SPLINE, from its control points, or from its fit points if it has only those. All are in world coordinates. */
export function readSpline(record: RecordCursor, { styles }: EntityContext): Graphic {
  const bundle = styles.ofLineWork(record);
  const saysClosed = (record.integer(70) & CLOSED_OR_PERIODIC) !== 0;
  const curve = record.has(10) ? fromControlPoints(record, saysClosed) : fromFitPoints(record, saysClosed);
  return shapeOf(curve, bundle, WAS_SPLINE);
}

function fromControlPoints(record: RecordCursor, saysClosed: boolean): Curve | Curve3 {
  const stored = readPoints(record, 10);
  const { degree, points, weights, knots } = completeSpline({
    degree: record.integer(71),
    points: stored,
    weights: readWeights(record, stored.length / 3),
    knots: record.numbers(40),
    saysClosed,
  });
  const flat = flatten(points);
  const Type = flat ? Curve : Curve3;
  const make = (closed: boolean) => new Type({ degree, points: asPointList(flat ?? points), weights, knots, closed });
  const curve = make(false);
  // The stored points and knots decide the shape; the flag is kept only where it is true of them.
  return saysClosed && endsMeet(curve) ? make(true) : curve;
}

function endsMeet(curve: Curve | Curve3): boolean {
  const ends = curve.evaluateMany([curve.minParameter, curve.maxParameter]);
  const dimension = ends.length / 2;
  const gap = Math.hypot(...ends.subarray(dimension).map((end, axis) => end - ends[axis]));
  return gap <= CLOSING_GAP * curve.controlPolyline().arcLength();
}

function readWeights(record: RecordCursor, count: number): number[] | undefined {
  const weights = record.numbers(41);
  // Equal weights cancel, so this also passes over the zeros or -1 that some writers give for "none".
  if (weights.every((weight) => weight === (weights.length === count ? weights[0] : 1))) return undefined;
  if (weights.length !== count) throw new EntityFault('it has not one weight for each control point');
  if (weights.some((weight) => weight <= 0)) throw new EntityFault('a weight is not greater than 0');
  return weights;
}

function fromFitPoints(record: RecordCursor, closed: boolean): Curve | Curve3 {
  const points = readPoints(record, 11);
  if (points.length < 6) throw new EntityFault('it has no control points, and fewer than two fit points');
  const startTangent = readTangent(record, 12);
  const endTangent = readTangent(record, 13);
  const flat = startTangent?.z || endTangent?.z ? undefined : flatten(points);
  if (!flat) return Curve3.interpolate(asPointList(points), { closed, startTangent, endTangent });
  return Curve.interpolate(asPointList(flat), {
    closed,
    startTangent: startTangent && [startTangent.x, startTangent.y],
    endTangent: endTangent && [endTangent.x, endTangent.y],
  });
}

/** A tangent gives only a direction. Writers give zeros for none. */
function readTangent(record: RecordCursor, code: number): Point3 | undefined {
  const tangent = readPoint(record, code, Point3.ORIGIN);
  return tangent.length() > 0 ? tangent.normalize() : undefined;
}

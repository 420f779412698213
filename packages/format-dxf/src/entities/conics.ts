import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Point, Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { isWorldPlane, placeInSpace, readObjectAxes } from './object-axes.js';
import { readPoint } from './points.js';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** In degrees. Writers round 2π to as few as five digits, and 6.2832 must not wrap round to a speck. */
const FULL_TURN = { least: 360 - 5e-5, most: 360 + 1e-2 };

/** In degrees. Angles this close are equal, and not nearly a full turn apart. */
const NO_SWEEP = 1e-11;

/** A CIRCLE. */
export function readCircle(record: RecordCursor): Ellipse | Curve3 {
  const axes = readObjectAxes(record);
  const { x, y, z } = readPoint(record, 10);
  const radius = readRadius(record);
  if (isWorldPlane(axes, z)) return new Ellipse(new Point(x * axes.facing, y), radius);
  return placeInSpace(Curve.arc(new Ellipse(new Point(x, y), radius), 0, 360), axes, z);
}

/** An ARC, which runs anticlockwise about its extrusion direction. */
export function readArc(record: RecordCursor): Curve | Curve3 {
  const axes = readObjectAxes(record);
  const { x, y, z } = readPoint(record, 10);
  const arc = arcOf(new Ellipse(new Point(x, y), readRadius(record)), record.number(50, 0), record.number(51, 360));
  if (!isWorldPlane(axes, z)) return placeInSpace(arc, axes, z);
  return axes.facing > 0 ? arc : arc.transformBy(Transform.scaling([-1, 1]));
}

/** An ELLIPSE. Its centre and major axis are in world coordinates; the extrusion direction gives the minor axis. */
export function readEllipse(record: RecordCursor): Ellipse | Curve | Curve3 {
  const axes = readObjectAxes(record);
  const center = readPoint(record, 10);
  const major = readPoint(record, 11);
  const ratio = record.number(40, 1);
  const from = record.number(41, 0) * DEGREES_PER_RADIAN;
  const to = record.number(42, 2 * Math.PI) * DEGREES_PER_RADIAN;
  const across = axes.z.cross(major);
  if (across.length() === 0 || ratio === 0) throw new EntityFault('one of its axes has no length');

  const isFlat = isWorldPlane(axes, center.z) && major.z === 0;
  if (isFlat && sweepOf(from, to) === 360) {
    const radius = major.length();
    return new Ellipse([center.x, center.y], radius, radius * Math.abs(ratio), new Point(major.x, major.y).angle());
  }
  const minor = across.multiply((ratio * major.length()) / across.length());
  const unitArc = arcOf(new Ellipse(Point.ORIGIN, 1), from, to);
  if (isFlat)
    return unitArc.transformBy(Transform.fromAffine([major.x, major.y, minor.x, minor.y, center.x, center.y]));
  return Curve3.fromCurve(unitArc).transformBy(Transform3.fromAxes(major, minor, axes.z, center));
}

function readRadius(record: RecordCursor): number {
  const radius = Math.abs(record.number(40));
  if (radius === 0) throw new EntityFault('its radius is 0');
  return radius;
}

/** The part of an ellipse that runs anticlockwise between two parameters, in degrees. */
export function arcOf(ellipse: Ellipse, from: number, to: number): Curve {
  const sweep = sweepOf(from, to);
  const start = from % 360;
  // Any difference from 360 on is the whole ellipse, and start + 360 may round to less.
  return Curve.arc(ellipse, start, sweep === 360 ? start + 361 : start + sweep);
}

/** The anticlockwise sweep between two angles, up to 360. Angles that differ by whole turns give the whole. */
function sweepOf(from: number, to: number): number {
  const difference = to - from;
  if (Math.abs(difference) <= NO_SWEEP) throw new EntityFault('its start and end angles are equal');
  if (difference >= FULL_TURN.least && difference <= FULL_TURN.most) return 360;
  const remainder = difference % 360;
  if (Math.abs(remainder) <= NO_SWEEP) return 360;
  return remainder < 0 ? remainder + 360 : remainder;
}

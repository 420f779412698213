import { Line, Point } from '@grafport/geometry-2d';
import { Line3, Point3 } from '@grafport/geometry-3d';
import type { RecordCursor } from '../tags/record-cursor.js';

let lastEnd = Point.ORIGIN;

/** A LINE. Its points are in world coordinates, whatever its extrusion direction. */
export function readLine(record: RecordCursor): Line | Line3 {
  const x = record.number(10);
  const y = record.number(20);
  const z = record.number(30, 0);
  const toX = record.number(11);
  const toY = record.number(21);
  const toZ = record.number(31, 0);
  if (z !== 0 || toZ !== 0) return new Line3(new Point3(x, y, z), new Point3(toX, toY, toZ));
  // Lines often come in chains, which then take a point less for each.
  const start = Object.is(lastEnd.x, x) && Object.is(lastEnd.y, y) ? lastEnd : new Point(x, y);
  return new Line(start, (lastEnd = new Point(toX, toY)));
}

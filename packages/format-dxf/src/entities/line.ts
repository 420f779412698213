import { Line, Point } from '@grafport/geometry-2d';
import { Line3 } from '@grafport/geometry-3d';
import type { RecordCursor } from '../tags/record-cursor.js';
import { readPoint } from './points.js';

/** A LINE. Its points are in world coordinates, whatever its extrusion direction. */
export function readLine(record: RecordCursor): Line | Line3 {
  const start = readPoint(record, 10);
  const end = readPoint(record, 11);
  if (start.z !== 0 || end.z !== 0) return new Line3(start, end);
  return new Line(new Point(start.x, start.y), new Point(end.x, end.y));
}

import { Polygon } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { onObjectPlane, readObjectAxes } from './object-axes.js';
import { readPoint } from './points.js';
import { strokesInSpace } from './strokes.js';

/** A SOLID or a TRACE: a filled triangle or quadrilateral, whose corners are stored in a zigzag. */
export function readSolid(record: RecordCursor, context: EntityContext): Graphic {
  const [first, second, third, fourth] = readCorners(record);
  const corners = isSamePoint(fourth, third) ? [first, second, third] : [first, second, fourth, third];
  const bundle = context.header.isFillOff ? context.styles.ofSolidLines(record) : context.styles.ofArea(record);
  const shape = new Shape(new Polygon(corners.map(({ x, y }) => [x, y] as const)), bundle);
  return onObjectPlane(shape, readObjectAxes(record), first.z, context.layer);
}

/** A 3DFACE: those of its edges that are not marked invisible. */
export function readFace(record: RecordCursor, context: EntityContext): Graphic {
  const corners = readCorners(record);
  const hidden = record.integer(70);
  const ends: number[] = [];
  corners.forEach((from, edge) => {
    const to = corners[(edge + 1) % 4];
    if (!(hidden & (1 << edge)) && !isSamePoint(from, to)) ends.push(from.x, from.y, from.z, to.x, to.y, to.z);
  });
  return ends.length > 0 ? strokesInSpace(ends, context.styles.ofLineWork(record)) : new Group([]);
}

function readCorners(record: RecordCursor) {
  const third = readPoint(record, 12);
  return [readPoint(record, 10), readPoint(record, 11), third, record.has(13) ? readPoint(record, 13) : third];
}

function isSamePoint(a: Point3, b: Point3): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z;
}

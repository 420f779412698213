import { Point3 } from '@grafport/geometry-3d';
import type { Group } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { placeBlock } from './insert.js';
import { readObjectAxes, toWorld, WORLD } from './object-axes.js';
import { readPoint } from './points.js';

/** A dimension of any kind, from its block if it has one. Group 12 moves a shared block. */
export function readDimension(record: RecordCursor, context: EntityContext): Group {
  if (!context.annotator.hasPicture(record)) return context.annotator.draw(record, context);
  const block = blockOf(record, context);
  const axes = readObjectAxes(record);
  const { x, y, z } = readPoint(record, 12, Point3.ORIGIN);
  const origin = toWorld(axes, x, y, axes.facing === 0 ? z || record.number(31, 0) : z);
  return placeBlock(record, context, { ...block, base: Point3.ORIGIN }, axes, origin);
}

/** An ACAD_TABLE, from its block. Group 11 is the direction of its rows. */
export function readTable(record: RecordCursor, context: EntityContext): Group {
  if (!context.annotator.hasPicture(record)) return context.annotator.draw(record, context);
  const direction = readPoint(record, 11, WORLD.x);
  const x = direction.length() > 0 ? direction.normalize() : WORLD.x;
  const { z } = readObjectAxes(record);
  return placeBlock(record, context, blockOf(record, context), { x, y: z.cross(x), z }, readPoint(record, 10));
}

function blockOf(record: RecordCursor, context: EntityContext) {
  const name = record.name(2);
  // One message for all, where `context.block` would name each anonymous block.
  const block = context.isDefined(name) ? context.block(name) : undefined;
  if (!block?.group.children.length) throw new EntityFault('the block that holds its picture is missing or empty');
  return block;
}

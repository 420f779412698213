import { Point, Transform } from '@grafport/geometry-2d';
import { Point3, Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import { clippedBlock } from '../on-top/block-clip.js';
import { readArraySize } from '../structure/block.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { BlockDefinition, EntityContext } from './entity-reader.js';
import { readObjectAxes, toWorld } from './object-axes.js';
import { readPoint } from './points.js';
import { insertSource } from './sources.js';

/** A longer row is made of shared pieces of this many copies, so that its memory does not grow with its length. */
const LONGEST_ROW = 1024;

type Axes = Record<'x' | 'y' | 'z', Point3>;

const flatGroups = /* @__PURE__ */ new WeakMap<Group, boolean>();

/** An INSERT: a group that places its block, or an array of it, and gives it a layer, a colour and a lineweight. */
export function readInsert(record: RecordCursor, context: EntityContext): Group {
  const block = context.block(record.name(2));
  const scale = new Point3(readScale(record, 41), readScale(record, 42), readScale(record, 43));
  const { columns, rows } = readArraySize(record);
  // The spacing turns with the INSERT but does not scale with it, and the array is made in the block's coordinates.
  const row = repeat(clippedBlock(record, context, block.group), columns, record.number(44, 0) / scale.x, 0);
  const array = repeat(row, rows, 0, record.number(45, 0) / scale.y);
  const transform = readPlacement(record, block, scale);
  const bundle = context.styles.ofInsert(record, block.needs);
  const isArray = columns * rows > 1;
  const steps = isArray ? [columns, rows, record.number(44, 0) / scale.x, record.number(45, 0) / scale.y] : undefined;
  const source = insertSource(scale.y < 0, steps);
  return new Group(array === block.alone[0] ? block.alone : [array], {
    transform,
    bundle,
    layer: context.layer,
    source,
  });
}

/** CAD programs read a scale of 0 as 1. */
function readScale(record: RecordCursor, code: number): number {
  return record.number(code, 1) || 1;
}

/** From the block's coordinates to those around the INSERT; a transform of the plane wherever that does the same. */
function readPlacement(record: RecordCursor, block: BlockDefinition, scale: Point3): Transform | Transform3 {
  const axes = readObjectAxes(record);
  const position = readPoint(record, 10, Point3.ORIGIN);
  const { x: cos, y: sin } = Point.fromPolar(record.number(50, 0));
  const x = toWorld(axes, cos * scale.x, sin * scale.x, 0);
  const y = toWorld(axes, -sin * scale.y, cos * scale.y, 0);
  const z = toWorld(axes, 0, 0, scale.z);
  return placement(block, { x, y, z }, toWorld(axes, position.x, position.y, position.z));
}

/** The group with which an entity other than an INSERT shows a block: along `axes`, with its base at `position`. */
export function placeBlock(
  record: RecordCursor,
  context: EntityContext,
  block: BlockDefinition,
  axes: Axes,
  position: Point3,
): Group {
  const bundle = context.styles.ofInsert(record, block.needs);
  return new Group([block.group], { transform: placement(block, axes, position), bundle, layer: context.layer });
}

function placement({ base, group }: BlockDefinition, axes: Axes, position: Point3): Transform | Transform3 {
  const { x, y, z } = axes;
  const origin = position.subtract(toWorld(axes, base.x, base.y, base.z));
  const staysInPlane =
    x.z === 0 && y.z === 0 && z.x === 0 && z.y === 0 && origin.z === 0 && (z.z === 1 || isFlat(group));
  if (staysInPlane) return Transform.fromAffine([x.x, x.y, y.x, y.y, origin.x, origin.y]);
  return Transform3.fromAxes(x, y, z, origin);
}

/** Whether all of a graphic lies in the plane z = 0. */
function isFlat(graphic: Graphic): boolean {
  if (!(graphic instanceof Group)) return graphic instanceof Shape;
  let flat = flatGroups.get(graphic);
  if (flat === undefined) {
    flat = graphic.transform instanceof Transform && graphic.children.every(isFlat);
    flatGroups.set(graphic, flat);
  }
  return flat;
}

/** `count` copies of a shared group, each a step from the last. Copies that would coincide are one. */
export function repeat(group: Group, count: number, stepX: number, stepY: number): Group {
  if (count === 1 || (stepX === 0 && stepY === 0)) return group;
  const moved = (copy: Group, steps: number) =>
    new Group([copy], { transform: Transform.translation(steps * stepX, steps * stepY) });
  if (count <= LONGEST_ROW) return new Group(Array.from({ length: count }, (_, index) => moved(group, index)));

  const piece = repeat(group, LONGEST_ROW, stepX, stepY);
  const pieces = repeat(piece, Math.floor(count / LONGEST_ROW), stepX * LONGEST_ROW, stepY * LONGEST_ROW);
  const rest = count % LONGEST_ROW;
  return rest === 0 ? pieces : new Group([pieces, moved(repeat(group, rest, stepX, stepY), count - rest)]);
}

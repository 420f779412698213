import { Point } from '@grafport/geometry-2d';
import { Group, type Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import { readArraySize } from '../structure/block.js';
import { DEFAULT_LAYER } from '../tables/tables.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { readInsert, repeat } from './insert.js';
import { readObjectAxes, toWorld } from './object-axes.js';
import { ATTRIBUTED, ATTRIBUTES } from './sources.js';
import { readText } from './text.js';

/** An INSERT and the ATTRIBs after it. They take its layer and colour as its block does, but not its transform. */
export function readInsertWithAttributes(record: RecordCursor, context: EntityContext): Group {
  const placed = readInsert(record, context);
  if (record.nextType !== 'ATTRIB') return placed;
  const { columns, rows } = readArraySize(record);
  const axes = readObjectAxes(record);
  const { x: cos, y: sin } = Point.fromPolar(record.number(50, 0));
  const across = toWorld(axes, cos, sin, 0).multiply(record.number(44, 0));
  const up = toWorld(axes, -sin, cos, 0).multiply(record.number(45, 0));
  const bundle = context.styles.ofInsert(record);

  const texts: Graphic[] = [];
  while (record.advanceTo('ATTRIB')) {
    const text = readAttribute(record, context);
    if (text) texts.push(text);
  }
  if (texts.length === 0) return placed;
  const row = repeat(
    new Group(texts, { bundle, layer: context.layer, source: ATTRIBUTES }),
    columns,
    across.x,
    across.y,
  );
  return new Group([placed, repeat(row, rows, up.x, up.y)], { source: ATTRIBUTED });
}

/** A faulty attribute does not cost its INSERT. */
function readAttribute(record: RecordCursor, context: EntityContext): Graphic | undefined {
  const { name } = context.tables.layerOf(record);
  const { typesetter, styles, header, sources } = context;
  const layer = name === DEFAULT_LAYER ? undefined : name;
  try {
    record.checkIntact();
    return sources.keep('ATTRIB', record.offset, readText(record, { typesetter, styles, header, layer }), layer);
  } catch (error) {
    if (!(error instanceof EntityFault)) throw error;
    context.warn(`ATTRIB was left out because ${error.cause}`);
    return undefined;
  }
}

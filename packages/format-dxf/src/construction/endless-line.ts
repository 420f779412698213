import { Curve } from '@grafport/curves';
import { Group, Shape } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { readPoint } from '../entities/points.js';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** An XLINE or a RAY. Its shape stays empty until the size of the drawing is known; see `cutEndlessLines`. */
export function readEndlessLine(record: RecordCursor, context: EntityContext): Group {
  const { styles, layer } = context;
  const [point, direction] = [readPoint(record, 10), readPoint(record, 11)];
  if (direction.length() === 0) throw new EntityFault('it has no direction');
  context.hasEndlessLines = true;
  const source = { type: record.type.toLowerCase(), point: point.toArray(), direction: direction.toArray() };
  return new Group([new Shape(Curve.EMPTY, styles.ofLineWork(record))], { layer, role: 'annotation', source });
}

import type { Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { readSpline } from '../entities/spline.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A HELIX is a SPLINE, followed by the helix's own measures, which use the same groups and start with group 90. */
export function readHelix(record: RecordCursor, context: EntityContext): Graphic {
  let size = 0;
  while (size < record.size && record.codeAt(size) !== 90) size++;
  record.size = size;
  return readSpline(record, context);
}

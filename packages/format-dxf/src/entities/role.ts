import type { Role } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';

const ROLES: readonly Role[] = ['text', 'hatch', 'annotation'];

/** The role that Grafport's writer noted in an entity's extended data. */
export function readRole(record: RecordCursor): Role | undefined {
  if (!record.hasExtendedData) return undefined;
  const notes = record.extendedData('GRAFPORT');
  return ROLES.find((role) => notes.some(({ text }) => text.toLowerCase() === `role:${role}`));
}

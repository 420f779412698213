import { ENTITY_READERS } from '../entities/entity-types.js';
import type { Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import type { NameTable } from '../tables/name-table.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { readProxyGraphics } from './proxy-graphics.js';

/** Whether only its proxy graphics can draw the current entity. */
export function needsProxy(record: RecordCursor, blocks: NameTable<Block>): boolean {
  if (record.type === 'ACAD_TABLE') return !blocks.find(record.name(2));
  return !Object.hasOwn(ENTITY_READERS, record.type);
}

/**
 * In the first pass: counts the figures of the current entity against the limits, and notes the fonts of its text.
 * Returns whether it has any.
 */
export function noteProxy(record: RecordCursor, block: Block, { tables, text, header }: Survey): boolean {
  const graphics = readProxyGraphics(record, tables);
  if (!graphics) return false;
  const { records, parts } = graphics;
  for (const { offset } of parts) {
    records.moveTo(offset);
    if (records.type === 'STYLE') text.defineStyle(records);
    else block.plainEntities++;
    text.note(records, block, header);
  }
  return true;
}

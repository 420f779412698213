import type { RecordCursor } from '../tags/record-cursor.js';

/** Where a block's entities are, and what they insert: enough to size the drawing before any of it is built. */
export interface Block {
  readonly name: string;
  readonly kind: 'model' | 'paper' | 'external' | 'ordinary';
  /** Where the BLOCK record is, which holds the base point. */
  readonly definition: number | undefined;
  /** Where its entities are, in drawing order. */
  readonly entities: number[];
  /** Where the entities are that it never draws: ATTDEFs that wait for a value, and those marked invisible. */
  readonly unseen: number[];
  /** Where the viewports of a paper space are. */
  readonly viewports: number[];
  /** How many entities are more than a copy of a block. */
  plainEntities: number;
  /** How many copies it places, by the name of their block. */
  readonly copies: Map<string, number>;
}

const EXTERNAL = 4 | 8;

/** A block with no entities yet. */
export function createBlock(name: string, kind: Block['kind'], definition?: number): Block {
  return { name, kind, definition, entities: [], unseen: [], viewports: [], plainEntities: 0, copies: new Map() };
}

/** The block that a BLOCK record opens. Up to R12 the names of the two spaces start with $. */
export function openBlock(record: RecordCursor): Block {
  const name = record.name(2) || record.name(3);
  if (/^[*$]model_space$/i.test(name)) return createBlock(name, 'model');
  if (/^[*$]paper_space\d*$/i.test(name)) return createBlock(name, 'paper');
  return createBlock(name, (record.integer(70) & EXTERNAL) !== 0 ? 'external' : 'ordinary', record.offset);
}

/** Notes the current record as the block's next entity. */
export function addEntity(block: Block, record: RecordCursor): void {
  block.entities.push(record.offset);
  const { type } = record;
  if (type === 'INSERT') {
    const { columns, rows } = readArraySize(record);
    addCopies(block, record.name(2), columns * rows);
  } else if (type === 'ACAD_TABLE' || type.endsWith('DIMENSION')) {
    addCopies(block, record.name(2), 1);
  } else {
    block.plainEntities++;
  }
}

/** Notes that `block` shows the block with this name. */
export function addCopies(block: Block, name: string, count: number): void {
  block.copies.set(name, (block.copies.get(name) ?? 0) + count);
}

/** The size of an INSERT's array. Some writers give 0 for a single copy. */
export function readArraySize(insert: RecordCursor): { columns: number; rows: number } {
  return { columns: Math.max(insert.integer(70), 1), rows: Math.max(insert.integer(71), 1) };
}

import type { Work } from '@grafport/core';
import type { CadBlockRecordTemplate, CadEntityTemplate } from '@node-projects/acad-ts';
import { EntityWriter } from '../entities/entity-writer.js';
import type { Database } from '../objects/database.js';
import type { Output } from './record.js';

/** A range of what was written. Entities are written as they are met, and the ranges are put in order afterwards. */
export type Stretch = readonly [start: number, end: number];

/** These are written with the block or the entity that they belong to. */
const PARTS = new Set(['BLOCK', 'ENDBLK', 'SEQEND', 'VERTEX', 'ATTRIB']);

/** An entity's mode names its owner, if that is one of the two current spaces. */
const [IN_PAPER_SPACE, IN_MODEL_SPACE] = [1, 2];

/** Writes every block and entity, and says which ranges make up the sections BLOCKS and ENTITIES. */
export function* writeBlocks(database: Database, output: Output): Work<{ blocks: Stretch[]; entities: Stretch[] }> {
  const { out, names } = output;
  const writer = new EntityWriter(database, output);
  const records = names.entries<CadBlockRecordTemplate>('BLOCK_RECORD').map(({ template }) => template);
  const contents = new Map<number, Stretch[]>();

  for (const record of records) {
    const { handle } = record.cadObject;
    const start = out.length;
    for (const entity of writer.owned(record.ownedObjectsHandlers, record.firstEntityHandle, record.lastEntityHandle)) {
      if (entity && !PARTS.has(entity.kind.type)) yield* writer.write(entity, handle);
      yield writer.share;
    }
    contents.set(handle, [[start, out.length]]);
  }

  // Damage can break a block's chain of entities, but each of them also names its owner.
  const ownerOf = ({ entityMode, ownerHandle }: CadEntityTemplate) =>
    entityMode === IN_MODEL_SPACE ? names.modelSpace : entityMode === IN_PAPER_SPACE ? names.paperSpace : ownerHandle;
  for (const handle of database.handles()) {
    yield writer.share;
    const entity = PARTS.has(database.kindOf(handle)?.type ?? '') ? undefined : writer.take(handle);
    const owner = (entity && ownerOf(entity.template)) ?? 0;
    const content = contents.get(owner);
    if (!entity || !content) continue;
    const start = out.length;
    yield* writer.write(entity, owner);
    content.push([start, out.length]);
  }

  const spaces = [names.modelSpace, names.paperSpace];
  const blocks = records.flatMap((record): Stretch[] => {
    const { handle, blockEntity: block } = record.cadObject;
    const start = out.length;
    out.tags(0, 'BLOCK', 5, record.beginBlockHandle, 330, handle, 100, 'AcDbEntity', 8, '0', 100, 'AcDbBlockBegin');
    out.tags(2, names.of(handle), 70, block.flags, 10, block.basePoint, 3, names.of(handle), 1, block.xRefPath);
    const middle = out.length;
    out.tags(0, 'ENDBLK', 5, record.endBlockHandle, 330, handle, 100, 'AcDbEntity', 8, '0', 100, 'AcDbBlockEnd');
    return [[start, middle], ...((!spaces.includes(handle) && contents.get(handle)) || []), [middle, out.length]];
  });
  return { blocks, entities: spaces.flatMap((space) => contents.get(space) ?? []) };
}

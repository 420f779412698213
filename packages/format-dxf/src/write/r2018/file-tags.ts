import type { DxfDocument } from '../document.js';
import { allowedNames, nameBlocks } from '../names.js';
import { TagWriter } from '../tag-writer.js';
import { EntityWriter } from './entity-tags.js';
import { FIXED, Handles } from './handles.js';
import { writeClasses, writeObjects } from './object-tags.js';
import { writeTables } from './table-tags.js';

/** The document as an ASCII file of R2018. */
export function spellR2018(document: DxfDocument): Uint8Array {
  const out = new TagWriter();
  const handles = new Handles();
  const layerNames = allowedNames(document.layers.map(({ name }) => name));
  const blockNames = nameBlocks(document.blocks);
  const entityWriter = new EntityWriter(out, handles, layerNames, blockNames);
  const blocks = [
    { name: '*Model_Space', entities: [], handle: FIXED.modelSpace, layout: FIXED.modelLayout },
    { name: '*Paper_Space', entities: [], handle: FIXED.paperSpace, layout: FIXED.paperLayout },
    ...document.blocks.map(({ entities }, at) => ({
      name: blockNames[at],
      entities,
      handle: handles.take(),
      layout: '0',
    })),
  ];
  const records = blocks.map(({ name, handle, layout }) => ({
    name,
    handle,
    tags: [340, layout, 70, 0, 280, 1, 281, 0],
  }));

  out.section('CLASSES', () => writeClasses(out));
  out.section('TABLES', () => writeTables(out, handles, document, layerNames, records));
  out.section('BLOCKS', () => {
    for (const { name, entities, handle } of blocks) {
      const space = handle === FIXED.paperSpace ? [67, 1] : [];
      const common = [330, handle, 100, 'AcDbEntity', ...space, 8, '0'];
      out.tags(0, 'BLOCK', 5, handles.take(), ...common, 100, 'AcDbBlockBegin');
      out.tags(2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, '');
      for (const entity of entities) entityWriter.write(entity, handle);
      out.tags(0, 'ENDBLK', 5, handles.take(), ...common, 100, 'AcDbBlockEnd');
    }
  });
  out.section('ENTITIES', () => {
    for (const entity of document.entities) entityWriter.write(entity, FIXED.modelSpace);
  });
  out.section('OBJECTS', () => writeObjects(out, document)).tag(0, 'EOF');

  // The header comes first, but states the first free handle.
  const head = new TagWriter();
  return head.section('HEADER', () => writeHeader(head, document, handles.take())).bytes(out);
}

function writeHeader(out: TagWriter, { unitCode, isMetric, extents, limits }: DxfDocument, freeHandle: string): void {
  out.tags(9, '$ACADVER', 1, 'AC1032', 9, '$DWGCODEPAGE', 3, 'ANSI_1252');
  out.tags(9, '$INSBASE', 10, 0, 20, 0, 30, 0);
  out.tag(9, '$EXTMIN').point(10, extents.topLeft).tag(30, 0);
  out.tag(9, '$EXTMAX').point(10, extents.bottomRight).tag(30, 0);
  out.tag(9, '$LIMMIN').point(10, limits[0]).tag(9, '$LIMMAX').point(10, limits[1]);
  out.tags(9, '$LTSCALE', 40, 1, 9, '$LUNITS', 70, 2, 9, '$HANDSEED', 5, freeHandle);
  out.tags(9, '$MEASUREMENT', 70, Number(isMetric), 9, '$LWDISPLAY', 290, 1, 9, '$INSUNITS', 70, unitCode);
}

import { stageOf, type Work } from '@grafport/core';
import { Point3 } from '@grafport/geometry-3d';
import type { DxfDocument, Entity, SheetRecord } from '../document.js';
import { allowedNames, nameBlocks } from '../names.js';
import { Pace } from '../pace.js';
import { TagWriter } from '../tag-writer.js';
import { writeClip } from './clip-tags.js';
import { EntityWriter } from './entity-tags.js';
import { FIXED, Handles } from './handles.js';
import { writeClasses, writeObjects } from './object-tags.js';
import { References } from './references.js';
import { writeTables } from './table-tags.js';

const BLANK_SHEET: SheetRecord = { name: 'Layout1', setup: [], viewports: [], entities: [] };

const [ANONYMOUS, HAS_ATTRIBUTES] = [1, 2];

/** The document as an ASCII file of R2018. */
export function* spellR2018(document: DxfDocument): Work<Uint8Array> {
  const pace = new Pace(document);
  const out = new TagWriter();
  const handles = new Handles();
  const layerNames = allowedNames(document.layers.map(({ name }) => name));
  const references = new References(document, handles, nameBlocks(document.blocks));
  const entityWriter = new EntityWriter(out, handles, layerNames, references);
  const given = document.sheets.length > 0 ? document.sheets : [BLANK_SHEET];
  const sheetNames = allowedNames(['Model', ...given.map(({ name }) => name)]).slice(1);
  const sheets = given.map((sheet, at) => ({
    ...sheet,
    name: sheetNames[at],
    block: handles.take(),
    layout: handles.take(),
  }));
  // The first that shows something is the current one, whose entities go with those of the model.
  const current = sheets.find(({ entities, viewports }) => entities.length > 0 || viewports.length > 1) ?? sheets[0];
  const spaces = [current, ...sheets.filter((sheet) => sheet !== current)].map((sheet, at) => ({
    name: `*Paper_Space${at === 0 ? '' : at - 1}`,
    handle: sheet.block,
    layout: sheet.layout,
    sheet,
  }));
  const model = { name: '*Model_Space', handle: FIXED.modelSpace, layout: FIXED.modelLayout };
  const blocks = document.blocks.map((block) => ({
    ...block,
    name: references.blockNames[block.index],
    handle: references.handleOf({ table: 'BLOCK', index: block.index }),
    layout: '0',
  }));
  const records = [model, ...spaces, ...blocks].map(({ name, handle, layout }) => ({
    name,
    handle,
    tags: [340, layout, 70, 0, 280, 1, 281, 0],
  }));

  function* writeBlock(
    { name, handle }: { name: string; handle: string },
    flags: number,
    base: Point3,
    fill?: Work,
  ): Work {
    const common = [330, handle, 100, 'AcDbEntity', ...(handle === current.block ? [67, 1] : []), 8, '0'];
    out.tags(0, 'BLOCK', 5, handles.take(), ...common, 100, 'AcDbBlockBegin');
    out.tags(2, name, 70, flags).point3(10, base).tags(3, name, 1, '');
    if (fill) yield* fill;
    out.tags(0, 'ENDBLK', 5, handles.take(), ...common, 100, 'AcDbBlockEnd');
  }

  function* writeSheet(sheet: (typeof sheets)[number]): Work {
    references.sheet = sheets.indexOf(sheet);
    entityWriter.isOnPaper = true;
    for (const viewport of sheet.viewports) entityWriter.write(viewport, sheet.block);
    yield* pace.each(sheet.entities, (entity, index) =>
      entityWriter.write(entity, sheet.block, references.handleOf({ table: 'OUTLINE', index })),
    );
    entityWriter.isOnPaper = false;
  }

  function* writeBlocks(): Work {
    yield* writeBlock(model, 0, Point3.ORIGIN);
    for (const space of spaces) {
      yield* writeBlock(space, 0, Point3.ORIGIN, space.sheet === current ? undefined : writeSheet(space.sheet));
    }
    for (const block of blocks) {
      const { entities, family, index, handle, base = Point3.ORIGIN } = block;
      const fill = pace.each(entities, (entity, at) =>
        entityWriter.write(entity, handle, isTemplate(entity) ? handles.of(`ATTDEF ${index} ${at}`) : undefined),
      );
      yield* writeBlock(block, (family ? ANONYMOUS : 0) | (entities.some(isTemplate) ? HAS_ATTRIBUTES : 0), base, fill);
    }
  }

  function* writeEntities(): Work {
    yield* pace.each(document.entities, (entity) => entityWriter.write(entity, FIXED.modelSpace));
    yield* writeSheet(current);
  }

  out.section('CLASSES', () => writeClasses(out, document));
  yield;
  out.section('TABLES', () => writeTables(out, handles, references, document, layerNames, records));
  yield* out.longSection('BLOCKS', writeBlocks());
  yield* out.longSection('ENTITIES', writeEntities());
  out.section('OBJECTS', () => {
    writeObjects(out, document, references, sheets);
    for (const clip of entityWriter.clips) writeClip(out, clip);
  });
  out.tag(0, 'EOF');

  // The header comes first, but states the first free handle.
  const head = new TagWriter();
  head.section('HEADER', () => writeHeader(head, document, handles.take()));
  return yield* stageOf(head.bytes(out), 1, 1);
}

function isTemplate({ figure }: Entity): boolean {
  return figure.type === 'record' && figure.entity === 'ATTDEF';
}

function writeHeader(out: TagWriter, document: DxfDocument, freeHandle: string): void {
  const { unitCode, isMetric, extents, limits, pointStyle, switches } = document;
  out.tags(9, '$ACADVER', 1, 'AC1032', 9, '$DWGCODEPAGE', 3, 'ANSI_1252');
  out.tags(9, '$INSBASE', 10, 0, 20, 0, 30, 0);
  out.tag(9, '$EXTMIN').point(10, extents.topLeft).tag(30, 0);
  out.tag(9, '$EXTMAX').point(10, extents.bottomRight).tag(30, 0);
  out.tag(9, '$LIMMIN').point(10, limits[0]).tag(9, '$LIMMAX').point(10, limits[1]);
  out.tags(9, '$LTSCALE', 40, 1, 9, '$LUNITS', 70, 2, 9, '$HANDSEED', 5, freeHandle);
  if (pointStyle) out.tags(9, '$PDMODE', 70, pointStyle.mode, 9, '$PDSIZE', 40, pointStyle.size);
  for (const [name, value] of switches) out.tags(9, name, 70, value);
  out.tags(9, '$MEASUREMENT', 70, Number(isMetric), 9, '$LWDISPLAY', 290, 1, 9, '$INSUNITS', 70, unitCode);
}

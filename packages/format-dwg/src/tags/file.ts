import type { Limits, Work } from '@grafport/core';
import { ACadVersion } from '@node-projects/acad-ts';
import type { Database } from '../objects/database.js';
import { writeBlocks, type Stretch } from './blocks.js';
import { Names } from './names.js';
import { writeObjects } from './objects.js';
import type { Output } from './record.js';
import { writeTables } from './tables.js';
import { degrees, TagWriter, type TagValue } from './tag-writer.js';

const SIGNATURE = 'AutoCAD Binary DXF\r\n\x1a\0';

/** The whole drawing as binary DXF. */
export function* writeFile(database: Database, limits: Limits): Work<Uint8Array> {
  const { version, sections } = database;
  const out = new TagWriter(version < ACadVersion.AC1021 ? sections.codePage : undefined, limits);
  const output = { out, names: new Names(database), version };
  const stretch = (write: () => void): Stretch => {
    const start = out.length;
    write();
    return [start, out.length];
  };
  const nextSection = (name: string) => stretch(() => out.tags(0, 'ENDSEC', 0, 'SECTION', 2, name));

  yield;
  const start = [stretch(() => writeHeader(database, output)), nextSection('TABLES')];
  const tables = stretch(() => writeTables(output));
  const { blocks, entities } = yield* writeBlocks(database, output);
  const objectsStart = out.length;
  yield* writeObjects(database, output);
  const objects: Stretch = [objectsStart, out.length];
  const stretches = [
    ...start,
    tables,
    nextSection('BLOCKS'),
    ...blocks,
    nextSection('ENTITIES'),
    ...entities,
    nextSection('OBJECTS'),
    objects,
    stretch(() => out.tags(0, 'ENDSEC', 0, 'EOF')),
  ];

  const file = new Uint8Array(stretches.reduce((sum, [from, to]) => sum + to - from, SIGNATURE.length));
  let at = new TextEncoder().encodeInto(SIGNATURE, file).written;
  for (const [from, to] of stretches) {
    file.set(out.between(from, to), at);
    at += to - from;
  }
  return file;
}

function writeHeader({ header, sections, roots }: Database, { out, names }: Output): void {
  const variables: [name: string, code: number, value: TagValue][] = [
    ['$ACADVER', 1, sections.signature],
    ['$DWGCODEPAGE', 3, sections.codePage],
    ['$INSBASE', 10, header.modelSpaceInsertionBase],
    ['$EXTMIN', 10, header.modelSpaceExtMin],
    ['$EXTMAX', 10, header.modelSpaceExtMax],
    ['$LIMMIN', 10, header.modelSpaceLimitsMin],
    ['$LIMMAX', 10, header.modelSpaceLimitsMax],
    ['$PEXTMIN', 10, header.paperSpaceExtMin],
    ['$PEXTMAX', 10, header.paperSpaceExtMax],
    ['$PLIMMIN', 10, header.paperSpaceLimitsMin],
    ['$PLIMMAX', 10, header.paperSpaceLimitsMax],
    ['$FILLMODE', 70, header.fillMode],
    ['$MIRRTEXT', 70, header.mirrorText],
    ['$ATTMODE', 70, header.attributeVisibility],
    ['$LTSCALE', 40, header.lineTypeScale],
    ['$PSLTSCALE', 70, header.paperSpaceLineTypeScaling],
    ['$TEXTSIZE', 40, header.textHeightDefault],
    ['$TEXTSTYLE', 7, names.of(roots.textstyle)],
    ['$DIMSTYLE', 2, names.of(roots.dimstyle)],
    ['$DIMSCALE', 40, header.dimensionScaleFactor],
    ['$DIMASZ', 40, header.dimensionArrowSize],
    ['$DIMTXT', 40, header.dimensionTextHeight],
    ['$DIMGAP', 40, header.dimensionLineGap],
    ['$LUNITS', 70, header.linearUnitFormat],
    ['$LUPREC', 70, header.linearUnitPrecision],
    ['$AUNITS', 70, header.angularUnit],
    ['$AUPREC', 70, header.angularUnitPrecision],
    ['$ANGBASE', 50, degrees(header.angleBase ?? 0)],
    ['$ANGDIR', 70, header.angularDirection],
    ['$PDMODE', 70, header.pointDisplayMode],
    ['$PDSIZE', 40, header.pointDisplaySize],
    ['$SPLFRAME', 70, header.showSplineControlPoints],
    ['$TILEMODE', 70, header.showModelSpace],
    ['$HANDSEED', 5, header.handleSeed],
    ['$MEASUREMENT', 70, sections.measurement],
    ['$INSUNITS', 70, header.insUnits],
    ['$XCLIPFRAME', 280, header.externalReferenceClippingBoundaryType],
  ];
  out.tags(0, 'SECTION', 2, 'HEADER');
  for (const [name, code, value] of variables) if (value !== undefined) out.tags(9, name, code, value);
}

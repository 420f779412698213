import type { Work } from '@grafport/core';
import type {
  CadDictionaryTemplate,
  CadLayoutTemplate,
  CadMLineStyleTemplate,
  CadSortensTableTemplate,
  CadTemplate,
  DictionaryVariable,
  ImageDefinition,
  Matrix4,
  RasterVariables,
  SpatialFilter,
  WipeoutVariables,
  XRecord,
} from '@node-projects/acad-ts';
import { writeMultileaderStyle } from '../entities/multileader.js';
import type { Database } from '../objects/database.js';
import { closeRecord, openRecord, type Output } from './record.js';
import { degrees, type TagValue } from './tag-writer.js';

type Holding<T> = { readonly cadObject: T };

/** The objects that bear on how a drawing looks. No others are decoded. */
const OBJECT_WRITERS: Readonly<Record<string, (template: never, output: Output) => void>> = {
  DICTIONARY: writeDictionary,
  DICTIONARYVAR: ({ cadObject }: Holding<DictionaryVariable>, { out }) =>
    out.tags(100, 'DictionaryVariables', 280, 0, 1, cadObject.value),
  IMAGEDEF: ({ cadObject: image }: Holding<ImageDefinition>, { out }) =>
    out.tags(100, 'AcDbRasterImageDef', 90, 0, 1, image.fileName, 10, image.size, 11, image.defaultSize),
  LAYOUT: writeLayout,
  MLEADERSTYLE: writeMultileaderStyle,
  MLINESTYLE: writeMultilineStyle,
  RASTERVARIABLES: ({ cadObject: raster }: Holding<RasterVariables>, { out }) =>
    out.tags(100, 'AcDbRasterVariables', 90, 0, 70, raster.isDisplayFrameShown, 72, raster.units),
  SORTENTSTABLE: writeDrawOrder,
  SPATIAL_FILTER: writeClip,
  WIPEOUTVARIABLES: ({ cadObject }: Holding<WipeoutVariables>, { out }) =>
    out.tags(100, 'AcDbWipeoutVariables', 70, cadObject.displayImageFrame),
  XRECORD: writeRecord,
};

/** The linetypes of a multiline style that are not in the table's order. */
const INHERITED_LINETYPES: Readonly<Partial<Record<number, string>>> = { 32766: 'BYBLOCK', 32767: 'BYLAYER' };

export function* writeObjects(database: Database, output: Output): Work {
  const isRoot = ({ cadObject }: CadTemplate) => Number(cadObject.handle === database.roots.dictionary_named_objects);
  for (const [type, write] of Object.entries(OBJECT_WRITERS)) {
    const templates = [];
    for (const { template } of database.all(type)) {
      templates.push(template);
      yield;
    }
    for (const template of templates.sort((a, b) => isRoot(b) - isRoot(a))) {
      openRecord(output.out, type, template);
      write(template as never, output);
      closeRecord(output, template);
      yield;
    }
  }
}

function writeDictionary({ entries }: CadDictionaryTemplate, { out }: Output): void {
  out.tags(100, 'AcDbDictionary', 281, 1);
  for (const [name, handle] of entries) out.tags(3, name, 350, handle);
}

/** Only plain values are kept, such as the outline of an inverted clip. */
function writeRecord({ cadObject }: Holding<XRecord>, { out }: Output): void {
  out.tags(100, 'AcDbXrecord', 280, 1);
  for (const { code, value } of cadObject.entries) {
    const isText = (code >= 1 && code <= 4) || code === 102;
    if (isText || (code >= 10 && code <= 99 && typeof value !== 'string')) out.tags(code, value as TagValue);
  }
}

function writeLayout(template: CadLayoutTemplate, { out }: Output): void {
  const layout = template.cadObject;
  const { left, bottom, right, top } = layout.unprintableMargin;
  out.tags(100, 'AcDbPlotSettings', 1, layout.pageName, 2, layout.systemPrinterName, 4, layout.paperSize);
  out.tags(40, left, 41, bottom, 42, right, 43, top, 44, layout.paperWidth, 45, layout.paperHeight);
  out.tags(46, layout.plotOriginX, 47, layout.plotOriginY, 48, layout.windowLowerLeftX, 49, layout.windowLowerLeftY);
  out.tags(140, layout.windowUpperLeftX, 141, layout.windowUpperLeftY);
  out.tags(142, layout.numeratorScale, 143, layout.denominatorScale, 70, layout.flags, 72, layout.paperUnits);
  out.tags(73, layout.paperRotation, 74, layout.plotType, 7, layout.styleSheet, 75, layout.scaledFit);
  out.tags(147, layout.standardScale, 148, layout.paperImageOrigin.x, 149, layout.paperImageOrigin.y);
  out.tags(100, 'AcDbLayout', 1, layout.name, 70, layout.layoutFlags, 71, layout.tabOrder);
  // The library has the insertion base and the origin of the UCS the wrong way round.
  out.tags(10, layout.minLimits, 11, layout.maxLimits, 12, layout.origin, 14, layout.minExtents, 15, layout.maxExtents);
  out.tags(146, layout.elevation, 13, layout.insertionBasePoint, 16, layout.xAxis, 17, layout.yAxis);
  out.tags(330, template.paperSpaceBlockHandle, 331, template.activeViewportHandle || undefined);
}

function writeMultilineStyle(template: CadMLineStyleTemplate, { out, names }: Output): void {
  const style = template.cadObject;
  out.tags(100, 'AcDbMlineStyle', 2, style.name, 70, style.flags, 3, style.description);
  out.color(style.fillColor);
  out.tags(51, degrees(style.startAngle), 52, degrees(style.endAngle), 71, template.elementTemplates.length);
  for (const { element, lineTypeHandle, linetypeIndex } of template.elementTemplates) {
    const index = linetypeIndex ?? -1;
    out.tags(49, element.offset);
    out.color(element.color);
    out.tags(6, INHERITED_LINETYPES[index] ?? names.of(lineTypeHandle ?? names.linetypeOrder[index]) ?? 'BYLAYER');
  }
}

function writeDrawOrder(template: CadSortensTableTemplate, { out }: Output): void {
  out.tags(100, 'AcDbSortentsTable', 330, template.blockOwnerHandle);
  for (const [rank, entity] of template.values) out.tags(331, entity, 5, rank);
}

function writeClip({ cadObject: clip }: Holding<SpatialFilter>, { out }: Output): void {
  out.tags(100, 'AcDbFilter', 100, 'AcDbSpatialFilter', 70, clip.boundaryPoints.length);
  out.each(10, clip.boundaryPoints);
  out.tags(210, clip.normal, 11, clip.origin, 71, clip.displayBoundary);
  out.tags(72, clip.clipFrontPlane, 40, clip.clipFrontPlane ? clip.frontDistance : undefined);
  out.tags(73, clip.clipBackPlane, 41, clip.clipBackPlane ? clip.backDistance : undefined);
  out.each(40, [clip.inverseInsertTransform, clip.insertTransform].flatMap(threeRowsOf));
}

function threeRowsOf(m: Matrix4): number[] {
  return [m.m00, m.m01, m.m02, m.m03, m.m10, m.m11, m.m12, m.m13, m.m20, m.m21, m.m22, m.m23];
}

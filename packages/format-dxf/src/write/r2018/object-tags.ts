import type { DxfDocument } from '../document.js';
import type { TagWriter } from '../tag-writer.js';
import { FIXED } from './handles.js';

const IS_MODEL_LAYOUT = 1024;

/** Declares the classes of the objects below that are not built into the format. */
export function writeClasses(out: TagWriter): void {
  for (const [type, name] of [
    ['ACDBDICTIONARYWDFLT', 'AcDbDictionaryWithDefault'],
    ['ACDBPLACEHOLDER', 'AcDbPlaceHolder'],
    ['LAYOUT', 'AcDbLayout'],
  ]) {
    out.tags(0, 'CLASS', 1, type, 2, name, 3, 'ObjectDBX Classes', 90, 0, 91, 0, 280, 0, 281, 0);
  }
}

/** The dictionaries, layouts and styles that AutoCAD expects of every file. */
export function writeObjects(out: TagWriter, document: DxfDocument): void {
  const root = FIXED.rootDictionary;
  writeDictionary(out, 'DICTIONARY', root, '0', {
    ACAD_GROUP: FIXED.groups,
    ACAD_LAYOUT: FIXED.layouts,
    ACAD_MLINESTYLE: FIXED.lineStyles,
    ACAD_PLOTSETTINGS: FIXED.plotSettings,
    ACAD_PLOTSTYLENAME: FIXED.plotStyles,
  });
  writeDictionary(out, 'DICTIONARY', FIXED.groups, root, {});
  writeDictionary(out, 'DICTIONARY', FIXED.layouts, root, { Layout1: FIXED.paperLayout, Model: FIXED.modelLayout });
  writeDictionary(out, 'DICTIONARY', FIXED.lineStyles, root, { Standard: FIXED.standardLineStyle });
  writeDictionary(out, 'DICTIONARY', FIXED.plotSettings, root, {});
  writeDictionary(out, 'ACDBDICTIONARYWDFLT', FIXED.plotStyles, root, { Normal: FIXED.normalPlotStyle });
  out.tags(100, 'AcDbDictionaryWithDefault', 340, FIXED.normalPlotStyle);
  beginObject(out, 'ACDBPLACEHOLDER', FIXED.normalPlotStyle, FIXED.plotStyles);

  beginObject(out, 'MLINESTYLE', FIXED.standardLineStyle, FIXED.lineStyles);
  out.tags(100, 'AcDbMlineStyle', 2, 'Standard', 70, 0, 3, '', 62, 256, 51, 90, 52, 90, 71, 2);
  for (const offset of [0.5, -0.5]) out.tags(49, offset, 62, 256, 6, 'ByLayer');

  writeLayout(out, document, 'Model', FIXED.modelLayout, FIXED.modelSpace);
  writeLayout(out, document, 'Layout1', FIXED.paperLayout, FIXED.paperSpace);
}

function beginObject(out: TagWriter, type: string, handle: string, owner: string): void {
  out.tags(0, type, 5, handle);
  if (owner !== '0') out.tags(102, '{ACAD_REACTORS', 330, owner, 102, '}');
  out.tag(330, owner);
}

function writeDictionary(out: TagWriter, type: string, handle: string, owner: string, entries: Record<string, string>) {
  beginObject(out, type, handle, owner);
  out.tags(100, 'AcDbDictionary', 281, 1);
  for (const [name, entry] of Object.entries(entries)) out.tags(3, name, 350, entry);
}

/** A layout with no printer and no paper, at 1:1. */
function writeLayout(out: TagWriter, document: DxfDocument, name: string, handle: string, block: string): void {
  const isModel = block === FIXED.modelSpace;
  beginObject(out, 'LAYOUT', handle, FIXED.layouts);
  out.tags(100, 'AcDbPlotSettings', 1, '', 2, 'none_device', 4, '', 6, '');
  for (const code of [40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 140, 141]) out.tag(code, 0);
  out.tags(142, 1, 143, 1, 70, isModel ? IS_MODEL_LAYOUT : 0, 72, Number(document.isMetric), 73, 0);
  out.tags(74, isModel ? 1 : 5, 7, '', 75, 16, 76, 0, 77, 2, 78, 300, 147, 1, 148, 0, 149, 0);
  out.tags(100, 'AcDbLayout', 1, name, 70, 1, 71, isModel ? 0 : 1);
  out.point(10, document.limits[0]).point(11, document.limits[1]).tags(12, 0, 22, 0, 32, 0);
  // Extents that are the wrong way round mean that they have not been measured.
  out.tags(14, 1e20, 24, 1e20, 34, 1e20, 15, -1e20, 25, -1e20, 35, -1e20, 146, 0);
  out.tags(13, 0, 23, 0, 33, 0, 16, 1, 26, 0, 36, 0, 17, 0, 27, 1, 37, 0, 76, 0, 330, block);
}

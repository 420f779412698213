import {
  ACadVersion,
  LineTypeShapeFlags,
  type CadBlockRecordTemplate,
  type CadLayerTemplate,
  type CadLineTypeTemplate,
  type CadTableEntryTemplate,
  type CadVPortTemplate,
  type TextStyle,
} from '@node-projects/acad-ts';
import type { Decoded } from '../objects/object-reader.js';
import { writeDimensionStyle } from './dimension-style.js';
import { TABLES, type Table } from './names.js';
import { indexOf } from './nearest-index.js';
import { closeRecord, openRecord, type Output } from './record.js';
import { degrees } from './tag-writer.js';

type EntryWriter = (entry: Decoded<never>, output: Output) => void;

const ENTRY_WRITERS: Readonly<Record<Table, readonly [subclass: string, write: EntryWriter]>> = {
  VPORT: ['AcDbViewportTableRecord', writeView],
  LTYPE: ['AcDbLinetypeTableRecord', writeLinetype],
  LAYER: ['AcDbLayerTableRecord', writeLayer],
  STYLE: ['AcDbTextStyleTableRecord', writeTextStyle],
  APPID: ['AcDbRegAppTableRecord', (_, { out }) => out.tags(70, 0)],
  DIMSTYLE: ['AcDbDimStyleTableRecord', writeDimensionStyle],
  BLOCK_RECORD: ['AcDbBlockTableRecord', writeBlockRecord],
};

export function writeTables(output: Output): void {
  const { out, names } = output;
  for (const table of TABLES) {
    const [subclass, write] = ENTRY_WRITERS[table];
    const entries = names.entries(table);
    out.tags(0, 'TABLE', 2, table, 5, entries[0]?.template.ownerHandle, 100, 'AcDbSymbolTable', 70, entries.length);
    for (const entry of entries) {
      openRecord(out, table, entry.template);
      out.tags(100, 'AcDbSymbolTableRecord', 100, subclass, 2, names.of(entry.template.cadObject.handle));
      write(entry as Decoded<never>, output);
      closeRecord(output, entry.template);
    }
    out.tags(0, 'ENDTAB');
  }
}

function writeView({ template: { cadObject: view } }: Decoded<CadVPortTemplate>, { out }: Output): void {
  out.tags(70, 0, 10, view.bottomLeft, 11, view.topRight, 12, view.center, 16, view.direction, 17, view.target);
  out.tags(40, view.viewHeight, 41, view.aspectRatio, 42, view.lensLength, 51, degrees(view.twistAngle));
}

function writeLinetype({ template }: Decoded<CadLineTypeTemplate>, { out }: Output): void {
  const { cadObject: linetype, segmentTemplates: segments } = template;
  out.tags(70, linetype.flags, 3, linetype.description, 72, 65, 73, segments.length, 40, template.totalLen);
  for (const { segment, styleHandle } of segments) {
    const flags = segment.shapeFlags;
    out.tags(49, segment.length, 74, flags);
    if (!(flags & (LineTypeShapeFlags.Text | LineTypeShapeFlags.Shape))) continue;
    out.tags(75, segment.shapeNumber, 340, styleHandle, 46, segment.scale, 50, degrees(segment.rotation));
    out.tags(44, segment.offset.x, 45, segment.offset.y, 9, flags & LineTypeShapeFlags.Text ? segment.text : undefined);
  }
}

function writeLayer({ template, hadNegativeColor }: Decoded<CadLayerTemplate>, { out, names, version }: Output): void {
  const layer = template.cadObject;
  const isR2000 = version >= ACadVersion.AC1015;
  // Before R2000 only the colour's sign counts.
  const isOff = hadNegativeColor || (isR2000 && !layer.isOn);
  const { isTrueColor, trueColor } = layer.color;
  out.tags(70, layer.flags, 62, (isOff ? -1 : 1) * indexOf(layer.color), 420, isTrueColor ? trueColor : undefined);
  out.tags(6, names.of(template.lineTypeHandle));
  if (isR2000) out.tags(290, layer.plotFlag, 370, layer.lineWeight);
}

function writeTextStyle({ template }: Decoded<CadTableEntryTemplate<TextStyle>>, { out }: Output): void {
  const style = template.cadObject;
  out.tags(70, style.flags, 40, style.height, 41, style.width, 50, degrees(style.obliqueAngle), 71, style.mirrorFlag);
  out.tags(42, style.lastHeight, 3, style.filename, 4, style.bigFontFilename);
}

function writeBlockRecord({ template }: Decoded<CadBlockRecordTemplate>, { out }: Output): void {
  out.tags(340, template.layoutHandle ?? 0, 70, template.cadObject.units);
}

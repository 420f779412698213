import type { DxfDocument, SheetRecord } from '../document.js';
import type { TagWriter } from '../tag-writer.js';
import { FIXED } from './handles.js';
import { layoutTags } from './layout-tags.js';
import { isStandard, type References } from './references.js';

/** The type, class, application and proxy flags of the entities that are not built into the format. */
const ENTITY_CLASSES = [
  ['MULTILEADER', 'AcDbMLeader', 'ACDB_MLEADER_CLASS', 3073],
  ['WIPEOUT', 'AcDbWipeout', 'WipeOut', 127],
  ['ARC_DIMENSION', 'AcDbArcDimension', 'ObjectDBX Classes', 1025],
  ['LARGE_RADIAL_DIMENSION', 'AcDbRadialDimensionLarge', 'ACAD', 1025],
] as const;

/** Declares the classes of the file's objects and entities that are not built into the format. */
export function writeClasses(out: TagWriter, { entities, blocks, sheets, styles }: DxfDocument): void {
  const declare = (type: string, name: string, application: string, flags: number, isEntity: boolean) =>
    out.tags(0, 'CLASS', 1, type, 2, name, 3, application, 90, flags, 91, 0, 280, 0, 281, Number(isEntity));
  declare('ACDBDICTIONARYWDFLT', 'AcDbDictionaryWithDefault', 'ObjectDBX Classes', 0, false);
  declare('ACDBPLACEHOLDER', 'AcDbPlaceHolder', 'ObjectDBX Classes', 0, false);
  declare('LAYOUT', 'AcDbLayout', 'ObjectDBX Classes', 0, false);
  if (styles.some(({ table }) => table === 'MLEADERSTYLE')) {
    declare('MLEADERSTYLE', 'AcDbMLeaderStyle', 'ACDB_MLEADERSTYLE_CLASS', 4095, false);
  }
  const used = new Set<string>();
  for (const holder of [{ entities: entities.whole }, ...blocks, ...sheets]) {
    for (const { figure } of holder.entities)
      if (figure.type === 'record') used.add(figure.entity);
      else if (figure.type === 'insert' && figure.clip) used.add('SPATIAL_FILTER');
  }
  if (used.has('SPATIAL_FILTER')) declare('SPATIAL_FILTER', 'AcDbSpatialFilter', 'ObjectDBX Classes', 0, false);
  if (used.has('WIPEOUT')) declare('WIPEOUTVARIABLES', 'AcDbWipeoutVariables', 'WipeOut', 0, false);
  for (const [type, name, application, flags] of ENTITY_CLASSES)
    if (used.has(type)) declare(type, name, application, flags, true);
}

/** The dictionaries, layouts and styles. `sheets` have their final names, and the handles of their block and layout. */
export function writeObjects(
  out: TagWriter,
  document: DxfDocument,
  references: References,
  sheets: readonly (SheetRecord & { block: string; layout: string })[],
): void {
  const [lineStyles, leaderStyles] = [references.stylesOf('MLINESTYLE'), references.stylesOf('MLEADERSTYLE')];
  const entriesOf = (styles: typeof lineStyles) =>
    Object.fromEntries(styles.map(({ table, index, name }) => [name, references.handleOf({ table, index })]));
  const standard = lineStyles.some(isStandard) ? undefined : { Standard: FIXED.standardLineStyle };
  const root = FIXED.rootDictionary;
  writeDictionary(out, 'DICTIONARY', root, '0', {
    ACAD_GROUP: FIXED.groups,
    ACAD_LAYOUT: FIXED.layouts,
    ...(leaderStyles.length > 0 && { ACAD_MLEADERSTYLE: FIXED.leaderStyles }),
    ACAD_MLINESTYLE: FIXED.lineStyles,
    ACAD_PLOTSETTINGS: FIXED.plotSettings,
    ACAD_PLOTSTYLENAME: FIXED.plotStyles,
    ...(document.framesWipeouts !== undefined && { ACAD_WIPEOUT_VARS: FIXED.wipeoutSettings }),
  });
  if (document.framesWipeouts !== undefined) {
    beginObject(out, 'WIPEOUTVARIABLES', FIXED.wipeoutSettings, root);
    out.tags(100, 'AcDbWipeoutVariables', 70, Number(document.framesWipeouts));
  }
  writeDictionary(out, 'DICTIONARY', FIXED.groups, root, {});
  writeDictionary(out, 'DICTIONARY', FIXED.layouts, root, {
    ...Object.fromEntries(sheets.map(({ name, layout }) => [name, layout])),
    Model: FIXED.modelLayout,
  });
  writeDictionary(out, 'DICTIONARY', FIXED.lineStyles, root, { ...standard, ...entriesOf(lineStyles) });
  if (leaderStyles.length > 0) writeDictionary(out, 'DICTIONARY', FIXED.leaderStyles, root, entriesOf(leaderStyles));
  writeDictionary(out, 'DICTIONARY', FIXED.plotSettings, root, {});
  writeDictionary(out, 'ACDBDICTIONARYWDFLT', FIXED.plotStyles, root, { Normal: FIXED.normalPlotStyle });
  out.tags(100, 'AcDbDictionaryWithDefault', 340, FIXED.normalPlotStyle);
  beginObject(out, 'ACDBPLACEHOLDER', FIXED.normalPlotStyle, FIXED.plotStyles);

  if (standard) {
    beginObject(out, 'MLINESTYLE', FIXED.standardLineStyle, FIXED.lineStyles);
    out.tags(100, 'AcDbMlineStyle', 2, 'Standard', 70, 0, 3, '', 62, 256, 51, 90, 52, 90, 71, 2);
    for (const offset of [0.5, -0.5]) out.tags(49, offset, 62, 256, 6, 'ByLayer');
  }
  for (const { table, index, name, tags } of lineStyles) {
    beginObject(out, table, references.handleOf({ table, index }), FIXED.lineStyles);
    references.write(out, [[100, 'AcDbMlineStyle'], [2, name], ...tags]);
  }
  for (const { table, index, tags } of leaderStyles) {
    beginObject(out, table, references.handleOf({ table, index }), FIXED.leaderStyles);
    references.write(out, [[100, 'AcDbMLeaderStyle'], ...tags]);
  }

  const model = { name: 'Model', setup: [], layout: FIXED.modelLayout, block: FIXED.modelSpace };
  [model, ...sheets].forEach(({ name, setup, layout, block }, tab) => {
    beginObject(out, 'LAYOUT', layout, FIXED.layouts);
    references.write(out, [...layoutTags(document, name, tab, setup), [330, block]]);
  });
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

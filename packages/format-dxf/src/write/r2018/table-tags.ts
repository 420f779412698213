import type { Rect } from '@grafport/geometry-2d';
import { isNeverPlotted } from '../../tables/tables.js';
import { APPLICATION, trueNameTags } from '../../tables/true-names.js';
import { SOLID_LINE, type DxfDocument, type LayerRecord, type Linetype } from '../document.js';
import type { TagWriter } from '../tag-writer.js';
import { colorTags } from './entity-tags.js';
import { FIXED, type Handles } from './handles.js';
import { isStandard, type References } from './references.js';

type Tags = (number | string)[];

/** An entry of a table: its name, the tags that follow it, and its handle if that is settled already. */
export interface TableEntry {
  readonly name: string;
  readonly tags: Tags;
  readonly handle?: string;
}

const FROZEN = 1;

/** The width over the height of the window that the first view is fitted to. */
const ASPECT = 1.5;

/** The nine tables, with the entries that AutoCAD expects in each. */
export function writeTables(
  out: TagWriter,
  handles: Handles,
  references: References,
  document: DxfDocument,
  layerNames: readonly string[],
  blockRecords: readonly TableEntry[],
): void {
  const table = (type: string, subclass: string, entries: readonly TableEntry[]) => {
    const owner = handles.take();
    out.tags(0, 'TABLE', 2, type, 5, owner, 330, 0, 100, 'AcDbSymbolTable', 70, Math.min(entries.length, 0x7fff));
    if (type === 'DIMSTYLE') out.tag(100, 'AcDbDimStyleTable');
    for (const { name, tags, handle = handles.take() } of entries) {
      out.tags(0, type, type === 'DIMSTYLE' ? 105 : 5, handle, 330, owner);
      out.tags(100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`, 2, name);
      for (let at = 0; at < tags.length; at += 2) out.tag(tags[at] as number, tags[at + 1]);
    }
    out.tag(0, 'ENDTAB');
  };
  const plain = (name: string) => ({ name, tags: [70, 0] });
  const solid = ['ByBlock', 'ByLayer', SOLID_LINE].map((name) => ({ name, dash: [] }));
  const layers = document.layers.map((layer, index) => ({
    ...layerEntry(layer, layerNames[index]),
    handle: references.handleOf({ table: 'LAYER', index }),
  }));
  const linetypes = [...solid, ...document.linetypes].map((linetype) => ({
    ...linetypeEntry(linetype),
    handle: references.handleOf({ table: 'LTYPE', index: 0, name: linetype.name }),
  }));
  const styles = (type: 'STYLE' | 'DIMSTYLE', standard: Tags): TableEntry[] => {
    const kept = references.stylesOf(type).map(({ name, index, tags }) => ({
      name,
      tags: references.spell(tags),
      handle: references.handleOf({ table: type, index }),
    }));
    return kept.some(isStandard) ? kept : [{ name: 'Standard', tags: standard }, ...kept];
  };

  table('VPORT', 'Viewport', [viewOf(document.extents)]);
  table('LTYPE', 'Linetype', linetypes);
  table('LAYER', 'Layer', layers);
  table('STYLE', 'TextStyle', styles('STYLE', [70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, 'arial.ttf', 4, '']));
  table('VIEW', 'View', []);
  table('UCS', 'UCS', []);
  table('APPID', 'RegApp', ['ACAD', APPLICATION, 'HATCHBACKGROUNDCOLOR'].map(plain));
  table('DIMSTYLE', 'DimStyle', styles('DIMSTYLE', [70, 0]));
  table('BLOCK_RECORD', 'Block', blockRecords);
}

/** The view from above in which the file opens, with a little room around the drawing. */
export function viewOf({ center, width, height }: Rect): TableEntry {
  const corners = [10, 0, 20, 0, 11, 1, 21, 1];
  const snapAndGrid = [13, 0, 23, 0, 14, 1, 24, 1, 15, 1, 25, 1];
  const direction = [16, 0, 26, 0, 36, 1, 17, 0, 27, 0, 37, 0];
  const size = [40, 1.1 * Math.max(height, width / ASPECT) || 1, 41, ASPECT];
  const settings = [42, 50, 43, 0, 44, 0, 50, 0, 51, 0, 71, 0, 72, 1000, 73, 1, 74, 3, 75, 0, 76, 0, 77, 0, 78, 0];
  const tags = [70, 0, ...corners, 12, center.x, 22, center.y, ...snapAndGrid, ...direction, ...size, ...settings];
  return { name: '*Active', tags };
}

function linetypeEntry({ name, dash }: Linetype): TableEntry {
  const total = dash.reduce((sum, length) => sum + length, 0);
  const elements = dash.flatMap((length, at) => [49, at % 2 === 0 ? length : -length, 74, 0]);
  return { name, tags: [70, 0, 3, '', 72, 65, 73, dash.length, 40, total, ...elements] };
}

function layerEntry(layer: LayerRecord, name: string): TableEntry {
  const color = colorTags(layer.color);
  if (!layer.visible && !layer.frozen) color[1] *= -1;
  // AutoCAD takes a file that would plot its own layer for damaged.
  const plotting = layer.plot && !isNeverPlotted(name) ? [] : [290, 0];
  const style = [...color, 6, layer.linetype, ...plotting, 370, layer.weight, 390, FIXED.normalPlotStyle];
  const trueName = name === layer.name ? [] : trueNameTags(layer.name, name);
  return { name, tags: [70, layer.frozen ? FROZEN : 0, ...style, ...trueName] };
}

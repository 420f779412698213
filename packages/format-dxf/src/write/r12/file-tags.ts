import { stageOf, type Work } from '@grafport/core';
import { APPLICATION, trueNameTags } from '../../tables/true-names.js';
import { SOLID_LINE, type DxfDocument, type Entity, type LayerRecord, type Linetype, type Tag } from '../document.js';
import { allowedNames, nameBlocks } from '../names.js';
import { colorTags } from '../r2018/entity-tags.js';
import { namedStyles } from '../r2018/references.js';
import { viewOf, type TableEntry } from '../r2018/table-tags.js';
import { Pace } from '../pace.js';
import { TagWriter } from '../tag-writer.js';
import { pageFor } from './code-page.js';
import { EntityWriter } from './entity-tags.js';

const FROZEN = 1;

/** The document as an ASCII file of R12. It must hold no splines, ellipses or hatches. */
export function* spellR12(document: DxfDocument): Work<Uint8Array> {
  const names = document.layers.map(({ name }) => name);
  const texts: string[] = [];
  const finding = new Pace(document).each(document.entities.whole, ({ figure }) => {
    if (figure.type === 'record') for (const [, value] of figure.tags) if (typeof value === 'string') texts.push(value);
  });
  yield* stageOf(finding, 0, 0);
  const page = pageFor([...names, ...texts, ...document.blocks.map(({ name }) => name ?? '')]);
  const layerNames = allowedNames(names, page);
  const out = new TagWriter(page);
  const blockNames = nameBlocks(document.blocks, page);
  const styles = namedStyles(document.styles, 'STYLE', page);
  const styleNames = new Map(styles.map(({ index, name }) => [index, name]));
  /** R12 has no subclasses, and names no font's family. */
  const spell = (tags: readonly Tag[]) =>
    tags.flatMap(([code, value]): (number | string)[] => {
      if (code === 100 || code >= 1000) return [];
      if (typeof value !== 'object') return [code, typeof value === 'string' ? page.escape(value) : value];
      if ('table' in value) return [code, styleNames.get(value.index) ?? 'STANDARD'];
      return value.flatMap((coordinate, axis) => [code + 10 * axis, coordinate]);
    });
  const styleEntries = styles.map(({ name, tags }) => ({ name, tags: spell(tags) }));
  const entityWriter = new EntityWriter(out, layerNames, blockNames, (tags) => out.tags(...spell(tags)));

  out.section('HEADER', () => writeHeader(out, document, page.name));
  out.section('TABLES', () => writeTables(out, document, layerNames, styleEntries));
  const pace = new Pace(document);
  const write = (entities: Iterable<Entity>) => pace.each(entities, (entity) => entityWriter.write(entity));
  function* writeBlocks(): Work {
    for (const { index, entities } of document.blocks) {
      const name = blockNames[index];
      out.tags(0, 'BLOCK', 8, '0', 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name);
      yield* write(entities);
      out.tags(0, 'ENDBLK', 8, '0');
    }
  }
  yield* out.longSection('BLOCKS', writeBlocks());
  yield* out.longSection('ENTITIES', write(document.entities));
  return yield* stageOf(out.tag(0, 'EOF').bytes(), 1, 1);
}

function writeHeader(out: TagWriter, { unitCode, extents, limits, pointStyle }: DxfDocument, codePage: string): void {
  out.tags(9, '$ACADVER', 1, 'AC1009', 9, '$DWGCODEPAGE', 3, codePage, 9, '$INSBASE', 10, 0, 20, 0, 30, 0);
  out.tag(9, '$EXTMIN').point(10, extents.topLeft).tag(30, 0);
  out.tag(9, '$EXTMAX').point(10, extents.bottomRight).tag(30, 0);
  out.tag(9, '$LIMMIN').point(10, limits[0]).tag(9, '$LIMMAX').point(10, limits[1]);
  out.tags(9, '$LTSCALE', 40, 1);
  if (pointStyle) out.tags(9, '$PDMODE', 70, pointStyle.mode, 9, '$PDSIZE', 40, pointStyle.size);
  // R12 has no units. This variable of later versions is there for the programs that know it.
  if (unitCode !== 0) out.tags(9, '$INSUNITS', 70, unitCode);
}

function writeTables(
  out: TagWriter,
  document: DxfDocument,
  layerNames: readonly string[],
  styles: readonly TableEntry[],
): void {
  const table = (type: string, entries: readonly TableEntry[]) => {
    out.tags(0, 'TABLE', 2, type, 70, Math.min(entries.length, 0x7fff));
    for (const { name, tags } of entries) out.tags(0, type, 2, name, ...tags);
    out.tag(0, 'ENDTAB');
  };
  const layers = document.layers.map((layer, at) => layerEntry(layer, layerNames[at]));
  const applications = ['ACAD', APPLICATION].map((name) => ({ name, tags: [70, 0] }));
  table('VPORT', [{ ...viewOf(document.extents), name: '*ACTIVE' }]);
  table('LTYPE', [{ name: SOLID_LINE, dash: [] }, ...document.linetypes].map(linetypeEntry));
  table('LAYER', layers);
  if (styles.length > 0) table('STYLE', styles);
  table('APPID', applications);
}

function linetypeEntry({ name, dash }: Linetype): TableEntry {
  const total = dash.reduce((sum, length) => sum + length, 0);
  const elements = dash.flatMap((length, at) => [49, at % 2 === 0 ? length : -length]);
  return { name: name.toUpperCase(), tags: [70, 0, 3, '', 72, 65, 73, dash.length, 40, total, ...elements] };
}

function layerEntry(layer: LayerRecord, name: string): TableEntry {
  const color = colorTags(layer.color)[1] * (layer.visible || layer.frozen ? 1 : -1);
  const trueName = name === layer.name ? [] : trueNameTags(layer.name, name);
  return { name, tags: [70, layer.frozen ? FROZEN : 0, 62, color, 6, layer.linetype.toUpperCase(), ...trueName] };
}

import { checkArgument } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Drawing, Group, UNITS } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { PatternCutter } from './hatch/pattern.js';
import { BlockBuilder } from './structure/block-builder.js';
import { countCopies, orderBlocks } from './structure/block-order.js';
import type { Block } from './structure/block.js';
import { Survey } from './structure/survey.js';
import { EntityLooks } from './tables/entity-looks.js';
import { Styles } from './tables/styles.js';
import { openRecords } from './tags/open-records.js';
import { NameDecoder } from './text/name-decoder.js';

/** Reads a file's drawing. A first pass finds whatever would refuse the file; only the second builds geometry. */
export async function readDrawing(bytes: Uint8Array, context: FormatContext): Promise<Drawing> {
  const { options, limits } = context;
  const warn = (message: string) => context.warn(message);
  const declaredUnit = options.unit === undefined ? undefined : checkArgument.choice('unit', options.unit, UNITS);

  const names = new NameDecoder(warn);
  const records = openRecords(bytes, names);
  const survey = new Survey(records, names, warn);
  const { header, tables, blocks } = survey;
  const space = chooseSpace(survey, context);
  const ordered = orderBlocks(space, blocks, limits);
  const usedBlocks = ordered.filter((block) => block !== space);

  const unit = declaredUnit ?? header.unit;
  if (header.unit && header.unit !== unit) {
    context.note?.({ topic: 'unit', lines: [`The file’s own unit is ${header.unit}`], data: { own: header.unit } });
  }
  const looks = new EntityLooks(tables, header.linetypeScale ?? 1, warn);
  const styles = new Styles(unit ?? 'mm', looks);
  const typesetter = await survey.text.loadTypesetter(ordered, context);
  const means = {
    typesetter,
    styles,
    looks,
    patterns: new PatternCutter(limits.maxItems),
    copies: countCopies(ordered, blocks),
  };
  const builder = new BlockBuilder(records, survey, means, warn);
  for (const block of usedBlocks) builder.define(block);
  const root = new Group(builder.graphicsOf(space), { bundle: styles.ofModelSpace() });

  const layers = tables.layers.values().map((layer) => ({
    name: layer.name,
    visible: layer.visible,
    frozen: layer.frozen,
    plot: layer.plot,
    bundle: styles.ofLayer(layer, tables.colorOf(layer)),
  }));
  return new Drawing({ root, unit, yAxis: 'up', layers, background: Color.WHITE });
}

/** Model space, or the first layout that has entities if model space has none. */
function chooseSpace({ modelSpace, layouts }: Survey, context: FormatContext): Block {
  const space = [modelSpace, ...layouts].find(({ entities }) => entities.length > 0) ?? modelSpace;
  if (space !== modelSpace) context.warn('Model space is empty, so paper space is drawn');
  const leftOut = layouts.reduce((sum, layout) => sum + (layout === space ? 0 : layout.entities.length), 0);
  const place = space === modelSpace ? 'paper space' : 'other layouts';
  if (leftOut > 0) context.warn(`Entities in ${place} were left out`, leftOut);
  return space;
}

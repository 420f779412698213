import { checkChoice } from '@grafport/core/internal';
import type { FormatContext } from '@grafport/formats';
import { Drawing, Group, UNITS } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { BlockBuilder } from './structure/block-builder.js';
import { orderBlocks } from './structure/block-order.js';
import { Survey } from './structure/survey.js';
import { Styles } from './tables/styles.js';
import { openRecords } from './tags/open-records.js';
import { NameDecoder } from './text/name-decoder.js';

/** Reads a file's model space. A first pass finds whatever would refuse the file; only the second builds geometry. */
export function readDrawing(bytes: Uint8Array, context: FormatContext): Drawing {
  const { options, limits } = context;
  const warn = (message: string) => context.warn(message);
  const declaredUnit = options.unit === undefined ? undefined : checkChoice('unit', options.unit, UNITS);

  const names = new NameDecoder(warn);
  const records = openRecords(bytes, names);
  const survey = new Survey(records, names, warn);
  const { header, tables, blocks, modelSpace, paperSpace } = survey;
  const usedBlocks = orderBlocks(modelSpace, blocks, limits).filter((block) => block !== modelSpace);
  if (paperSpace.entities.length > 0) context.warn('Entities in paper space were left out', paperSpace.entities.length);

  const unit = declaredUnit ?? header.unit;
  const styles = new Styles(unit ?? 'mm');
  const builder = new BlockBuilder(records, survey, styles, warn);
  for (const block of usedBlocks) builder.define(block);
  const root = new Group(builder.graphicsOf(modelSpace), { bundle: styles.ofModelSpace() });

  const layers = tables.layers.values().map(({ name, visible, frozen, color, weight }) => ({
    name,
    visible,
    frozen,
    bundle: styles.ofLayer(color, weight),
  }));
  return new Drawing({ root, unit, yAxis: 'up', layers, background: Color.WHITE });
}

import type { WriteContext } from '@grafport/formats';
import { isNeverPlotted } from '../../tables/tables.js';
import type { DxfDocument } from '../document.js';
import { nearestIndex } from '../palette.js';

/** Says what of the look R12 has no place for. Nearly every drawing has some, and no cut changes, so it is a note. */
export function noteLosses({ layers, entities }: DxfDocument, context: WriteContext): void {
  const inks = [...layers, ...entities.properties];
  const colors = [...new Set(inks.map(({ color }) => color))].filter((color) => typeof color === 'number');
  const matches = colors.map(nearestIndex);
  const lost = [
    matches.some(({ isExact }) => !isExact) && 'true colours',
    inks.some(({ weight }) => typeof weight === 'number' && weight > 0) && 'lineweights',
    entities.properties.some(({ alpha }) => alpha < 255) && 'transparency',
    layers.some(({ name, plot }) => !plot && !isNeverPlotted(name)) && 'plot flags',
  ].filter((what) => what !== false);
  if (lost.length > 0) {
    context.note({ topic: 'r12', lines: [`Left out, as R12 has none: ${lost.join(', ')}`], data: { lost } });
  }
  const merged = colors.length - new Set(matches.map(({ index }) => index)).size;
  if (merged > 0) context.warn('R12 has 255 colours; some that differed became the same', merged);
}

import type { RecordCursor } from '../tags/record-cursor.js';

/** The top byte of a transparency says where it comes from. With `STATED`, the low byte is the opacity. */
const FROM_BLOCK = 1;
const STATED = 2;

/** An entity's opacity from 0 to 1, or where it comes from. */
export function readOpacity(entity: RecordCursor): number | 'layer' | 'block' {
  const value = entity.integer(440);
  if (value >>> 24 === STATED) return (value & 255) / 255;
  return value >>> 24 === FROM_BLOCK ? 'block' : 'layer';
}

/** A layer's opacity, which is in its extended data. */
export function readLayerOpacity(layer: RecordCursor): number {
  const value = layer.extendedData('ACCMTRANSPARENCY').find(({ code }) => code === 1071)?.number ?? 0;
  return value >>> 24 === STATED ? (value & 255) / 255 : 1;
}

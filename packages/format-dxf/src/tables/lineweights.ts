import type { RecordCursor } from '../tags/record-cursor.js';

export const WEIGHT_BY_LAYER = -1;
export const WEIGHT_BY_BLOCK = -2;
export const THINNEST = 0;

/** In hundredths of a millimetre. CAD programs offer none heavier. */
const HEAVIEST = 211;

/** The lineweight of an entity or a layer. The default weight, like any that is not valid, is the thinnest. */
export function readLineweight(record: RecordCursor): number {
  return validWeight(record.integer(370, WEIGHT_BY_LAYER));
}

/** A lineweight as {@link readLineweight} gives it. */
export function validWeight(weight: number): number {
  return weight < WEIGHT_BY_BLOCK ? THINNEST : Math.min(weight, HEAVIEST);
}

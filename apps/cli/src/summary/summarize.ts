import { isCollectible, type Work } from '@grafport/core';
import type { Options, ReadResult, Value } from 'grafport';
import { summarizeDrawing } from './drawing-summary.js';
import { summarizeImage } from './image-summary.js';
import { shortList, type Summary } from './summary.js';
import { summarizeTexture } from './texture-summary.js';

export function* summarize(result: ReadResult, options: Options): Work<Summary> {
  if (result.kind === 'image') return summarizeImage(result.value);
  if (result.kind === 'texture') return summarizeTexture(result.value);
  return result.kind === 'drawing'
    ? yield* summarizeDrawing(result.value, options, result.format)
    : summarizeValue(result.value);
}

function summarizeValue(value: Value): Summary {
  const type = typeOf(value);
  const typeRow: Summary['rows'] = [['Type', type]];
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return { fields: { type, items: value.length }, rows: [...typeRow, ['Items', String(value.length)]] };
  }
  if (isCollectible(value)) return { fields: { type }, rows: typeRow };
  if (typeof value !== 'object' || value === null) {
    return { fields: { type, value }, rows: [...typeRow, ['Value', String(value)]] };
  }
  const keys = Object.keys(value);
  return { fields: { type, keys }, rows: [...typeRow, ['Keys', shortList(keys)]] };
}

function typeOf(value: Value): string {
  if (isCollectible(value)) return value.typeId;
  if (ArrayBuffer.isView(value)) return value.constructor.name;
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : typeof value;
}

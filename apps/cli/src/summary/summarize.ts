import { isCollectible } from '@grafport/core';
import type { Drawing, ReadResult, Value } from 'grafport';
import { summarizeImage } from './image-summary.js';
import type { Summary } from './summary.js';
import { summarizeTexture } from './texture-summary.js';

export function summarize(result: ReadResult): Summary {
  if (result.kind === 'image') return summarizeImage(result.value);
  if (result.kind === 'texture') return summarizeTexture(result.value);
  return result.kind === 'drawing' ? summarizeDrawing(result.value) : summarizeValue(result.value);
}

const MOST_KEYS_SHOWN = 20;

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
  const more = keys.length > MOST_KEYS_SHOWN ? `, and ${keys.length - MOST_KEYS_SHOWN} more` : '';
  const shown = keys.slice(0, MOST_KEYS_SHOWN).join(', ') + more;
  return { fields: { type, keys }, rows: [...typeRow, ['Keys', shown || 'none']] };
}

function typeOf(value: Value): string {
  if (isCollectible(value)) return value.typeId;
  if (ArrayBuffer.isView(value)) return value.constructor.name;
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : typeof value;
}

const rounded = (value: number): string => String(Number(value.toPrecision(10)));

function summarizeDrawing(drawing: Drawing): Summary {
  const { length, bounds } = measureLineWork(drawing);
  const layers = drawing.layers.map(({ name, visible }) => ({ name, visible }));
  const unit = drawing.unit ?? 'units';
  const rows: Summary['rows'] = [['Unit', drawing.unit ?? 'not stated']];
  if (bounds) {
    const [left, top, right, bottom] = bounds;
    rows.push(['Size', `${rounded(right - left)} × ${rounded(bottom - top)} ${unit}`]);
    rows.push(['Bounds', `(${rounded(left)}, ${rounded(top)}) to (${rounded(right)}, ${rounded(bottom)})`]);
  }
  rows.push(['Length', `${rounded(length)} ${unit}`]);
  rows.push(['Layers', layers.map(({ name, visible }) => (visible ? name : `${name} (hidden)`)).join(', ') || 'none']);
  return { fields: { unit: drawing.unit ?? null, layers, length, bounds }, rows };
}

function measureLineWork(drawing: Drawing): { length: number; bounds: number[] | null } {
  let length = 0;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { curve } of drawing.curves()) {
    length += curve.arcLength();
    const bounds = curve.bounds();
    const [min, max] = 'min' in bounds ? [bounds.min, bounds.max] : [bounds.topLeft, bounds.bottomRight];
    left = Math.min(left, min.x);
    top = Math.min(top, min.y);
    right = Math.max(right, max.x);
    bottom = Math.max(bottom, max.y);
  }
  return { length, bounds: left > right ? null : [left, top, right, bottom] };
}

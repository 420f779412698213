import { checkInteger } from '@grafport/core/internal';
import type { Color } from './color.js';
import type { Attributes, ImageRecord } from './image-record.js';
import { decodeColor } from './pixel-formats/row-converter.js';
import { pixelBytesAt } from './pixel-reader.js';

export function checkPlace({ width, height }: Pick<Attributes, 'width' | 'height'>, x: number, y: number): void {
  checkInteger('x', x, 0, width - 1);
  checkInteger('y', y, 0, height - 1);
}

export function storedColor(record: ImageRecord, x: number, y: number): Color {
  checkPlace(record, x, y);
  return decodeColor(pixelBytesAt(record, x, y), record);
}

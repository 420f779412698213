import type { Work } from '@grafport/core';
import { rowOf, type ImageRecord } from '../image-record.js';
import { renormalize } from './content.js';

/** Rounding three samples moves a vector's length by √3 steps at most. */
const ROUNDING_STEPS = 1.75;

/** A copy of an RGB image whose vectors all have the length 1. Those that have it, but for rounding, keep their bits. */
export function* withUnitNormals(source: ImageRecord): Work<ImageRecord> {
  const { format, width } = source;
  const target = { ...source, data: new Uint8Array(source.data.length) };
  const slack = ROUNDING_STEPS / (2 ** Math.min(16, format.layout.channels[0].bits) - 1);
  const rgba = new Float32Array(4 * width);
  for (let y = 0; y < source.height; y++) {
    format.readRow(rowOf(source, y), rgba, width);
    renormalize(rgba, 0, 1, slack);
    format.writeRow(rgba, rowOf(target, y), width);
    yield;
  }
  return target;
}

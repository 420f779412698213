// Predictors store each sample as its difference from the one to its left. Samples here are little-endian.
import { PREDICTOR } from './tags.js';

/** The shape of the rows that a predictor works on. */
export interface Rows {
  readonly rowBytes: number;
  /** Samples in a pixel. */
  readonly samples: number;
  readonly bits: number;
}

type Samples = Uint8Array | Uint16Array | Uint32Array;

/** A view of aligned bytes as whole samples of 8, 16 or 32 bits. */
function samplesOf(bytes: Uint8Array, bits: number): Samples {
  if (bits === 8) return bytes;
  const { buffer, byteOffset, length } = bytes;
  return bits === 16
    ? new Uint16Array(buffer, byteOffset, length / 2)
    : new Uint32Array(buffer, byteOffset, length / 4);
}

/** Turns differences back into samples, in place. */
export function undoPredictor(bytes: Uint8Array, predictor: number, { rowBytes, samples, bits }: Rows): void {
  const size = bits / 8;
  const values = predictor === PREDICTOR.float ? bytes : samplesOf(bytes, bits);
  const rowLength = rowBytes / values.BYTES_PER_ELEMENT;
  for (let start = 0; start < values.length; start += rowLength) {
    for (let first = start; first < start + samples; first++) accumulate(values, first, start + rowLength, samples);
  }
  if (predictor !== PREDICTOR.float) return;
  // A row of floats is stored as all their highest bytes, then all the next, and so on.
  const count = rowBytes / size;
  const row = new Uint8Array(rowBytes);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    row.set(bytes.subarray(start, start + rowBytes));
    for (let byte = 0; byte < size; byte++) {
      for (let i = 0; i < count; i++) bytes[start + i * size + size - 1 - byte] = row[byte * count + i];
    }
  }
}

/** The inverse of {@link undoPredictor}. */
export function applyPredictor(bytes: Uint8Array, predictor: number, { rowBytes, samples, bits }: Rows): void {
  if (predictor === PREDICTOR.float) {
    const size = bits / 8;
    const count = rowBytes / size;
    const row = new Uint8Array(rowBytes);
    for (let start = 0; start < bytes.length; start += rowBytes) {
      for (let byte = 0; byte < size; byte++) {
        for (let i = 0; i < count; i++) row[byte * count + i] = bytes[start + i * size + size - 1 - byte];
      }
      bytes.set(row, start);
    }
  }
  const values = predictor === PREDICTOR.float ? bytes : samplesOf(bytes, bits);
  const rowLength = rowBytes / values.BYTES_PER_ELEMENT;
  for (let start = 0; start < values.length; start += rowLength) {
    for (let first = start; first < start + samples; first++) difference(values, first, start + rowLength, samples);
  }
}

function accumulate(values: Samples, first: number, end: number, step: number): void {
  for (let at = first, sum = 0; at < end; at += step) values[at] = sum = (sum + values[at]) | 0;
}

function difference(values: Samples, first: number, end: number, step: number): void {
  for (let at = first, before = 0; at < end; at += step) {
    const value = values[at];
    values[at] = value - before;
    before = value;
  }
}

import { gainAt, ZIGZAG } from '../dct.js';
import type { HuffmanCode } from './huffman-code.js';

interface Component {
  /** Which quantization table and pair of Huffman tables it uses. */
  readonly table: number;
  /** Its blocks across and down in a minimum coded unit. */
  readonly blocks: number;
}

/** How a picture is to be coded. */
export interface ScanPlan {
  readonly components: readonly Component[];
  /** The quantization tables, in zigzag order. */
  readonly steps: readonly (readonly number[])[];
}

export interface CodedScan {
  /** A DC and an AC code for each quantization table. */
  readonly tables: readonly HuffmanCode[];
  readonly data: Uint8Array;
}

/** What takes the transform's coefficient number `k`, in zigzag order, to a count of steps. */
export const scaleOf = (step: number, k: number): number => 1 / (8 * step * gainAt(ZIGZAG[k]));

/** The first `length` bytes, then the low `count` bits of `pending` filled up with ones. Further bytes must be zero. */
export function closeScan(bytes: Uint8Array, length: number, pending: number, count: number): Uint8Array {
  if (count === 0) return bytes.subarray(0, length);
  bytes[length] = (pending << (8 - count)) | (255 >> count);
  return bytes.subarray(0, length + (bytes[length] === 255 ? 2 : 1));
}

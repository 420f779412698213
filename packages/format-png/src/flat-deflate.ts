// Compressing unfiltered rows of flat colours, as a rendered drawing has, several times as fast as zlib does.
// assembly/flat has the method. Where it cannot run, zlib is used.
import { dataViewOf, type Work } from '@grafport/core';
import { copyRows, type Rows } from './rows.js';
import type { SimdModule } from './simd-module.js';

/** The most bytes in a block. */
const BLOCK_BYTES = 1 << 21;
/** Above the tables of assembly/flat/layout.ts. The search reads a little to either side of the input. */
const INPUT = 0x50000;
const TOKENS = INPUT + BLOCK_BYTES + 1024;
const OUTPUT = TOKENS + 4 * BLOCK_BYTES;
const ZLIB_HEADER = [0x78, 0x9c];
const EMPTY_LAST_BLOCK = [3, 0];

export const fitsBlocks = (rows: Rows): boolean => rows.length < BLOCK_BYTES;

function compressInput({ bytes, compress }: SimdModule, size: number, rows: Rows): Uint8Array {
  // What earlier work left there must not sway the search.
  bytes.fill(0, INPUT - 16, INPUT).fill(0, INPUT + size, INPUT + size + 1024);
  const end = compress(INPUT, INPUT + size, Math.ceil(rows.bitsPerPixel / 8), rows.length + 1, TOKENS, OUTPUT);
  return bytes.subarray(OUTPUT, end);
}

/** How many bytes a sample of the rows, each after its filter's byte, comes to. */
export function flatSizeOf(module: SimdModule, sample: Uint8Array, rows: Rows): number {
  module.bytes.set(sample, INPUT);
  return compressInput(module, sample.length, rows).length;
}

/** The zlib stream of all the rows, in parts. */
export function* deflateFlat(module: SimdModule, rows: Rows): Work<Uint8Array[]> {
  const stride = rows.length + 1;
  const step = Math.floor(BLOCK_BYTES / stride);
  const parts: Uint8Array[] = [Uint8Array.from(ZLIB_HEADER)];
  let checksum = 1;
  for (let top = 0; top < rows.height; top += step) {
    const count = Math.min(step, rows.height - top);
    copyRows(rows, top, count, module.bytes.subarray(INPUT));
    checksum = module.adler32(checksum, INPUT, INPUT + count * stride);
    parts.push(compressInput(module, count * stride, rows).slice());
    yield (top + count) / rows.height;
  }
  const check = new Uint8Array(4);
  dataViewOf(check).setInt32(0, checksum);
  return [...parts, Uint8Array.from(EMPTY_LAST_BLOCK), check];
}

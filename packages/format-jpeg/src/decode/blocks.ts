// The five ways in which a scan codes a block (T.81, annexes F and G).
import type { BitReader } from './bit-reader.js';
import type { Plane } from './plane.js';
import type { HuffmanTable } from './tables.js';

/** The coefficients that a progressive scan holds, and the bit of them that it ends at. */
export interface Band {
  readonly first: number;
  readonly last: number;
  readonly shift: number;
}

/** Reads one component's blocks in one scan. */
export interface BlockReader {
  read(column: number, row: number): void;
  /** Forgets what earlier blocks left, as at a restart marker. */
  reset(): void;
}

export const OVERRUN = 'a block has too many coefficients';
export const MEAN_OUT_OF_RANGE = "a block's mean is out of range";
export const WIDE_REFINEMENT = 'a refinement has more than one bit';

function readDifference(bits: BitReader, table: HuffmanTable): number {
  const size = bits.symbol(table);
  if (size > 15) throw bits.failure(MEAN_OUT_OF_RANGE);
  return size === 0 ? 0 : bits.signed(size);
}

/** The number of blocks, this one included, that an end-of-band symbol covers. */
const readEmptyRun = (bits: BitReader, size: number): number => (1 << size) + (size === 0 ? 0 : bits.bits(size));

export function sequentialReader(bits: BitReader, plane: Plane, dc: HuffmanTable, ac: HuffmanTable): BlockReader {
  const { coefficients } = plane;
  let mean = 0;
  return {
    reset: () => void (mean = 0),
    read(column, row) {
      coefficients[0] = mean = (mean + readDifference(bits, dc)) | 0;
      let count = 1;
      for (let k = 1; k < 64; k++) {
        const symbol = bits.symbol(ac);
        const size = symbol & 15;
        if (size === 0 && symbol !== 0xf0) break;
        k += symbol >> 4;
        if (size === 0) continue;
        if (k > 63) throw bits.failure(OVERRUN);
        coefficients[k] = bits.signed(size);
        count = k + 1;
      }
      plane.setBlock(column, row, 0, count);
      for (let k = 1; k < count; k++) coefficients[k] = 0;
    },
  };
}

export function firstDcReader(bits: BitReader, plane: Plane, { shift }: Band, dc: HuffmanTable): BlockReader {
  const { coefficients } = plane;
  let mean = 0;
  return {
    reset: () => void (mean = 0),
    read(column, row) {
      mean = (mean + readDifference(bits, dc)) | 0;
      coefficients[(row * plane.columns + column) * 64] = mean << shift;
    },
  };
}

export function refiningDcReader(bits: BitReader, plane: Plane, { shift }: Band): BlockReader {
  const { coefficients } = plane;
  return {
    reset: () => undefined,
    read(column, row) {
      coefficients[(row * plane.columns + column) * 64] |= bits.bits(1) << shift;
    },
  };
}

export function firstAcReader(bits: BitReader, plane: Plane, band: Band, ac: HuffmanTable): BlockReader {
  const { coefficients } = plane;
  const { first, last, shift } = band;
  let emptyBlocks = 0;
  return {
    reset: () => void (emptyBlocks = 0),
    read(column, row) {
      const start = (row * plane.columns + column) * 64;
      for (let k = first; k <= last && emptyBlocks === 0; k++) {
        const symbol = bits.symbol(ac);
        const size = symbol & 15;
        k += symbol >> 4;
        if (size !== 0) {
          if (k > last) throw bits.failure(OVERRUN);
          coefficients[start + k] = bits.signed(size) << shift;
        } else if (symbol !== 0xf0) {
          emptyBlocks = readEmptyRun(bits, symbol >> 4);
        }
      }
      if (emptyBlocks > 0) emptyBlocks--;
    },
  };
}

export function refiningAcReader(bits: BitReader, plane: Plane, band: Band, ac: HuffmanTable): BlockReader {
  const { coefficients } = plane;
  const one = 1 << band.shift;
  let emptyBlocks = 0;

  /** Passes `zeros` zero coefficients and stops at the next, giving each other one on the way its next bit. */
  function refine(from: number, last: number, zeros: number): number {
    let at = from;
    for (; at <= last; at++) {
      const value = coefficients[at];
      if (value !== 0) coefficients[at] = value + bits.bits(1) * ((value >> 31) | 1) * one;
      else if (zeros-- === 0) break;
    }
    return at;
  }

  return {
    reset: () => void (emptyBlocks = 0),
    read(column, row) {
      const start = (row * plane.columns + column) * 64;
      const last = start + band.last;
      let at = start + band.first;
      while (at <= last && emptyBlocks === 0) {
        const symbol = bits.symbol(ac);
        const size = symbol & 15;
        if (size > 1) throw bits.failure(WIDE_REFINEMENT);
        if (size === 1) {
          const value = bits.bits(1) ? one : -one;
          at = refine(at, last, symbol >> 4);
          if (at > last) throw bits.failure(OVERRUN);
          coefficients[at++] = value;
        } else if (symbol === 0xf0) {
          at = refine(at, last, 15) + 1;
        } else {
          emptyBlocks = readEmptyRun(bits, symbol >> 4);
        }
      }
      if (emptyBlocks === 0) return;
      refine(at, last, 64);
      emptyBlocks--;
    },
  };
}

import type { FilterKernel } from './filter-kernel.js';

function predict(type: number, left: number, up: number, corner: number): number {
  if (type < 3) return type === 0 ? 0 : type === 1 ? left : up;
  if (type === 3) return (left + up) >> 1;
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** The twin of assembly/index.ts, with `size` bytes of memory. */
export function createPlainKernel(size: number): FilterKernel {
  const bytes = new Uint8Array(size);
  return {
    bytes,
    unfilter(type, filtered, row, above, length, step) {
      for (let i = 0; i < length; i++) {
        const expected = predict(type, bytes[row + i - step], bytes[above + i], bytes[above + i - step]);
        bytes[row + i] = bytes[filtered + i] + expected;
      }
    },
    filter(type, filtered, row, above, length, step) {
      let sum = 0;
      for (let i = 0; i < length; i++) {
        const expected = predict(type, bytes[row + i - step], bytes[above + i], bytes[above + i - step]);
        const residue = bytes[row + i] - expected;
        bytes[filtered + i] = residue;
        sum += Math.abs((residue << 24) >> 24);
      }
      return sum;
    },
  };
}

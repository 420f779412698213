import type { FilterKernel } from './filter-kernel.js';
import { createPlainKernel } from './plain-filters.js';
import { simdModule } from './simd-module.js';

/** Filter types run from 0 (none) to this (Paeth). */
export const LAST_FILTER = 4;

const MARGIN = 16;

/** Rows too long for the module's memory go to the plain kernel, whose memory is not kept. */
function quickestKernel(size: number): FilterKernel {
  const module = simdModule();
  return module && size <= module.bytes.length ? module : createPlainKernel(size);
}

interface Slot {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** Filters or restores rows from the top down. Instances share memory, so make a new one after a pause. */
export class RowFilters {
  private readonly kernel: FilterKernel;
  private readonly length: number;
  private readonly step: number;
  private row: Slot;
  private above: Slot;
  private filtered: Slot;
  private trial: Slot;

  constructor(length: number, bitsPerPixel: number, kernelFor = quickestKernel) {
    const span = Math.ceil(length / 16) * 16 + 2 * MARGIN;
    this.kernel = kernelFor(4 * span);
    this.kernel.bytes.fill(0, 0, 4 * span);
    this.length = length;
    this.step = Math.ceil(bitsPerPixel / 8);
    [this.row, this.above, this.filtered, this.trial] = [0, 1, 2, 3].map((slot) => {
      const address = slot * span + MARGIN;
      return { address, bytes: this.kernel.bytes.subarray(address, address + length) };
    });
  }

  /** The next row, restored. It is valid until the next call, and must not be changed. */
  unfilter(type: number, filtered: Uint8Array): Uint8Array {
    this.advance();
    this.filtered.bytes.set(filtered);
    this.kernel.unfilter(type, this.filtered.address, this.row.address, this.above.address, this.length, this.step);
    return this.row.bytes;
  }

  /** Moves down a row, and returns the place for its bytes. */
  advance(): Uint8Array {
    const free = this.above;
    this.above = this.row;
    this.row = free;
    return free.bytes;
  }

  /** Writes the type and the residues of the filter, from 0 to `lastType`, that leaves the least of the current row. */
  filterInto(output: Uint8Array, at: number, lastType: number): void {
    let least = Infinity;
    for (let type = 0; type <= lastType && least > 0; type++) {
      const { trial } = this;
      const sum = this.kernel.filter(type, trial.address, this.row.address, this.above.address, this.length, this.step);
      if (sum >= least) continue;
      least = sum;
      output[at] = type;
      this.trial = this.filtered;
      this.filtered = trial;
    }
    output.set(this.filtered.bytes, at + 1);
  }
}

const number = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(number.buffer);

/** Mixes a number into a 32-bit hash. */
export function mixIn(hash: number, value: number): number {
  // Adding 0 turns −0 into 0.
  number[0] = value + 0;
  const first = Math.imul(hash ^ halves[0], 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15) ^ halves[1], 0x85ebca6b);
  const mixed = Math.imul(second ^ (second >>> 16), 0xc2b2ae35);
  return mixed ^ (mixed >>> 13);
}

/** Finds the first of a list of grid cells that is at a place: a hash table with open addressing. */
export class CellTable {
  /** For each cell, the first in the list that is at the same place. */
  readonly firsts: Int32Array;
  /** A cell's number, or −1. */
  readonly #slots: Int32Array;

  /** @param cells - The whole x, y and z of each. */
  constructor(private readonly cells: Float64Array) {
    const count = cells.length / 3;
    const slots = (this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count))).fill(-1));
    const firsts = (this.firsts = new Int32Array(count));
    for (let cell = 0; cell < count; cell++) {
      const slot = this.#slotOf(cell, 0, 0, 0);
      if (slots[slot] < 0) slots[slot] = cell;
      firsts[cell] = slots[slot];
    }
  }

  /** The first cell that lies these steps from `cell`, or −1. */
  neighbourOf(cell: number, stepX: number, stepY: number, stepZ: number): number {
    return this.#slots[this.#slotOf(cell, stepX, stepY, stepZ)];
  }

  #slotOf(cell: number, stepX: number, stepY: number, stepZ: number): number {
    const { cells } = this;
    const x = cells[3 * cell] + stepX, y = cells[3 * cell + 1] + stepY, z = cells[3 * cell + 2] + stepZ; // prettier-ignore
    const mask = this.#slots.length - 1;
    // The cells of a small square get slots side by side, so that looking at neighbours seldom waits for memory.
    const square = mixIn(mixIn(mixIn(0, Math.floor(x / 4)), Math.floor(y / 4)), z);
    for (let slot = (square ^ (x & 3) ^ ((y & 3) << 2)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * this.#slots[slot];
      if (at < 0 || (cells[at] === x && cells[at + 1] === y && cells[at + 2] === z)) return slot;
    }
  }
}

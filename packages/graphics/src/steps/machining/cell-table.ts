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

/** The cells of a grid that have an owner, by their whole coordinates: a hash table with open addressing. */
export class CellTable {
  /** x, y, z and the owner of each cell, in the order in which they were claimed. */
  readonly #cells: Float64Array;
  /** Where a cell ends in `#cells`, or 0. */
  readonly #slots: Int32Array;
  #length = 0;

  constructor(capacity: number) {
    this.#cells = new Float64Array(4 * capacity);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity)));
  }

  /** The cell's owner, or −1. */
  ownerOf(x: number, y: number, z: number): number {
    const end = this.#slots[this.#slotOf(x, y, z)];
    return end === 0 ? -1 : this.#cells[end - 1];
  }

  /** Gives the cell to `owner`, unless it has one. Returns the one that it has now. */
  claim(x: number, y: number, z: number, owner: number): number {
    const slot = this.#slotOf(x, y, z);
    if (this.#slots[slot] !== 0) return this.#cells[this.#slots[slot] - 1];
    this.#cells[this.#length++] = x;
    this.#cells[this.#length++] = y;
    this.#cells[this.#length++] = z;
    this.#cells[this.#length++] = owner;
    this.#slots[slot] = this.#length;
    return owner;
  }

  forEach(visit: (x: number, y: number, z: number, owner: number) => void): void {
    const cells = this.#cells;
    for (let at = 0; at < this.#length; at += 4) visit(cells[at], cells[at + 1], cells[at + 2], cells[at + 3]);
  }

  #slotOf(x: number, y: number, z: number): number {
    const cells = this.#cells;
    const mask = this.#slots.length - 1;
    // The cells of a small square get slots side by side, so that looking at neighbours seldom waits for memory.
    const square = mixIn(mixIn(mixIn(0, Math.floor(x / 4)), Math.floor(y / 4)), z);
    for (let slot = (square ^ (x & 3) ^ ((y & 3) << 2)) & mask; ; slot = (slot + 1) & mask) {
      const end = this.#slots[slot];
      if (end === 0 || (cells[end - 4] === x && cells[end - 3] === y && cells[end - 2] === z)) return slot;
    }
  }
}

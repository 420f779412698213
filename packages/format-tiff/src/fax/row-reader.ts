import { createCodes, MODE, MODE_CODE_BITS, RUN_CODE_BITS, toLookup } from './codes.js';

/** No code but the end of a line starts with so many zeros. */
const END_OF_LINE_ZEROS = 11;

let lookups: { runs: Uint16Array[]; modes: Uint16Array } | undefined;

function createLookups(): NonNullable<typeof lookups> {
  const { runs, modes } = createCodes();
  return { runs: runs.map((codes) => toLookup(codes, RUN_CODE_BITS)), modes: toLookup(modes, MODE_CODE_BITS) };
}

/** Reads coded rows as lists of the columns at which the colour changes. A row starts white. */
export class FaxRowReader {
  /** The next bit. Past the end of the data, bits read as zero. */
  position = 0;
  readonly #input: Uint8Array;
  readonly #width: number;
  readonly #lookups = (lookups ??= createLookups());
  #changes: Uint32Array;
  #count = 0;
  /** The changes of the row above, then the width three times. */
  #above: Uint32Array;

  constructor(input: Uint8Array, width: number) {
    this.#input = input;
    this.#width = width;
    // Each change takes a column and at least one bit.
    const most = Math.min(width, input.length * 8) + 8;
    this.#changes = new Uint32Array(most);
    this.#above = new Uint32Array(most).fill(width, 0, 3);
  }

  get bitsLeft(): number {
    return this.#input.length * 8 - this.position;
  }

  /** The next `count` bits, at most 17. */
  #peek(count: number): number {
    const input = this.#input;
    const at = Math.floor(this.position / 8);
    const window =
      at + 2 < input.length
        ? (input[at] << 16) | (input[at + 1] << 8) | input[at + 2]
        : ((input[at] ?? 0) << 16) | ((input[at + 1] ?? 0) << 8);
    return (window >> (24 - count - (this.position & 7))) & ((1 << count) - 1);
  }

  readBit(): number {
    const bit = this.#peek(1);
    this.position++;
    return bit;
  }

  atEndOfLine(): boolean {
    return this.#peek(END_OF_LINE_ZEROS) === 0;
  }

  /** Passes an end-of-line code with the zeros that pad it, if one is next. */
  skipEndOfLine(): boolean {
    if (!this.atEndOfLine()) return false;
    while (this.bitsLeft > 0 && this.#peek(1) === 0) this.position++;
    this.position++;
    return true;
  }

  /** Reads a row of run lengths. Returns whether it was sound. */
  readRuns(): boolean {
    this.#count = 0;
    for (let x = 0, color = 0; x < this.#width; color ^= 1) {
      x += this.#readRun(color);
      if (x > this.#width) return false;
      this.#change(x);
    }
    return true;
  }

  /** Reads a row that is coded against the one above. Returns whether it was sound. */
  readDifferences(): boolean {
    const width = this.#width;
    const above = this.#above;
    const { modes } = this.#lookups;
    this.#count = 0;
    // T.4 calls `x` a0, and `above[next]` b1: the first change beyond it to the other colour.
    for (let x = -1, color = 0, next = 0; x < width;) {
      while (above[next] <= x) next += 2;
      const entry = modes[this.#peek(MODE_CODE_BITS)];
      if (entry === 0) return false;
      this.position += entry & 15;
      const mode = entry >> 4;
      if (mode === MODE.pass) {
        x = above[next + 1];
      } else if (mode === MODE.horizontal) {
        const middle = Math.max(x, 0) + this.#readRun(color);
        x = middle + this.#readRun(color ^ 1);
        if (x > width) return false;
        this.#change(middle);
        this.#change(x);
      } else {
        const column = above[next] + mode - MODE.vertical;
        if (column < x || column < 0 || column > width) return false;
        this.#change((x = column));
        color ^= 1;
        next += next > 0 ? -1 : 1;
      }
    }
    return true;
  }

  /** Sets the black pixels of the row just read in zeroed `output`, and makes that row the one above. */
  paint(output: Uint8Array, start: number): void {
    const changes = this.#changes;
    changes[this.#count] = changes[this.#count + 1] = changes[this.#count + 2] = this.#width;
    for (let i = 0; i < this.#count; i += 2) {
      const from = changes[i];
      const last = changes[i + 1] - 1;
      const firstByte = start + (from >>> 3);
      const lastByte = start + (last >>> 3);
      const head = 0xff >> (from & 7);
      const tail = 0xff << (7 - (last & 7));
      if (firstByte === lastByte) output[firstByte] |= head & tail;
      else {
        output[firstByte] |= head;
        for (let at = firstByte + 1; at < lastByte; at++) output[at] = 0xff;
        output[lastByte] |= tail;
      }
    }
    this.#changes = this.#above;
    this.#above = changes;
  }

  /** The length of a run; more than the width if there is no such code. */
  #readRun(color: number): number {
    const lookup = this.#lookups.runs[color];
    for (let run = 0; ;) {
      const entry = lookup[this.#peek(RUN_CODE_BITS)];
      // Some senders end a row with the code for a multiple of 64, and omit the one for the remaining 0.
      if (entry === 0) return run > 0 && this.atEndOfLine() ? run : this.#width + 1;
      this.position += entry & 15;
      const place = entry >> 4;
      if (place < 64) return run + place;
      run += (place - 63) * 64;
    }
  }

  #change(column: number): void {
    if (column === this.#width) return;
    // Two changes at one column cancel.
    if (this.#count > 0 && this.#changes[this.#count - 1] === column) this.#count--;
    else this.#changes[this.#count++] = column;
  }
}

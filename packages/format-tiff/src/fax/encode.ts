import { createCodes, LONGEST_RUN, MODE, type Codes } from './codes.js';

/** The end-of-line code, in the form of {@link Codes}. Two of them end a page. */
const END_OF_LINE = (1 << 4) | 12;
const LARGEST_PART = 1 << 20;

class CodeWriter {
  readonly #full: Uint8Array[] = [];
  #bytes = new Uint8Array(4096);
  #length = 0;
  #buffer = 0;
  #buffered = 0;

  put(code: number): void {
    if (this.#length + 3 > this.#bytes.length) {
      this.#full.push(this.#bytes.subarray(0, this.#length));
      this.#bytes = new Uint8Array(Math.min(2 * this.#bytes.length, LARGEST_PART));
      this.#length = 0;
    }
    this.#buffer = (this.#buffer << (code & 15)) | (code >> 4);
    for (this.#buffered += code & 15; this.#buffered >= 8;) {
      this.#buffered -= 8;
      this.#bytes[this.#length++] = this.#buffer >> this.#buffered;
    }
  }

  putRun(codes: Codes, length: number): void {
    let rest = length;
    while (rest >= 64) {
      const part = Math.min(rest - (rest % 64), LONGEST_RUN);
      this.put(codes[63 + part / 64]);
      rest -= part;
    }
    this.put(codes[rest]);
  }

  /** The bytes in parts, the last one padded with zeros. */
  finish(): Uint8Array[] {
    this.put(7);
    return [...this.#full, this.#bytes.subarray(0, this.#length)];
  }
}

/** Codes the rows of a page of `gray1` pixels, in which 0 is black, by ITU-T T.6. */
export class Group4Encoder {
  readonly #codes = createCodes();
  readonly #writer = new CodeWriter();
  readonly #width: number;
  #above: Uint32Array;
  #changes: Uint32Array;

  constructor(width: number) {
    this.#width = width;
    this.#above = new Uint32Array(width + 3).fill(width, 0, 3);
    this.#changes = new Uint32Array(width + 3);
  }

  /** Adds the row that begins at byte `start`. */
  addRow(pixels: Uint8Array, start: number): void {
    const { runs, modes } = this.#codes;
    const [writer, width, above, changes] = [this.#writer, this.#width, this.#above, this.#changes];
    findChanges(pixels, start, width, changes);
    // In the standard's terms `x` is a0, `changes[own]` a1 and `above[next]` b1.
    for (let x = -1, own = 0, next = 0; x < width;) {
      while (above[next] <= x) next += 2;
      const shift = changes[own] - above[next];
      if (above[next + 1] < changes[own]) {
        writer.put(modes[MODE.pass]);
        x = above[next + 1];
      } else if (Math.abs(shift) <= 3) {
        writer.put(modes[MODE.vertical + shift]);
        x = changes[own++];
        next += next > 0 ? -1 : 1;
      } else {
        writer.put(modes[MODE.horizontal]);
        writer.putRun(runs[own & 1], changes[own] - Math.max(x, 0));
        writer.putRun(runs[~own & 1], changes[own + 1] - changes[own]);
        x = changes[own + 1];
        own += 2;
      }
    }
    this.#above = changes;
    this.#changes = above;
  }

  finish(): Uint8Array[] {
    this.#writer.put(END_OF_LINE);
    this.#writer.put(END_OF_LINE);
    return this.#writer.finish();
  }
}

/** Lists the columns at which a row changes colour, starting from white, and then the width three times. */
function findChanges(pixels: Uint8Array, start: number, width: number, changes: Uint32Array): void {
  let count = 0;
  for (let left = 0, at = start, before = 1; left < width; left += 8) {
    const byte = pixels[at++];
    for (let edges = byte ^ ((byte >> 1) | (before << 7)); edges !== 0;) {
      const bit = Math.clz32(edges) - 24;
      if (left + bit < width) changes[count++] = left + bit;
      edges ^= 0x80 >> bit;
    }
    before = byte & 1;
  }
  changes[count] = changes[count + 1] = changes[count + 2] = width;
}

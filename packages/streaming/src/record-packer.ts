import { Packr } from 'msgpackr/pack';
import { ARRAY_32, headOf, UINT_32 } from './layout.js';

const FIXED_ARRAY = 0x90;
const UINT_16 = 0xcd;

/** Bytes that grow at their end. */
class ByteStack {
  bytes = new Uint8Array(256);
  length = 0;

  /** Makes room for `count` more bytes, and returns where they start. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return start;
  }
}

/**
 * Packs records field by field. A record that is begun inside another is finished first, and so comes before it.
 * Nearly all fields are counts and references, which are packed here; msgpackr would need an array made for each.
 */
export class RecordPacker {
  #count = 0;
  readonly #packr = new Packr({ useRecords: false });
  readonly #unfinished = new ByteStack();
  readonly #finished = new ByteStack();

  /** Starts a record of `length` entries, and returns the mark that `end` takes. */
  begin(length: number): number {
    const mark = this.#unfinished.length;
    this.addArrayHead(length);
    return mark;
  }

  addArrayHead(length: number): void {
    if (length < 16) this.#addHead(FIXED_ARRAY + length, 0, 0);
    else this.#addHead(ARRAY_32, length, 4);
  }

  /** Adds a whole number from 0 to 2³² − 1. */
  addCount(count: number): void {
    if (count < 0x80) this.#addHead(count, 0, 0);
    else if (count < 0x10000) this.#addHead(UINT_16, count, 2);
    else this.#addHead(UINT_32, count, 4);
  }

  add(value: unknown): void {
    if (value === null) return this.#addHead(0xc0, 0, 0);
    if (typeof value === 'boolean') return this.#addHead(value ? 0xc3 : 0xc2, 0, 0);
    if (typeof value === 'number' && value >>> 0 === value) return this.addCount(value);
    const packed: Uint8Array = this.#packr.pack(value);
    const at = this.#unfinished.extend(packed.length);
    this.#unfinished.bytes.set(packed, at);
  }

  /** Finishes the record that was begun last. */
  end(mark: number): void {
    const { bytes: from, length: end } = this.#unfinished;
    let at = this.#finished.extend(end - mark);
    const to = this.#finished.bytes;
    for (let i = mark; i < end; i++) to[at++] = from[i];
    this.#unfinished.length = mark;
    this.#count++;
  }

  /** The tables, then the array of all the records, in pieces. */
  finish(...tables: unknown[]): Uint8Array[] {
    // Copies, since msgpackr returns a view of a buffer that all its users share.
    const packed = tables.map((table) => new Uint8Array(this.#packr.pack(table)));
    return [...packed, headOf(ARRAY_32, this.#count), this.#finished.bytes.subarray(0, this.#finished.length)];
  }

  #addHead(type: number, number: number, size: number): void {
    let at = this.#unfinished.extend(1 + size);
    const { bytes } = this.#unfinished;
    bytes[at] = type;
    for (let shift = 8 * size - 8; shift >= 0; shift -= 8) bytes[++at] = number >>> shift;
  }
}

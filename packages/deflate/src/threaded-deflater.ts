// Compressing on the threads of Node's pool. Each piece is a run of deflate blocks that ends on a whole byte and refers to
// no other piece, so the pieces can be made at the same time and laid end to end. Where they are cut depends only on the
// data, and so does the result.
import { dataViewOf } from '@grafport/core';
import type { DeflateOptions, DeflateLevel } from './options.js';
import { join, PIECE_BYTES } from './pieces.js';

/** What node.ts supplies. */
export interface Zlib {
  /** A zlib stream whose last block is empty, and follows a flush to a whole byte. */
  compressPiece(bytes: Uint8Array, level: DeflateLevel): Promise<Uint8Array>;
  compressAtOnce(bytes: Uint8Array, level: DeflateLevel, gzip: boolean): Uint8Array;
  crc32(bytes: Uint8Array, start: number): number;
}

/** As many as Node's pool has threads. */
const MOST_UNDER_WAY = 4;
/** Less than this is done sooner than a thread could be asked. */
const FEW_BYTES = 1 << 16;
const ZLIB_HEADER = [0x78, 0x9c];
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3];
const EMPTY_LAST_BLOCK = [3, 0];
const ADLER_BASE = 65521;

interface Piece {
  readonly input: Uint8Array;
  readonly length: number;
  readonly output: Promise<Uint8Array>;
}

export class ThreadedDeflater {
  level: DeflateLevel;
  readonly #zlib: Zlib;
  readonly #options: DeflateOptions;
  readonly #underWay: Piece[] = [];
  readonly #spare: Uint8Array[] = [];
  readonly #parts: Uint8Array[] = [];
  #input: Uint8Array | undefined;
  #filled = 0;
  #size = 0;
  #crc = 0;
  #adler = 1;

  constructor(zlib: Zlib, options: DeflateOptions) {
    this.#zlib = zlib;
    this.#options = options;
    this.level = options.level ?? 6;
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const count = Math.min(bytes.length - at, PIECE_BYTES - this.#filled);
      const input = this.#roomFor(count);
      input.set(count === bytes.length ? bytes : bytes.subarray(at, at + count), this.#filled);
      at += count;
      if ((this.#filled += count) === PIECE_BYTES) this.#begin(input);
    }
  }

  ready(): Promise<void> {
    return this.#waitFor(MOST_UNDER_WAY);
  }

  async finish(): Promise<Uint8Array> {
    return join(await this.finishInPieces());
  }

  async finishInPieces(): Promise<Uint8Array[]> {
    const { gzip = false } = this.#options;
    if (this.#size === 0 && this.#filled < FEW_BYTES) {
      return [this.#zlib.compressAtOnce(this.#input?.subarray(0, this.#filled) ?? new Uint8Array(0), this.level, gzip)];
    }
    if (this.#input) this.#begin(this.#input);
    await this.#waitFor(0);
    const check = new Uint8Array(gzip ? 8 : 4);
    dataViewOf(check).setUint32(0, gzip ? this.#crc : this.#adler, gzip);
    if (gzip) dataViewOf(check).setUint32(4, this.#size, true);
    const header = Uint8Array.from(gzip ? GZIP_HEADER : ZLIB_HEADER);
    return [header, ...this.#parts, Uint8Array.from(EMPTY_LAST_BLOCK), check];
  }

  /** A short stream that is written in one call gets no more memory than it needs. */
  #roomFor(count: number): Uint8Array {
    const input = this.#input ?? this.#spare.pop() ?? new Uint8Array(this.#size === 0 ? count : PIECE_BYTES);
    if (this.#filled + count <= input.length) return (this.#input = input);
    (this.#input = new Uint8Array(PIECE_BYTES)).set(input);
    return this.#input;
  }

  #begin(input: Uint8Array): void {
    const bytes = input.subarray(0, this.#filled);
    const output = this.#zlib.compressPiece(bytes, this.level);
    // If the work is stopped, nobody waits for it.
    output.catch(() => undefined);
    this.#underWay.push({ input, length: bytes.length, output });
    if (this.#options.gzip) this.#crc = this.#zlib.crc32(bytes, this.#crc);
    this.#size += bytes.length;
    this.#input = undefined;
    this.#filled = 0;
  }

  async #waitFor(most: number): Promise<void> {
    this.#options.signal?.throwIfAborted();
    while (this.#underWay.length > most) {
      const { input, length, output } = this.#underWay.shift() as Piece;
      const stream = await output;
      const checkAt = stream.length - 4;
      this.#parts.push(stream.subarray(ZLIB_HEADER.length, checkAt - EMPTY_LAST_BLOCK.length));
      this.#adler = joinAdlers(this.#adler, dataViewOf(stream).getUint32(checkAt), length);
      this.#spare.push(input);
      this.#options.signal?.throwIfAborted();
    }
  }
}

/** The Adler-32 of two runs of bytes together, of which the second has `length`. */
function joinAdlers(first: number, second: number, length: number): number {
  const sum = (first & 0xffff) + ADLER_BASE - 1;
  const low = (sum + (second & 0xffff)) % ADLER_BASE;
  const high = ((first >>> 16) + (second >>> 16) + length * sum) % ADLER_BASE;
  return high * 65536 + low;
}

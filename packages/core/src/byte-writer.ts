import type { Work } from './work.js';

/** Pieces start small, since a writer may keep many of these objects, and double up to the largest. */
const SMALLEST_PIECE = 64;
const LARGEST_PIECE = 1 << 18;
/** Bytes that are at least this many are kept as they are, not copied. */
const WORTH_KEEPING = 4096;
/** Past this size, full pieces are kept in buffers that can be given back at once, so that joining does not double them. */
const LARGE = 1 << 22;
/** Longer text is left to the engine's encoder. */
const SHORT_TEXT = 200;
/** Up to this, whole numbers have exact digits, and the fewest digits of a quotient are the same ones. */
const MOST_UNITS = 1e15;
// prettier-ignore
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
/** The buffers that writers have made to give back. */
const releasable = /* @__PURE__ */ new WeakSet<object>();

interface Resizable extends ArrayBuffer {
  resize?(length: number): void;
}

/**
 * Collects a file's bytes in pieces outside the JavaScript heap, so that its size is limited neither by that heap nor by
 * the longest string.
 *
 * ```ts
 * new ByteWriter().text('x=').decimal(1 / 3, 2).toString(); // x=0.33
 * ```
 */
export class ByteWriter {
  readonly #full: Uint8Array[] = [];
  #fullSize = 0;
  #piece: Uint8Array = NO_BYTES;
  #at = 0;

  /** How many bytes it holds. */
  get size(): number {
    return this.#fullSize + this.#at;
  }

  /** Adds one byte. */
  byte(value: number): this {
    if (this.#at === this.#piece.length) this.#makeRoom(1);
    this.#piece[this.#at++] = value;
    return this;
  }

  /** Adds bytes, which must not change afterwards. */
  bytes(bytes: Uint8Array): this {
    if (bytes.length >= WORTH_KEEPING) {
      this.#endPiece();
      this.#full.push(bytes);
      this.#fullSize += bytes.length;
      return this;
    }
    if (this.#at + bytes.length > this.#piece.length) this.#makeRoom(bytes.length);
    this.#piece.set(bytes, this.#at);
    this.#at += bytes.length;
    return this;
  }

  /** Adds all that another writer holds. That one must not be truncated afterwards. */
  append(other: ByteWriter): this {
    for (const piece of other.pieces()) this.bytes(piece);
    return this;
  }

  /** Adds text in UTF-8. */
  text(text: string): this {
    const { length } = text;
    if (length > SHORT_TEXT) return this.bytes(new TextEncoder().encode(text));
    if (this.#at + length > this.#piece.length) this.#makeRoom(length);
    const piece = this.#piece;
    const at = this.#at;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.bytes(new TextEncoder().encode(text));
      piece[at + i] = code;
    }
    this.#at = at + length;
    return this;
  }

  /** Adds a number, rounded to at most `places` decimal places, without trailing zeros, and below 1e21 without an exponent. */
  decimal(value: number, places: number): this {
    const factor = POWERS[places];
    const units = Math.round(value * factor);
    const size = Math.abs(units);
    if (!(size < MOST_UNITS)) return this.text(decimalText(value, places));
    if (this.#at + POWERS.length + 3 > this.#piece.length) this.#makeRoom(POWERS.length + 3);
    const piece = this.#piece;
    let at = this.#at;
    if (units < 0) piece[at++] = MINUS;
    const whole = Math.floor(size / factor);
    const fraction = size - whole * factor;
    let count = 1;
    while (POWERS[count] <= whole) count++;
    at = putDigits(piece, at, whole, count);
    if (fraction > 0) {
      piece[at] = POINT;
      at = putDigits(piece, at + 1, fraction, places);
      while (piece[at - 1] === ZERO) at--;
    }
    this.#at = at;
    return this;
  }

  /** Drops all but the first `size` bytes. */
  truncate(size: number): void {
    while (this.#fullSize > size) {
      const last = this.#full.pop() as Uint8Array;
      this.#fullSize -= last.length;
      this.#at = 0;
      if (this.#fullSize >= size) continue;
      this.#full.push(last.subarray(0, size - this.#fullSize));
      this.#fullSize = size;
    }
    this.#at = Math.min(this.#at, size - this.#fullSize);
  }

  /** Its bytes from `start` on, not copied. */
  pieces(start = 0): Uint8Array[] {
    const pieces = [this.#piece.subarray(Math.max(start - this.#fullSize, 0), this.#at)];
    for (let index = this.#full.length - 1, end = this.#fullSize; end > start; index--) {
      end -= this.#full[index].length;
      pieces.push(this.#full[index].subarray(Math.max(start - end, 0)));
    }
    return pieces.reverse();
  }

  /** Moves its bytes into one array. After that it is empty, and the writers that were appended to it are spent. */
  *joinInTurns(): Work<Uint8Array> {
    const all = new Uint8Array(this.size);
    const pieces = this.pieces();
    this.truncate(0);
    const lastUses = new Map(pieces.map(({ buffer }, index) => [buffer, index]));
    let at = 0;
    for (const [index, piece] of pieces.entries()) {
      const { buffer, length } = piece;
      all.set(piece, at);
      at += length;
      if (releasable.has(buffer) && lastUses.get(buffer) === index) (buffer as Resizable).resize?.(0);
      yield at / (all.length || 1);
    }
    return all;
  }

  /** Its bytes from `start` on, read as UTF-8. */
  toString(start = 0): string {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const pieces = this.pieces(start);
    return pieces.map((piece, index) => decoder.decode(piece.slice(), { stream: index < pieces.length - 1 })).join('');
  }

  #makeRoom(room: number): void {
    if (this.#fullSize > LARGE && this.#at > LARGEST_PIECE / 2) {
      this.#full.push(releasableCopyOf(this.#piece.subarray(0, this.#at)));
      this.#fullSize += this.#at;
      this.#at = 0;
      return;
    }
    this.#endPiece();
    this.#piece = new Uint8Array(Math.max(room, Math.min(SMALLEST_PIECE + 2 * this.#fullSize, LARGEST_PIECE)));
  }

  #endPiece(): void {
    if (this.#at === 0) return;
    this.#full.push(this.#piece.subarray(0, this.#at));
    this.#fullSize += this.#at;
    this.#piece = this.#piece.subarray(this.#at);
    this.#at = 0;
  }
}

function releasableCopyOf(bytes: Uint8Array): Uint8Array {
  const { length } = bytes;
  const buffer = Reflect.construct(ArrayBuffer, [length, { maxByteLength: length }]) as ArrayBuffer;
  releasable.add(buffer);
  const copy = new Uint8Array(buffer, 0, length);
  copy.set(bytes);
  return copy;
}

/** Puts the last `count` digits of a whole number at `start`, and returns their end. */
function putDigits(bytes: Uint8Array, start: number, value: number, count: number): number {
  if (count > 9) {
    const high = Math.floor(value / 1e9);
    return putDigits(bytes, putDigits(bytes, start, high, count - 9), value - high * 1e9, 9);
  }
  let rest = value | 0;
  for (let at = start + count - 1; at >= start; at--) {
    const next = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * next;
    rest = next;
  }
  return start + count;
}

function decimalText(value: number, places: number): string {
  const factor = 10 ** places;
  const rounded = Number.isFinite(value * factor) ? Math.round(value * factor) / factor : value;
  return rounded === 0 || !(Math.abs(rounded) < 1e-6) ? String(rounded) : rounded.toFixed(places).replace(/0+$/, '');
}

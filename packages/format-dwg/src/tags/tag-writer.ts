import { checkLimit, type Limits } from '@grafport/core';
import type { Color } from '@node-projects/acad-ts';
import { indexOf } from './nearest-index.js';

interface Point {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** A tag with no value is not written. A number for a group that holds text is a handle. */
export type TagValue = number | boolean | string | Point | Uint8Array | null | undefined;

/** How many bytes a number has in each range of group codes. A double is 8, and a 64-bit integer is marked by -8. */
// prettier-ignore
const NUMBER_SIZES = [
  [10, 59, 8], [60, 79, 2], [90, 99, 4], [110, 149, 8], [160, 169, -8], [170, 179, 2], [210, 239, 8], [270, 289, 2],
  [290, 299, 1], [370, 389, 2], [400, 409, 2], [420, 429, 4], [440, 459, 4], [460, 469, 8], [1010, 1059, 8],
  [1060, 1070, 2], [1071, 1071, 4],
];

const CHUNK_SIZE = 127;

export function degrees(radians: number): number {
  return (radians / Math.PI) * 180;
}

/** Writes the tags of binary DXF. */
export class TagWriter {
  /** Setting it to an earlier value takes tags back. */
  length = 0;
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  readonly #sizes = new Int8Array(1072);
  readonly #utf8: TextEncoder | undefined;
  readonly #escaped: RegExp;
  readonly #limits: Limits;

  /** With a code page, each character of a string is one byte of it. Without, strings are written as UTF-8. */
  constructor(codePage: string | undefined, limits: Limits) {
    for (const [first, last, size] of NUMBER_SIZES) this.#sizes.fill(size, first, last + 1);
    this.#utf8 = codePage ? undefined : new TextEncoder();
    this.#escaped = charactersToEscape(codePage ?? '');
    this.#limits = limits;
  }

  /** Writes pairs of a group code and a value. */
  tags(...pairs: TagValue[]): void {
    for (let at = 0; at < pairs.length; at += 2) this.#tag(pairs[at] as number, pairs[at + 1]);
  }

  /** Writes a tag for each value. */
  each(code: number, values: Iterable<TagValue>): void {
    for (const value of values) this.#tag(code, value);
  }

  /** Writes an index, and after it the true colour if there is one. */
  color(color: Color, indexCode = 62, rgbCode = 420): void {
    this.tags(indexCode, indexOf(color), rgbCode, color.isTrueColor ? color.trueColor : undefined);
  }

  /** What was written between two lengths. */
  between(start: number, end: number): Uint8Array {
    return this.#bytes.subarray(start, end);
  }

  #tag(code: number, value: TagValue): void {
    if (value === undefined || value === null) return;
    if (typeof value === 'string') return this.#text(code, value);
    if (typeof value !== 'object') return this.#number(code, Number(value));
    if (value instanceof Uint8Array) return this.#chunks(code, value);
    this.#number(code, value.x);
    this.#number(code + 10, value.y);
    if (value.z !== undefined) this.#number(code + 20, value.z);
  }

  #number(code: number, value: number): void {
    const size = this.#sizes[code];
    if (!size) return this.#text(code, value.toString(16).toUpperCase());
    const at = this.#open(code, 8);
    if (size === 8) this.#view.setFloat64(at, value, true);
    else if (size === -8) this.#view.setBigInt64(at, BigInt(value), true);
    else this.#view.setInt32(at, value, true);
    this.length = at + Math.abs(size);
  }

  #text(code: number, value: string): void {
    if (this.#sizes[code]) throw new TypeError(`Group ${code} holds a number`);
    const text = value.replace(this.#escaped, escapeCharacter);
    let at = this.#open(code, 3 * text.length + 1);
    const bytes = this.#bytes;
    // Most strings are short and plain, and the encoder is slow to start.
    if (this.#utf8 && /\P{ASCII}/u.test(text)) at += this.#utf8.encodeInto(text, bytes.subarray(at)).written;
    else for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    bytes[at] = 0;
    this.length = at + 1;
  }

  #chunks(code: number, data: Uint8Array): void {
    for (let start = 0; start < data.length; start += CHUNK_SIZE) {
      const chunk = data.subarray(start, start + CHUNK_SIZE);
      const at = this.#open(code, 1 + chunk.length);
      this.#bytes[at] = chunk.length;
      this.#bytes.set(chunk, at + 1);
      this.length = at + 1 + chunk.length;
    }
  }

  /** Writes a group code, makes room for its value, and returns where that goes. */
  #open(code: number, room: number): number {
    const needed = this.length + 2 + room;
    if (needed > this.#bytes.length) {
      checkLimit(this.#limits, 'maxBytes', needed, 'The DWG file, unpacked,');
      const grown = new Uint8Array(Math.min(2 * needed, this.#limits.maxBytes));
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = new DataView(grown.buffer);
    }
    this.#view.setUint16(this.length, code, true);
    return this.length + 2;
  }
}

/** Control characters and carets. A character of two bytes is matched whole, since its second may look like a caret. */
function charactersToEscape(codePage: string): RegExp {
  if (codePage.endsWith('932')) return /[\x81-\x9f\xe0-\xfc][@-\xff]|[^ -\uffff]|\^/g;
  if (/936|949|950|1361|big5|ksc|johab|gb/.test(codePage)) return /[\x81-\xfe][@-\xff]|[^ -\uffff]|\^/g;
  return /[^ -\uffff]|\^/g;
}

/** DXF spells a line feed ^J, and so a caret with a space after it. */
function escapeCharacter(match: string): string {
  if (match.length > 1) return match;
  return match === '^' ? '^ ' : `^${String.fromCharCode(match.charCodeAt(0) + 64)}`;
}

// Proxy graphics hold an LWPOLYLINE as a DWG file does: in a stream of bits, where two bits tell how each value is stored.
import { damaged } from './byte-stream.js';
import type { Tags } from './figures.js';

const HAS_EXTRUSION = 1;
const HAS_THICKNESS = 2;
const HAS_WIDTH = 4;
const HAS_ELEVATION = 8;
const HAS_BULGES = 16;
const HAS_WIDTHS = 32;
const IS_CLOSED = 512;
const HAS_IDS = 1024;

/** The tags of the LWPOLYLINE. */
export function unpackPolyline(bytes: Uint8Array): Tags {
  const bits = new BitStream(bytes);
  const flags = bits.integer(2);
  const tags: Tags = [70, flags & IS_CLOSED ? 1 : 0];
  if (flags & HAS_WIDTH) tags.push(43, bits.number());
  if (flags & HAS_ELEVATION) tags.push(38, bits.number());
  if (flags & HAS_THICKNESS) tags.push(39, bits.number());
  if (flags & HAS_EXTRUSION) tags.push(210, bits.number(), 220, bits.number(), 230, bits.number());
  const count = bits.integer(4);
  const [bulges, ids, widths] = [HAS_BULGES, HAS_IDS, HAS_WIDTHS].map((flag) => (flags & flag ? bits.integer(4) : 0));
  if (Math.max(bulges, ids, widths) > count) throw damaged();

  let [x, y] = [bits.rawNumber(), bits.rawNumber()];
  const vertices: Tags[] = [[10, x, 20, y]];
  while (vertices.length < count) vertices.push([10, (x = bits.numberLike(x)), 20, (y = bits.numberLike(y))]);
  for (let at = 0; at < bulges; at++) vertices[at].push(42, bits.number());
  for (let at = 0; at < ids; at++) bits.integer(4);
  for (let at = 0; at < widths; at++) vertices[at].push(40, bits.number(), 41, bits.number());
  return tags.concat(vertices.flat());
}

class BitStream {
  readonly #bytes: Uint8Array;
  readonly #number = new DataView(new ArrayBuffer(8));
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** One of at most `size` bytes. */
  integer(size: 2 | 4): number {
    const form = this.#bits(2);
    if (form > 1) return form === 2 ? 0 : 256;
    let value = 0;
    for (let byte = 0; byte < (form === 0 ? size : 1); byte++) value += this.#bits(8) * 256 ** byte;
    return value;
  }

  number(): number {
    const form = this.#bits(2);
    return form === 0 ? this.rawNumber() : Number(form === 1);
  }

  rawNumber(): number {
    return this.#patched(0, [0, 1, 2, 3, 4, 5, 6, 7]);
  }

  /** A number of which only the bytes that differ from another's are stored. */
  numberLike(other: number): number {
    const form = this.#bits(2);
    return form === 3 ? this.rawNumber() : this.#patched(other, [[], [0, 1, 2, 3], [4, 5, 0, 1, 2, 3]][form]);
  }

  #patched(value: number, places: readonly number[]): number {
    this.#number.setFloat64(0, value, true);
    for (const place of places) this.#number.setUint8(place, this.#bits(8));
    return this.#number.getFloat64(0, true);
  }

  #bits(count: number): number {
    if (this.#at + count > 8 * this.#bytes.length) throw damaged();
    let value = 0;
    for (const end = this.#at + count; this.#at < end; this.#at++) {
      value = 2 * value + ((this.#bytes[this.#at >> 3] >> (7 - (this.#at & 7))) & 1);
    }
    return value;
  }
}

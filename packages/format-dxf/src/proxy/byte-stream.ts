import { Point3 } from '@grafport/geometry-3d';
import { EntityFault } from '../fault.js';

/** Reads the little-endian values of a proxy's graphics. Reading past the end is an {@link EntityFault}. */
export class ByteStream {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** How many bytes are unread. */
  get left(): number {
    return this.#bytes.length - this.#at;
  }

  bytes(count: number): Uint8Array {
    return this.#bytes.subarray(this.#take(count), this.#at);
  }

  integer(): number {
    return this.#view.getInt32(this.#take(4), true);
  }

  number(): number {
    const value = this.#view.getFloat64(this.#take(8), true);
    if (!(Math.abs(value) <= 1e100)) throw damaged();
    return value;
  }

  point(): Point3 {
    return new Point3(this.number(), this.number(), this.number());
  }

  /** The count is checked first, so that a wrong one reserves no memory. */
  points(count: number): Point3[] {
    if (count < 0 || 24 * count > this.left) throw damaged();
    return Array.from({ length: count }, () => this.point());
  }

  /** The bytes of a text with characters of this size. It ends with a zero, and is padded to a multiple of four bytes. */
  text(size: 1 | 2): Uint8Array {
    const start = this.#at;
    while (this.bytes(size).some((byte) => byte !== 0));
    const text = this.#bytes.subarray(start, this.#at - size);
    this.#at = Math.min(4 * Math.ceil(this.#at / 4), this.#bytes.length);
    return text;
  }

  #take(count: number): number {
    if (count < 0 || count > this.left) throw damaged();
    this.#at += count;
    return this.#at - count;
  }
}

/** The fault of graphics that cannot be decoded. */
export function damaged(): EntityFault {
  return new EntityFault('its proxy graphics are damaged');
}

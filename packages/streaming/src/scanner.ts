import { checkLimit, type Limits } from '@grafport/core';
import { corrupt } from './faults.js';

/**
 * Walks MessagePack without making anything. msgpackr has no limits and decodes extensions of its own, so it is given
 * only what has passed here: nil, booleans, numbers, strings, bytes and shallow arrays.
 */
export class Scanner {
  position = 0;
  readonly #bytes: Uint8Array;
  readonly #limits: Limits;
  #arrayEntries = 0;

  constructor(bytes: Uint8Array, limits: Limits) {
    this.#bytes = bytes;
    this.#limits = limits;
  }

  /** Steps into an array, and returns its length. */
  enterArray(): number {
    const length = this.#readHead();
    if (length < 0) throw corrupt('something else stands where a list should');
    return length;
  }

  /** Reads a run of bytes, as a view. */
  readBytes(): Uint8Array {
    const head = this.#readUnsigned(1);
    if (head < 0xc4 || head > 0xc6) throw corrupt('something else stands where bytes should');
    return this.#bytes.subarray(this.#advance(this.#payloadSize(head)), this.position);
  }

  /** Steps over one value in which arrays nest at most `depth` deep. */
  skip(depth: number): void {
    this.#arrayEntries = 0;
    this.#skipNested(depth);
  }

  #skipNested(depth: number): void {
    const length = this.#readHead();
    if (length < 0) return;
    if (depth === 0) throw corrupt('its lists nest deeper than the format allows');
    // A list of one wraps a reference or text. The allowance is for a record's own numbers and a small type's state.
    if (length !== 1) this.#arrayEntries += Math.max(length, 1);
    checkLimit(this.#limits, 'maxItems', this.#arrayEntries - 64, 'A stored list');
    for (let i = 0; i < length; i++) this.#skipNested(depth - 1);
  }

  /** Returns the length of an array, or −1 after stepping over anything else. */
  #readHead(): number {
    const head = this.#readUnsigned(1);
    if (head < 0x80 || head >= 0xe0 || head === 0xc0 || head === 0xc2 || head === 0xc3) return -1;
    if (head >= 0x90 && head < 0xa0) return head - 0x90;
    if (head === 0xdc || head === 0xdd) return this.#readUnsigned(2 << (head - 0xdc));
    this.#advance(this.#payloadSize(head));
    return -1;
  }

  #payloadSize(head: number): number {
    if (head >= 0xa0 && head < 0xc0) return head - 0xa0; // short string
    if (head >= 0xd9 && head <= 0xdb) return this.#readUnsigned(1 << (head - 0xd9)); // string
    if (head >= 0xc4 && head <= 0xc6) return this.#readUnsigned(1 << (head - 0xc4)); // bytes
    if (head === 0xca || head === 0xcb) return 4 << (head - 0xca); // float
    if (head >= 0xcc && head <= 0xce) return 1 << (head - 0xcc); // unsigned
    if (head >= 0xd0 && head <= 0xd2) return 1 << (head - 0xd0); // signed
    throw corrupt(`it uses the MessagePack type 0x${head.toString(16)}, which the format does not`);
  }

  #readUnsigned(size: number): number {
    let value = 0;
    for (let at = this.#advance(size); at < this.position; at++) value = value * 256 + this.#bytes[at];
    return value;
  }

  /** Returns the position from before. */
  #advance(size: number): number {
    const start = this.position;
    if (size > this.#bytes.length - start) throw corrupt('a value runs past its end');
    this.position = start + size;
    return start;
  }
}

const SLOTS = 1024;

/** Remembers the names lately decoded from a file, since nearly every entity repeats a type and a layer. */
export class NameCache {
  readonly #bytes: Uint8Array;
  readonly #decode: (bytes: Uint8Array) => string;
  readonly #starts = new Uint32Array(SLOTS);
  readonly #lengths = new Uint32Array(SLOTS);
  readonly #names = new Array<string>(SLOTS).fill('');

  constructor(bytes: Uint8Array, decode: (bytes: Uint8Array) => string) {
    this.#bytes = bytes;
    this.#decode = decode;
  }

  /** The name in this range of the file. */
  get(start: number, end: number): string {
    const bytes = this.#bytes;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    const slot = hash & (SLOTS - 1);
    if (!this.#holds(slot, start, end - start)) {
      this.#starts[slot] = start;
      this.#lengths[slot] = end - start;
      this.#names[slot] = this.#decode(bytes.subarray(start, end));
    }
    return this.#names[slot];
  }

  #holds(slot: number, start: number, length: number): boolean {
    if (this.#lengths[slot] !== length) return false;
    const bytes = this.#bytes;
    const known = this.#starts[slot];
    for (let index = 0; index < length; index++) if (bytes[known + index] !== bytes[start + index]) return false;
    return true;
  }
}

// A file of V8's compiled code for many scripts: four bytes that give the length of an index in JSON, the index, and
// each script's code. V8 compares only a source's length, and trusts the code blindly, so a checksum covers both.
import { readSync } from 'node:fs';
import { attempt } from '../attempt.js';

export interface Entry {
  readonly code: Buffer;
  readonly checksum: number;
}

type Index = Record<string, [offset: number, length: number, checksum: number]>;

/** A damaged length must not claim much memory. */
const MOST_BYTES = 1 << 25;

export function encodeCacheFile(entries: ReadonlyMap<string, Entry>): Buffer {
  const index: Index = {};
  let offset = 0;
  for (const [name, { code, checksum }] of entries) {
    index[name] = [offset, code.length, checksum];
    offset += code.length;
  }
  const head = Buffer.from(`size${JSON.stringify(index)}`);
  head.writeUInt32LE(head.length - 4);
  return Buffer.concat([head, ...Array.from(entries.values(), ({ code }) => code)]);
}

/** It reads only the entries that are asked for. What is damaged counts as missing. */
export class CacheFile {
  #start = 4;
  readonly #index: Index;

  constructor(private readonly descriptor: number) {
    this.#index = attempt(() => this.#readIndex()) ?? {};
  }

  get names(): string[] {
    return Object.keys(this.#index);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#index, name);
  }

  /** With `space`, the code is read into the start of that. */
  entry(name: string, space?: Buffer): Entry | undefined {
    if (!this.has(name)) return undefined;
    return attempt(() => {
      const place = this.#index[name];
      return { code: this.#read(this.#start + place[0], place[1], space), checksum: place[2] };
    });
  }

  #readIndex(): Index {
    const length = this.#read(0, 4).readUInt32LE();
    this.#start += length;
    return JSON.parse(this.#read(4, length).toString()) as Index;
  }

  #read(position: number, length: number, space?: Buffer): Buffer {
    const bytes = space?.subarray(0, length) ?? Buffer.allocUnsafeSlow(Math.min(length, MOST_BYTES));
    if (readSync(this.descriptor, bytes, 0, length, position) < length) throw new Error('The cache is cut short');
    return bytes;
  }
}

import { instantiateWasm } from '@grafport/core';
import { WASM_BASE64 } from '../wasm.generated.js';
import type { TagTable } from './tag-table.js';

interface Exports {
  readonly memory: WebAssembly.Memory;
  prepare(): void;
  readRecord(position: number, origin: number, length: number, parsesNumbers: number): number;
}

// The layout of the memory, as in assembly/index.ts.
const MOST_TAGS = 8192;
const GROUP_CODES = 10000;
const FIRSTS = 256;
const CODES = FIRSTS + 4 * GROUP_CODES;
const STARTS = CODES + 2 * MOST_TAGS;
const ENDS = STARTS + 4 * MOST_TAGS;
const VALUES = ENDS + 4 * MOST_TAGS;
const TEXT = VALUES + 8 * MOST_TAGS;
const PAGES = 4;

const RUNS_ON = -1;

/** The kernel sees a window on the file. That is small after a jump, and doubles as reading goes on. */
const SMALLEST_WINDOW = 2 ** 10;
const LARGEST_WINDOW = 2 ** 16;

/** The places in {@link RecordKernel.offsets}. */
export const NEXT_RECORD = 0;
export const TYPE_START = 1;
export const TYPE_END = 2;
export const AFTER_TYPE = 3;
export const EXTENDED = 4;
export const EMBEDDED = 5;

/** Reads the ordinary records of a text file in WebAssembly. Each file has its own, so that two can be read at once. */
export class RecordKernel {
  readonly table: TagTable;
  /** Where the next record, its type and its tags are, and this one's extended data and embedded object, or -1. */
  readonly offsets: Int32Array;
  readonly #readRecord: Exports['readRecord'];
  readonly #bytes: Uint8Array;
  readonly #window: Uint8Array;
  #origin = 0;
  #length = 0;

  private constructor(bytes: Uint8Array, exports: Exports) {
    exports.memory.grow(PAGES);
    exports.prepare();
    const { buffer } = exports.memory;
    this.table = {
      codes: new Uint16Array(buffer, CODES, MOST_TAGS),
      starts: new Uint32Array(buffer, STARTS, MOST_TAGS),
      ends: new Uint32Array(buffer, ENDS, MOST_TAGS),
      values: new Float64Array(buffer, VALUES, MOST_TAGS),
      firsts: new Uint32Array(buffer, FIRSTS, GROUP_CODES),
    };
    this.offsets = new Int32Array(buffer, 0, EMBEDDED + 1);
    this.#window = new Uint8Array(buffer, TEXT, LARGEST_WINDOW);
    this.#readRecord = exports.readRecord;
    this.#bytes = bytes;
  }

  /** Undefined where WebAssembly cannot run, or cannot address the file. */
  static open(bytes: Uint8Array): RecordKernel | undefined {
    const exports = bytes.length < 2 ** 31 ? instantiateWasm<Exports>(WASM_BASE64) : undefined;
    return exports && new RecordKernel(bytes, exports);
  }

  /** Reads the tags from `position` on, and returns their number. It is negative for a damaged, very long or last record. */
  read(position: number, parsesNumbers: boolean): number {
    if (position < this.#origin || position > this.#origin + this.#length) this.#show(position, SMALLEST_WINDOW);
    for (;;) {
      const size = this.#readRecord(position, this.#origin, this.#length, parsesNumbers ? 1 : 0);
      if (size !== RUNS_ON || this.#origin + this.#length === this.#bytes.length) return size;
      if (position === this.#origin && this.#length === LARGEST_WINDOW) return size;
      this.#show(position, Math.min(2 * this.#length + SMALLEST_WINDOW, LARGEST_WINDOW));
    }
  }

  #show(origin: number, length: number): void {
    const part = this.#bytes.subarray(origin, origin + length);
    this.#window.set(part);
    this.#origin = origin;
    this.#length = part.length;
  }
}

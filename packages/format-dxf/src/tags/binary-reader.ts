import { END_OF_DATA, type TagReader } from './tag-reader.js';

const FIRST_TAG = 22;

/** In an R12 file, this byte announces a group code of two bytes. */
const WIDE_CODE = 255;

type ValueType = 'text' | 'chunk' | 'byte' | 'int16' | 'int32' | 'int64' | 'double';

/** The group codes that hold anything but text. */
const CODE_RANGES: readonly (readonly [first: number, last: number, type: ValueType])[] = [
  [10, 59, 'double'],
  [60, 79, 'int16'],
  [90, 99, 'int32'],
  [110, 149, 'double'],
  [160, 169, 'int64'],
  [170, 179, 'int16'],
  [210, 239, 'double'],
  [270, 289, 'int16'],
  [290, 299, 'byte'],
  [310, 319, 'chunk'],
  [370, 389, 'int16'],
  [400, 409, 'int16'],
  [420, 429, 'int32'],
  [440, 459, 'int32'],
  [460, 469, 'double'],
  [1004, 1004, 'chunk'],
  [1010, 1059, 'double'],
  [1060, 1070, 'int16'],
  [1071, 1071, 'int32'],
];

/** Reads the tags of a binary file, whose group codes have one byte up to R12 and two from R13 on. */
export class BinaryReader implements TagReader {
  readonly bytes: Uint8Array;
  position = FIRST_TAG;
  valueStart = 0;
  valueEnd = 0;
  readonly #view: DataView;
  readonly #hasWideCodes: boolean;
  readonly #types = new Array<ValueType>(1072).fill('text');

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // The first tag is 0 SECTION or a comment (999), which tells the width even in a file without a header.
    this.#hasWideCodes = bytes[FIRST_TAG] === 0 ? bytes[FIRST_TAG + 1] === 0 : bytes[FIRST_TAG] !== WIDE_CODE;
    for (const [first, last, type] of CODE_RANGES) this.#types.fill(type, first, last + 1);
  }

  next(): number {
    const { bytes } = this;
    const codeSize = this.#hasWideCodes ? 2 : bytes[this.position] === WIDE_CODE ? 3 : 1;
    const start = this.position + codeSize;
    if (start >= bytes.length) return END_OF_DATA;
    const code = codeSize === 1 ? bytes[start - 1] : this.#view.getUint16(start - 2, true);
    const type = this.#types[code] ?? 'text';
    const end = start + this.#sizeOf(type, start);
    if (end > bytes.length) return END_OF_DATA;
    this.valueStart = start;
    this.valueEnd = type === 'text' ? end - 1 : end;
    this.position = end;
    return code;
  }

  number(code: number, valueStart: number): number {
    switch (this.#types[code]) {
      case 'double':
        return this.#view.getFloat64(valueStart, true);
      case 'int16':
        return this.#view.getInt16(valueStart, true);
      case 'int32':
        return this.#view.getInt32(valueStart, true);
      case 'int64':
        return Number(this.#view.getBigInt64(valueStart, true));
      case 'byte':
        return this.bytes[valueStart];
      default:
        return NaN;
    }
  }

  chunk(valueStart: number, valueEnd: number): Uint8Array {
    return this.bytes.subarray(valueStart + 1, valueEnd);
  }

  #sizeOf(type: ValueType, start: number): number {
    const { bytes } = this;
    switch (type) {
      case 'byte':
        return 1;
      case 'int16':
        return 2;
      case 'int32':
        return 4;
      case 'int64':
      case 'double':
        return 8;
      case 'chunk':
        return 1 + bytes[start];
      case 'text': {
        let end = start;
        while (end < bytes.length && bytes[end] !== 0) end++;
        return end + 1 - start;
      }
    }
  }
}

import { dataViewOf, swapByteOrder, type NumberArray, type Work } from '@grafport/core';
import { corrupt } from './faults.js';

/** By their number in a file. A plain array's elements are stored as those of a Float64Array are. */
const TYPES = [
  Float64Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

export const PLAIN_ARRAY = 0;

/** An array that is stored as bytes. */
export type Numbers = NumberArray | readonly number[];

/** The number of the array's element type, or −1 unless it is an array of numbers that a state can hold. */
export function elementTypeOf(array: object): number {
  if (ArrayBuffer.isView(array)) {
    const name = (array as NumberArray)[Symbol.toStringTag];
    return TYPES.findLastIndex((type) => type.name === name);
  }
  if (!Array.isArray(array)) return -1;
  for (let i = 0; i < array.length; i++) if (typeof array[i] !== 'number') return -1;
  return PLAIN_ARRAY;
}

/** Judges a list by its first item alone, which is enough for the fields of a peeked state. */
export function holdsNumbers(field: unknown): field is Numbers {
  if (Array.isArray(field)) return typeof field[0] === 'number';
  return ArrayBuffer.isView(field) && elementTypeOf(field) >= 0;
}

const ARRAYS_IN_BATCH = 1000;

/** Gathers arrays of numbers, to copy each just once: straight into the finished file. */
export class NumberWriter {
  byteLength = 0;
  readonly #arrays: Numbers[] = [];

  add(array: Numbers): void {
    this.#arrays.push(array);
    this.byteLength += ArrayBuffer.isView(array) ? array.byteLength : 8 * array.length;
  }

  *copyTo(bytes: Uint8Array): Work {
    for (let first = 0, at = 0; first < this.#arrays.length; first += ARRAYS_IN_BATCH) {
      at = this.#copy(this.#arrays.slice(first, first + ARRAYS_IN_BATCH), bytes, at);
      yield;
    }
  }

  /** Returns where the copies end. */
  #copy(arrays: readonly Numbers[], bytes: Uint8Array, at: number): number {
    const view = dataViewOf(bytes);
    for (const array of arrays) {
      if (ArrayBuffer.isView(array)) {
        bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), at);
        if (IS_BIG_ENDIAN) swapByteOrder(bytes.subarray(at, at + array.byteLength), array.BYTES_PER_ELEMENT);
        at += array.byteLength;
      } else {
        for (let i = 0; i < array.length; i++, at += 8) view.setFloat64(at, array[i], true);
      }
    }
    return at;
  }
}

/** Takes one array after another from a file's numbers. Each is a copy, since the bytes are the caller's. */
export class NumberReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = dataViewOf(bytes);
  }

  get isFinished(): boolean {
    return this.#position === this.#bytes.length;
  }

  next(elementType: unknown, length: unknown): NumberArray | number[] {
    const Type = typeof elementType === 'number' ? TYPES[elementType] : undefined;
    if (!Type || typeof length !== 'number' || length >>> 0 !== length)
      throw corrupt('an array of numbers is not valid');
    const start = this.#position;
    this.#position += length * Type.BYTES_PER_ELEMENT;
    if (this.#position > this.#bytes.length) throw corrupt('an array has more numbers than there are bytes');
    if (elementType === PLAIN_ARRAY) {
      const numbers = new Array<number>(length);
      for (let i = 0; i < length; i++) numbers[i] = this.#view.getFloat64(start + 8 * i, true);
      return numbers;
    }
    const copy = this.#bytes.slice(start, this.#position);
    if (IS_BIG_ENDIAN) swapByteOrder(copy, Type.BYTES_PER_ELEMENT);
    return new Type(copy.buffer);
  }
}

const IS_BIG_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 0)();

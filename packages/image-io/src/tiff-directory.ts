// The container of TIFF files and of EXIF data: a header, then a chain of directories of tagged fields.
import { GrafportError } from '@grafport/core';

/** A TIFF structure whose header has been read. */
export interface TiffFile {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly littleEndian: boolean;
  /** BigTIFF, whose offsets and counts take eight bytes. */
  readonly big: boolean;
  readonly firstDirectory: number;
}

/** A field to write. Rationals are given as plain numbers. */
export interface TiffField {
  readonly tag: number;
  readonly type: 'short' | 'long' | 'rational' | 'bytes';
  readonly values: ArrayLike<number>;
}

/** Bytes in one value of each field type, by the type's number; 0 where there is no such type. */
const VALUE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const WRITTEN_TYPES = { short: 3, long: 4, rational: 5, bytes: 7 };
const HEADER_SIZE = 8;
const MAX_LONG = 0xffff_ffff;

/** @throws `corrupt` unless the bytes start with a whole TIFF or BigTIFF header. */
export function readTiffHeader(bytes: Uint8Array): TiffFile {
  if (bytes.length < HEADER_SIZE) throw new GrafportError('corrupt', 'The TIFF header is truncated');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const order = view.getUint16(0);
  const littleEndian = order === 0x4949;
  const version = view.getUint16(2, littleEndian);
  if ((!littleEndian && order !== 0x4d4d) || (version !== 42 && version !== 43)) {
    throw new GrafportError('corrupt', 'The data does not start with a TIFF header');
  }
  const file = { bytes, view, littleEndian, big: version === 43 };
  if (file.big && (bytes.length < 2 * HEADER_SIZE || view.getUint16(4, littleEndian) !== 8)) {
    throw new GrafportError('corrupt', 'The BigTIFF header is truncated or damaged');
  }
  return { ...file, firstDirectory: readOffset(file, file.big ? 8 : 4) };
}

function readOffset({ view, littleEndian, big }: Omit<TiffFile, 'firstDirectory'>, at: number): number {
  return big ? Number(view.getBigUint64(at, littleEndian)) : view.getUint32(at, littleEndian);
}

function readValue({ view, littleEndian }: TiffFile, type: number, at: number): number {
  switch (type) {
    case 3:
      return view.getUint16(at, littleEndian);
    case 4:
    case 13:
      return view.getUint32(at, littleEndian);
    case 5:
      return view.getUint32(at, littleEndian) / view.getUint32(at + 4, littleEndian);
    case 6:
      return view.getInt8(at);
    case 8:
      return view.getInt16(at, littleEndian);
    case 9:
      return view.getInt32(at, littleEndian);
    case 10:
      return view.getInt32(at, littleEndian) / view.getInt32(at + 4, littleEndian);
    case 11:
      return view.getFloat32(at, littleEndian);
    case 12:
      return view.getFloat64(at, littleEndian);
    case 16:
    case 18:
      return Number(view.getBigUint64(at, littleEndian));
    case 17:
      return Number(view.getBigInt64(at, littleEndian));
    default:
      return view.getUint8(at);
  }
}

/** One directory. A field's values are checked only when they are asked for, so a broken one harms no other. */
export class TiffDirectory {
  /** Where the next directory starts; 0 after the last. */
  readonly next: number;
  /** Bytes in the directory's entries. */
  readonly size: number;
  readonly #file: TiffFile;
  readonly #entries = new Map<number, number>();

  /** @throws `corrupt` if the directory does not lie within the data. */
  constructor(file: TiffFile, offset: number) {
    const { bytes, view, littleEndian, big } = file;
    const [countSize, entrySize, offsetSize] = big ? [8, 20, 8] : [2, 12, 4];
    const name = `The ${big ? 'BigTIFF' : 'TIFF'} directory`;
    if (offset < HEADER_SIZE) throw new GrafportError('corrupt', `${name} is missing: its offset is ${offset}`);
    const first = offset + countSize;
    const count = first > bytes.length ? 0 : big ? readOffset(file, offset) : view.getUint16(offset, littleEndian);
    this.size = count * entrySize;
    const end = first + this.size;
    if (end > bytes.length) {
      throw new GrafportError('corrupt', `${name} runs past the end of the data, which is truncated or damaged`);
    }
    for (let at = first; at < end; at += entrySize) {
      const tag = view.getUint16(at, littleEndian);
      if (!this.#entries.has(tag)) this.#entries.set(tag, at);
    }
    this.next = end + offsetSize <= bytes.length ? readOffset(file, end) : 0;
    this.#file = file;
  }

  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  /** The field's first value. Like {@link numbers} and {@link bytes}, throws `corrupt` if the field is broken. */
  number(tag: number): number | undefined {
    return this.numbers(tag, 1)?.[0];
  }

  /** The field's first `most` values, with rationals divided out. */
  numbers(tag: number, most: number): Float64Array | undefined {
    const field = this.#locate(tag);
    if (!field) return undefined;
    const { type, start, count } = field;
    const values = new Float64Array(Math.min(count, most));
    for (let i = 0; i < values.length; i++) values[i] = readValue(this.#file, type, start + i * VALUE_SIZES[type]);
    return values;
  }

  /** A view of the field's bytes as they are stored. */
  bytes(tag: number): Uint8Array | undefined {
    const field = this.#locate(tag);
    return field && this.#file.bytes.subarray(field.start, field.start + field.count * VALUE_SIZES[field.type]);
  }

  #locate(tag: number): { type: number; start: number; count: number } | undefined {
    const at = this.#entries.get(tag);
    if (at === undefined) return undefined;
    const file = this.#file;
    const type = file.view.getUint16(at + 2, file.littleEndian);
    if (!VALUE_SIZES[type]) throw new GrafportError('corrupt', `TIFF tag ${tag} has the unknown type ${type}`);
    const count = readOffset(file, at + 4);
    if (count === 0) return undefined;
    const slotSize = file.big ? 8 : 4;
    const slot = at + 4 + slotSize;
    const size = count * VALUE_SIZES[type];
    const start = size <= slotSize ? slot : readOffset(file, slot);
    if (start + size > file.bytes.length) {
      throw new GrafportError(
        'corrupt',
        `TIFF tag ${tag} runs past the end of the data, which is truncated or damaged`,
      );
    }
    return { type, start, count };
  }
}

/** A little-endian header and one directory with its values. The length is even and depends only on the fields' sizes. */
export function writeTiffDirectory(fields: readonly TiffField[]): Uint8Array {
  const sorted = [...fields].sort((a, b) => a.tag - b.tag);
  const sizes = sorted.map(({ type, values }) => values.length * VALUE_SIZES[WRITTEN_TYPES[type]]);
  const spilled = sizes.map((size) => (size > 4 ? size + (size % 2) : 0));
  let free = HEADER_SIZE + 2 + 12 * sorted.length + 4;
  const bytes = new Uint8Array(spilled.reduce((sum, size) => sum + size, free));
  const view = new DataView(bytes.buffer);
  bytes.set([0x49, 0x49, 42, 0, HEADER_SIZE]);
  view.setUint16(HEADER_SIZE, sorted.length, true);
  sorted.forEach((field, index) => {
    const at = HEADER_SIZE + 2 + 12 * index;
    view.setUint16(at, field.tag, true);
    view.setUint16(at + 2, WRITTEN_TYPES[field.type], true);
    view.setUint32(at + 4, field.values.length, true);
    if (spilled[index]) view.setUint32(at + 8, free, true);
    writeValues(view, spilled[index] ? free : at + 8, field);
    free += spilled[index];
  });
  return bytes;
}

function writeValues(view: DataView, start: number, { type, values }: TiffField): void {
  for (let i = 0; i < values.length; i++) {
    if (type === 'bytes') view.setUint8(start + i, values[i]);
    else if (type === 'short') view.setUint16(start + 2 * i, values[i], true);
    else if (type === 'long') view.setUint32(start + 4 * i, values[i], true);
    else toRational(values[i]).forEach((part, half) => view.setUint32(start + 8 * i + 4 * half, part, true));
  }
}

/** The last convergent of a positive number's continued fraction whose terms fit 32 bits. */
function toRational(wanted: number): [number, number] {
  const value = Math.min(Math.max(wanted, 2 / MAX_LONG), MAX_LONG);
  let before: [number, number] = [0, 1];
  let best: [number, number] = [1, 0];
  for (let rest = value; best[0] / best[1] !== value; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    const next: [number, number] = [whole * best[0] + before[0], whole * best[1] + before[1]];
    if (!(next[0] <= MAX_LONG && next[1] <= MAX_LONG)) break;
    [before, best] = [best, next];
  }
  return best;
}

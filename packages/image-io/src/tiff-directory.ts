// The container of TIFF files and of EXIF data: a header, then a chain of directories of tagged fields.
import { dataViewOf, GrafportError } from '@grafport/core';
import { HEADER_SIZE, VALUE_SIZES, writeTiffFields, type TiffField } from './tiff-fields.js';
import { unlessBroken } from './unless-broken.js';

/** A field as a file holds it, in that file's byte order. */
export interface StoredField {
  readonly type: number;
  readonly bytes: Uint8Array;
  /** Where the bytes start in the data that they came from. */
  readonly start?: number;
}

/** The key of the method that lists a directory's fields. */
export const STORED_FIELDS: unique symbol = /* @__PURE__ */ Symbol.for('grafport.storedFields');

/** A TIFF structure whose header has been read. */
interface TiffFile {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly littleEndian: boolean;
  /** BigTIFF, whose offsets and counts take eight bytes. */
  readonly big: boolean;
  readonly firstDirectory: number;
}

/** @throws `corrupt` unless the bytes start with a whole TIFF or BigTIFF header. */
function readTiffHeader(bytes: Uint8Array): TiffFile {
  if (bytes.length < HEADER_SIZE) throw new GrafportError('corrupt', 'The TIFF header is truncated');
  const view = dataViewOf(bytes);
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

/**
 * A directory of tagged fields, in EXIF data or in a TIFF or BigTIFF file. A field's values are checked only when they
 * are asked for, so a broken one harms no other.
 *
 * ```ts
 * const first = TiffDirectory.read(exif);
 * const offset = first.number(34665); // of the camera's settings
 * const exposure = offset && first.directoryAt(offset).number(33434);
 * ```
 */
export class TiffDirectory {
  /** Where it starts in the data. */
  readonly offset: number;
  /** Where the next directory starts; 0 after the last. In damaged data the chain may run in a circle. */
  readonly nextOffset: number;
  /** Bytes in its entries, without the values that lie elsewhere. */
  readonly byteLength: number;
  readonly #file: TiffFile;
  readonly #entries = new Map<number, number>();

  private constructor(file: TiffFile, offset: number) {
    const { bytes, view, littleEndian, big } = file;
    const [countSize, entrySize, offsetSize] = big ? [8, 20, 8] : [2, 12, 4];
    const name = `The ${big ? 'BigTIFF' : 'TIFF'} directory`;
    if (!Number.isInteger(offset) || offset < HEADER_SIZE)
      throw new GrafportError('corrupt', `${name} is missing: its offset is ${offset}`);
    const first = offset + countSize;
    const count = first > bytes.length ? 0 : big ? readOffset(file, offset) : view.getUint16(offset, littleEndian);
    this.byteLength = count * entrySize;
    const end = first + this.byteLength;
    if (end > bytes.length) {
      throw new GrafportError('corrupt', `${name} runs past the end of the data, which is truncated or damaged`);
    }
    for (let at = first; at < end; at += entrySize) {
      const tag = view.getUint16(at, littleEndian);
      if (!this.#entries.has(tag)) this.#entries.set(tag, at);
    }
    this.offset = offset;
    this.nextOffset = end + offsetSize <= bytes.length ? readOffset(file, end) : 0;
    this.#file = file;
  }

  /**
   * The first directory of data that starts with "II" or "MM". The bytes are not copied.
   *
   * @throws `corrupt` if the header or the directory is damaged.
   */
  static read(bytes: Uint8Array): TiffDirectory {
    if (!(bytes instanceof Uint8Array)) throw GrafportError.invalidArgument('bytes', 'a Uint8Array', bytes);
    const file = readTiffHeader(bytes);
    return new TiffDirectory(file, file.firstDirectory);
  }

  /**
   * A little-endian header and one directory with its values. The length is even and depends only on the fields' types
   * and counts, so a first call tells where the data that follows will lie.
   */
  static write(fields: readonly TiffField[]): Uint8Array {
    return writeTiffFields(fields);
  }

  /** The byte order of the data. */
  get littleEndian(): boolean {
    return this.#file.littleEndian;
  }

  /**
   * Another directory of the same data, at {@link nextOffset} or where a field points.
   *
   * @throws `corrupt` if it does not lie within the data.
   */
  directoryAt(offset: number): TiffDirectory {
    return new TiffDirectory(this.#file, offset);
  }

  /** Whether there is a field with this tag, sound or not. */
  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  /** The field's first value. Like {@link numbers} and {@link bytes}, throws `corrupt` if the field is broken. */
  number(tag: number): number | undefined {
    return this.numbers(tag, 1)?.[0];
  }

  /** The field's values, or the first `most` of them, with rationals divided out. */
  numbers(tag: number, most = Infinity): Float64Array | undefined {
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

  /** {@link bytes}, for a field that the image can do without: a broken one gives a warning that calls it `name`. */
  bytesOrWarn(tag: number, name: string, warn: (message: string) => void): Uint8Array | undefined {
    return unlessBroken(name, warn, () => this.bytes(tag));
  }

  /**
   * Each tag, with a function that finds its field and throws `corrupt` if that is broken.
   *
   * @internal
   */
  [STORED_FIELDS](): [tag: number, find: () => StoredField | undefined][] {
    const find = (tag: number): StoredField | undefined => {
      const field = this.#locate(tag);
      return field && { ...field, bytes: this.bytes(tag) as Uint8Array };
    };
    return Array.from(this.#entries.keys(), (tag) => [tag, () => find(tag)]);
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

// The fields of a TIFF directory: their types, and how they are written.
import { checkArgument, GrafportError } from '@grafport/core';

/** A field of a TIFF directory, to be written. */
export interface TiffField {
  /** The number that says what the field means. */
  readonly tag: number;
  /** Unsigned numbers of 16 or 32 bits, fractions of two 32-bit numbers, or bytes that TIFF does not interpret. */
  readonly type: 'short' | 'long' | 'rational' | 'bytes';
  /** A rational is given as a plain number, and becomes a fraction close to it. */
  readonly values: ArrayLike<number>;
}

/** Bytes in one value of each field type, by the type's number; 0 where there is no such type. */
export const VALUE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
export const HEADER_SIZE = 8;
const WRITTEN_TYPES = { short: 3, long: 4, rational: 5, bytes: 7 };
const MAX_SHORT = 0xffff;
const MAX_LONG = 0xffff_ffff;

/** A little-endian header and one directory with its values. The length is even and depends only on the fields' sizes. */
export function writeTiffFields(fields: readonly TiffField[]): Uint8Array {
  checkArgument.array('fields', fields);
  const sorted = fields.map(checkField).sort((a, b) => a.tag - b.tag);
  const repeated = sorted.find(({ tag }, index) => tag === sorted[index - 1]?.tag);
  if (repeated) throw new GrafportError('invalid-argument', `TIFF tag ${repeated.tag} is given twice`);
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

function checkField(field: TiffField): TiffField {
  const tag = checkArgument.integer('A TIFF tag', checkArgument.object('A TIFF field', field).tag, 0, MAX_SHORT);
  const type = checkArgument.choice(`The type of TIFF tag ${tag}`, field.type, ['short', 'long', 'rational', 'bytes']);
  const { values } = field;
  if (values instanceof Uint8Array) return field;
  if (typeof values?.length !== 'number') {
    throw GrafportError.invalidArgument(`The values of TIFF tag ${tag}`, 'a list of numbers', values);
  }
  const check = type === 'rational' ? checkArgument.nonNegative : checkArgument.integer;
  const name = `A value of TIFF tag ${tag}`;
  const most = type === 'bytes' ? 0xff : type === 'short' ? MAX_SHORT : MAX_LONG;
  for (let i = 0; i < values.length; i++) check(name, values[i], 0, most);
  return field;
}

function writeValues(view: DataView, start: number, { type, values }: TiffField): void {
  for (let i = 0; i < values.length; i++) {
    if (type === 'bytes') view.setUint8(start + i, values[i]);
    else if (type === 'short') view.setUint16(start + 2 * i, values[i], true);
    else if (type === 'long') view.setUint32(start + 4 * i, values[i], true);
    else toRational(values[i]).forEach((part, half) => view.setUint32(start + 8 * i + 4 * half, part, true));
  }
}

/** The last convergent of a number's continued fraction whose terms fit 32 bits. */
function toRational(wanted: number): [number, number] {
  if (wanted === 0) return [0, 1];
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

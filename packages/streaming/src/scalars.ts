import { dataViewOf } from '@grafport/core';
import { corrupt } from './faults.js';
import type { Text } from './layout.js';

/** UTF-8 cannot hold half a surrogate pair, and decoders drop a leading byte-order mark. */
const NOT_SAFE_IN_UTF8 = /^\ufeff|\p{Surrogate}/u;

export function encodeText(text: string): Text {
  if (!NOT_SAFE_IN_UTF8.test(text)) return text;
  return [Uint8Array.from({ length: 2 * text.length }, (_, i) => text.charCodeAt(i >> 1) >> (8 * (i & 1)))];
}

export function decodeText(field: unknown): string {
  if (typeof field === 'string') return field;
  const bytes: unknown = Array.isArray(field) && field.length === 1 && field[0];
  if (!(bytes instanceof Uint8Array) || bytes.length % 2 !== 0)
    throw corrupt('something else stands where text should');
  return Array.from({ length: bytes.length / 2 }, (_, i) =>
    String.fromCharCode(bytes[2 * i] | (bytes[2 * i + 1] << 8)),
  ).join('');
}

/** MessagePack libraries turn −0 into 0, and some change a NaN's bits, so those two go as bytes. */
export function encodeNumber(value: number): number | Uint8Array {
  if (!Object.is(value, -0) && !Number.isNaN(value)) return value;
  const bytes = new Uint8Array(8);
  dataViewOf(bytes).setFloat64(0, value, true);
  return bytes;
}

export function decodeNumber(bytes: Uint8Array): number {
  if (bytes.length !== 8) throw corrupt('a number does not have eight bytes');
  return dataViewOf(bytes).getFloat64(0, true);
}

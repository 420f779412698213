import { checkLimit, dataViewOf, GrafportError, type Limits, type Work } from '@grafport/core';
import { crc32 } from '@grafport/deflate';
import { corrupt, truncated } from './faults.js';
import { BYTES_32, FORMAT_VERSION, HEAD_SIZE, headOf, SIGNATURE, UINT_32 } from './layout.js';
import type { NumberWriter } from './number-arrays.js';

const VERSION_AT = 6;
const LENGTH_AT = 7;
/** Bytes between two pauses. */
const SLICE = 1 << 21;

/** The signature, the version and the length. */
export const HEADER_SIZE = 12;

/** A whole file: the header, the packed tables, the numbers and the checksum. */
export function* seal(tables: readonly Uint8Array[], numbers: NumberWriter): Work<Uint8Array> {
  const length = tables.reduce((sum, piece) => sum + piece.length, HEADER_SIZE + 2 * HEAD_SIZE + numbers.byteLength);
  if (length >= 2 ** 32)
    throw new GrafportError('limit', `A stored value must be under 4 GiB, but needs ${length} bytes`);
  const header = [...SIGNATURE, FORMAT_VERSION, ...headOf(UINT_32, length)];
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const piece of [header, ...tables, headOf(BYTES_32, numbers.byteLength)]) {
    bytes.set(piece, at);
    at += piece.length;
    yield;
  }
  yield* numbers.copyTo(bytes.subarray(at));
  bytes.set(headOf(UINT_32, yield* checksumOf(bytes.subarray(0, -HEAD_SIZE))), length - HEAD_SIZE);
  return bytes;
}

/** How many bytes the value that starts here has in all. */
export function declaredLength(bytes: Uint8Array, limits: Limits): number {
  if (SIGNATURE.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw new GrafportError('corrupt', 'This is not .graf data: it lacks the signature');
  }
  if (bytes.length < HEADER_SIZE) throw truncated(bytes.length);
  const version = bytes[VERSION_AT];
  if (version < 1 || version > 127 || bytes[LENGTH_AT] !== UINT_32) throw corrupt('its header is not valid');
  if (version > FORMAT_VERSION) {
    throw new GrafportError(
      'unsupported',
      `The data has .graf format version ${version}, which is newer than version ${FORMAT_VERSION} here; upgrade Grafport`,
    );
  }
  const length = dataViewOf(bytes).getUint32(LENGTH_AT + 1);
  if (length < HEADER_SIZE + HEAD_SIZE) throw corrupt('its header is not valid');
  checkLimit(limits, 'maxBytes', length, 'The stored value');
  return length;
}

/** Checks the header and the checksum, and returns what lies between them. */
export function* unseal(bytes: Uint8Array, limits: Limits): Work<Uint8Array> {
  const length = declaredLength(bytes, limits);
  if (bytes.length < length) throw truncated(bytes.length, length);
  if (
    bytes[length - HEAD_SIZE] !== UINT_32 ||
    dataViewOf(bytes).getUint32(length - 4) !== (yield* checksumOf(bytes.subarray(0, length - HEAD_SIZE)))
  ) {
    throw corrupt('its checksum does not match');
  }
  if (bytes.length > length) {
    throw corrupt(`${bytes.length - length} bytes follow its end; read several values with createDeserializeStream`);
  }
  return bytes.subarray(HEADER_SIZE, length - HEAD_SIZE);
}

function* checksumOf(bytes: Uint8Array): Work<number> {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += SLICE) {
    sum = crc32(bytes.subarray(at, at + SLICE), sum);
    yield;
  }
  return sum;
}

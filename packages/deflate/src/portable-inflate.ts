// fflate neither bounds its output nor verifies checksums, so it is fed in pieces and the wrappers are read here.
import { dataViewOf, GrafportError, runAtOnce, type Work } from '@grafport/core';
import { Inflate } from 'fflate';
import { crc32 } from './crc32.js';
import { damaged, overlong, truncated } from './errors.js';
import { join } from './pieces.js';

/** Deflate expands at most 1,032 times, so one piece overshoots the bound by 4 MB at most. */
const PIECE = 4096;

/** The fields in which fflate keeps its place: the last-block flag, the open block's codes, and the unread input. */
interface Progress {
  s: { f?: number; l?: unknown; p: number };
  p: Uint8Array;
}

class Output {
  readonly parts: Uint8Array[] = [];
  size = 0;
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  /** Inflates the raw stream at `start`, and returns where it ends. */
  *addStream(bytes: Uint8Array, start: number): Work<number> {
    const stream = new Inflate((part) => {
      this.size += part.length;
      if (this.size > this.most) throw overlong(this.most);
      this.parts.push(part);
    });
    for (let at = start; at < bytes.length;) {
      const piece = bytes.subarray(at, at + PIECE);
      at += piece.length;
      try {
        stream.push(piece);
      } catch (error) {
        throw error instanceof GrafportError ? error : damaged((error as Error).message);
      }
      const { s: state, p: unread } = stream as unknown as Progress;
      if (state.f && !state.l) return at - unread.length + (state.p > 0 ? 1 : 0);
      yield at / bytes.length;
    }
    throw truncated();
  }
}

function* checksumOf(parts: readonly Uint8Array[], add: typeof adler32, start: number): Work<number> {
  let checksum = start;
  for (const part of parts) {
    checksum = add(part, checksum);
    yield;
  }
  return checksum;
}

function adler32(bytes: Uint8Array, start: number): number {
  let low = start & 0xffff;
  let high = start >>> 16;
  for (let i = 0; i < bytes.length;) {
    // Runs this short keep both sums below 2³¹.
    for (const end = Math.min(i + 3800, bytes.length); i < end; i++) high += low += bytes[i];
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

/**
 * Decompresses a zlib stream. Bytes after its end are ignored.
 *
 * @throws `corrupt` if it is damaged or truncated, or as soon as it inflates past `most` bytes.
 */
export function inflate(bytes: Uint8Array, most: number): Uint8Array {
  return join(runAtOnce(inflating(bytes, most)));
}

export function* inflating(bytes: Uint8Array, most: number): Work<Uint8Array[]> {
  if (bytes.length < 2) throw truncated();
  const header = dataViewOf(bytes).getUint16(0);
  if ((header & 0x8f20) !== 0x0800 || header % 31 !== 0) throw damaged('incorrect header check');
  const output = new Output(most);
  const end = yield* output.addStream(bytes, 2);
  if (end + 4 > bytes.length) throw truncated();
  const checksum = yield* checksumOf(output.parts, adler32, 1);
  if (dataViewOf(bytes).getUint32(end) !== checksum) throw damaged('incorrect data check');
  return output.parts;
}

function skipGzipHeader(bytes: Uint8Array, start: number): number {
  if (start + 2 > bytes.length) throw truncated();
  if (bytes[start] !== 0x1f || bytes[start + 1] !== 0x8b) throw damaged('incorrect header check');
  if (start + 12 > bytes.length) throw truncated();
  if (bytes[start + 2] !== 8) throw damaged('unknown compression method');
  const [hasChecksum, hasExtra, hasName, hasComment] = [2, 4, 8, 16].map((flag) => bytes[start + 3] & flag);
  let at = start + 10;
  if (hasExtra) at += 2 + dataViewOf(bytes).getUint16(at, true);
  if (hasName) at = bytes.indexOf(0, at) + 1 || bytes.length;
  if (hasComment) at = bytes.indexOf(0, at) + 1 || bytes.length;
  return hasChecksum ? at + 2 : at;
}

/**
 * Decompresses a gzip file, all of its members. Zeros after the last are ignored.
 *
 * @throws `corrupt` if it is damaged or truncated, or as soon as it inflates past `most` bytes.
 */
export function gunzip(bytes: Uint8Array, most: number): Uint8Array {
  return join(runAtOnce(gunzipping(bytes, most)));
}

export function* gunzipping(bytes: Uint8Array, most: number): Work<Uint8Array[]> {
  const output = new Output(most);
  const view = dataViewOf(bytes);
  let at = 0;
  do {
    const [firstPart, sizeBefore] = [output.parts.length, output.size];
    const end = yield* output.addStream(bytes, skipGzipHeader(bytes, at));
    at = end + 8;
    if (at > bytes.length) throw truncated();
    const checksum = yield* checksumOf(output.parts.slice(firstPart), crc32, 0);
    if (view.getUint32(end, true) !== checksum) throw damaged('incorrect data check');
    if (view.getUint32(end + 4, true) !== (output.size - sizeBefore) >>> 0) throw damaged('incorrect length check');
  } while (at < bytes.length && bytes[at] !== 0);
  return output.parts;
}

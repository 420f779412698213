// What index.ts does, on Node's native zlib.
import { Buffer, constants } from 'node:buffer';
import * as zlib from 'node:zlib';
import { damaged, overlong, truncated } from './errors.js';
import type { DeflateOptions, DeflateLevel, StreamOptions } from './options.js';
import { feed, PIECE_BYTES } from './pieces.js';
import { ThreadedDeflater } from './threaded-deflater.js';

export function deflate(bytes: Uint8Array, level = 6): Uint8Array {
  return zlib.deflateSync(bytes, { level, chunkSize: 1 << 18 });
}

export function deflateRuns(bytes: Uint8Array): Uint8Array {
  return zlib.deflateSync(bytes, { strategy: zlib.constants.Z_RLE, memLevel: 9, chunkSize: 1 << 18 });
}

export function gzip(bytes: Uint8Array): Uint8Array {
  return zlib.gzipSync(bytes);
}

export function crc32(bytes: Uint8Array, start = 0): number {
  return bytes.length === 0 ? start : zlib.crc32(bytes, start);
}

function translated(error: unknown, most: number): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_BUFFER_TOO_LARGE') return overlong(most);
  if (code === 'Z_BUF_ERROR') return truncated();
  return code?.startsWith('Z_') ? damaged(message) : error;
}

function decompress(method: typeof zlib.inflateSync, bytes: Uint8Array, most: number): Uint8Array {
  // Where one chunk holds all of the output, Node need not copy it.
  const chunkSize = Math.max(64, Math.min(Math.floor(most) + 1, 16 * bytes.length + 65_536, 2 ** 30));
  const maxOutputLength = Math.max(1, Math.min(Math.floor(most), constants.MAX_LENGTH));
  let output: Uint8Array;
  try {
    output = method(bytes, { chunkSize, maxOutputLength });
  } catch (error) {
    throw translated(error, most);
  }
  if (output.length > most) throw overlong(most);
  return new Uint8Array(output.buffer, output.byteOffset, output.length);
}

export function inflate(bytes: Uint8Array, most: number): Uint8Array {
  return decompress(zlib.inflateSync, bytes, most);
}

export function gunzip(bytes: Uint8Array, most: number): Uint8Array {
  return decompress(zlib.gunzipSync, bytes, most);
}

function settingsOf(level: DeflateLevel): zlib.ZlibOptions {
  return level === 'runs' ? { strategy: zlib.constants.Z_RLE, memLevel: 9 } : { level: Math.max(level, 1) };
}

function compressAtOnce(bytes: Uint8Array, level: DeflateLevel, gzip: boolean): Uint8Array {
  return (gzip ? zlib.gzipSync : zlib.deflateSync)(bytes, settingsOf(level));
}

function compressPiece(bytes: Uint8Array, level: DeflateLevel): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    // With room for all of its output, the thread need not wait for this one.
    const chunkSize = bytes.length + (bytes.length >> 8) + 64;
    const stream = zlib.createDeflate({ ...settingsOf(level), chunkSize, flush: zlib.constants.Z_SYNC_FLUSH });
    const parts: Buffer[] = [];
    stream.on('data', (part: Buffer) => parts.push(part)).on('error', reject);
    stream.on('end', () => resolve(Buffer.concat(parts.splice(0))));
    stream.write(bytes, () => stream.end());
  });
}

export class Deflater extends ThreadedDeflater {
  constructor(options: DeflateOptions = {}) {
    super({ compressPiece, compressAtOnce, crc32 }, options);
  }
}

export function deflateAsync(bytes: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  return feed(new Deflater(options), bytes, options);
}

export async function* inflateInPieces(
  bytes: Uint8Array,
  most: number,
  { gzip, signal, progress }: StreamOptions = {},
): AsyncGenerator<Uint8Array, void> {
  signal?.throwIfAborted();
  if (most <= PIECE_BYTES) return yield (gzip ? gunzip : inflate)(bytes, most);
  const stream = (gzip ? zlib.createGunzip : zlib.createInflate)({ chunkSize: PIECE_BYTES });
  let size = 0;
  try {
    for await (const piece of stream.end(bytes) as AsyncIterable<Buffer>) {
      if ((size += piece.length) > most) throw overlong(most);
      progress?.(stream.bytesWritten / bytes.length);
      if (signal?.aborted) break;
      yield new Uint8Array(piece.buffer, piece.byteOffset, piece.length);
    }
  } catch (error) {
    throw translated(error, most);
  }
  signal?.throwIfAborted();
}

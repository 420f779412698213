// What index.ts does, on Node's native zlib.
import { constants } from 'node:buffer';
import * as zlib from 'node:zlib';
import { damaged, overlong, truncated } from './errors.js';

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

function decompress(method: typeof zlib.inflateSync, bytes: Uint8Array, most: number): Uint8Array {
  // Where one chunk holds all of the output, Node need not copy it.
  const chunkSize = Math.max(64, Math.min(Math.floor(most) + 1, 16 * bytes.length + 65_536, 2 ** 30));
  const maxOutputLength = Math.max(1, Math.min(Math.floor(most), constants.MAX_LENGTH));
  let output: Uint8Array;
  try {
    output = method(bytes, { chunkSize, maxOutputLength });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw overlong(most);
    if (code === 'Z_BUF_ERROR') throw truncated();
    throw code?.startsWith('Z_') ? damaged(message) : error;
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

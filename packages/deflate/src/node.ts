// What index.ts does, on Node's native zlib.
import * as zlib from 'node:zlib';

export function deflate(bytes: Uint8Array, level = 6): Uint8Array {
  return zlib.deflateSync(bytes, { level, chunkSize: 1 << 18 });
}

export function crc32(bytes: Uint8Array, start = 0): number {
  return bytes.length === 0 ? start : zlib.crc32(bytes, start);
}

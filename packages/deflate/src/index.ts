/**
 * Deflate for Grafport's file formats: native zlib in Node, fflate elsewhere.
 *
 * @module @grafport/deflate
 */
// The portable twin of node.ts.
import { gzipSync, zlibSync } from 'fflate';

export { crc32 } from './crc32.js';
export type { DeflateLevel, DeflateOptions, StreamOptions } from './options.js';
export { deflateAsync, Deflater, inflateInPieces } from './portable-streams.js';
export { gunzip, inflate } from './portable-inflate.js';

/** Compresses to a zlib stream. `level` runs from 0 (stored) to 9 (smallest). */
export function deflate(bytes: Uint8Array, level = 6): Uint8Array {
  return zlibSync(bytes, { level: level as 6 });
}

/** Compresses to a zlib stream with hardly a search for repeats: quick, and as small as `deflate` on noisy data. */
export function deflateRuns(bytes: Uint8Array): Uint8Array {
  return zlibSync(bytes, { level: 1 });
}

/** Compresses to a gzip file, without a date, so that the same input gives the same bytes. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

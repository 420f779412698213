// A BMP is a file header of 14 bytes, a header whose length tells its version, a palette, and the pixels. OS/2's first
// version has 12 bytes. All others share their first 40, of which OS/2's second version may leave out the end.
import { dataViewOf, GrafportError } from '@grafport/core';

export type Compression = 'none' | 'run-lengths' | 'jpeg' | 'png';

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  /** Bits in a pixel. */
  readonly depth: number;
  readonly compression: Compression;
  /** The bits of red, green, blue and alpha, where the file states them. */
  readonly masks: readonly number[] | undefined;
  /** Red, green and blue of each colour. */
  readonly palette: readonly (readonly number[])[];
  readonly pixelsPerMetre: readonly [number, number];
  /** The file from its first pixel on. */
  readonly data: Uint8Array;
  /** The file from the start of the header on, if that is of version 4 or 5 and so has a colour space. */
  readonly withColorSpace: Uint8Array | undefined;
}

const FILE_HEADER_BYTES = 14;
const LENGTH = { os2: 12, shortest: 16, windows: 40, withMasks: 52, withAlpha: 56, os2Second: 64, v4: 108 };
const METHOD = { none: 0, rle8: 1, rle4: 2, bitFields: 3, jpeg: 4, png: 5, alphaBitFields: 6 };
const DEPTHS = [1, 2, 4, 8, 16, 24, 32, 64];

export const corrupt = (cause: string): GrafportError => new GrafportError('corrupt', `The BMP file is ${cause}`);

export function readHeader(file: Uint8Array, warn: (message: string) => void): Header {
  const view = dataViewOf(file);
  const isArray = file[1] === 'A'.charCodeAt(0);
  const start = (isArray ? 2 : 1) * FILE_HEADER_BYTES;
  if (file.length < start + LENGTH.os2) throw corrupt('truncated in its header');
  if (file[start - 14] !== 0x42 || file[start - 13] !== 0x4d) throw corrupt('damaged: it does not start with "BM"');
  if (isArray && view.getUint32(6, true) > 0) warn('Only the first bitmap of the array is read');
  const length = view.getUint32(start, true);
  const isOs2 = length === LENGTH.os2;
  if (!isOs2 && length < LENGTH.shortest) throw corrupt(`damaged: no version has a header of ${length} bytes`);
  if (start + length > file.length) throw corrupt('truncated in its header');
  const field = (at: number) => (at + 4 <= length ? view.getInt32(start + at, true) : 0);
  const short = (at: number) => view.getUint16(start + at, true);

  const [width, signedHeight, depth] = isOs2 ? [short(4), short(6), short(10)] : [field(4), field(8), short(14)];
  if (width <= 0 || signedHeight === 0) throw corrupt(`damaged: its size is ${width} × ${Math.abs(signedHeight)}`);
  const method = field(16);
  const statedOffset = view.getUint32(start - 4, true);
  const compression = compressionOf(method, depth, file.subarray(statedOffset));

  let end = start + length;
  let masks: number[] | undefined;
  // A header that has no room for the masks is followed by them, unless the writer forgot.
  const hasRoom = length >= LENGTH.withMasks && length !== LENGTH.os2Second;
  const usesMasks = method === METHOD.bitFields || method === METHOD.alphaBitFields;
  if (usesMasks && !hasRoom && statedOffset === end) warn('The BMP lacks its bit fields: the usual ones are assumed');
  else if (usesMasks) {
    const count = method === METHOD.alphaBitFields || (hasRoom && length >= LENGTH.withAlpha) ? 4 : 3;
    const first = hasRoom ? start + LENGTH.windows : end;
    end = Math.max(end, first + 4 * count);
    if (end > file.length) throw corrupt('truncated in its header');
    masks = [0, 1, 2, 3].map((i) => (i < count ? view.getUint32(first + 4 * i, true) : 0));
  }

  const entryBytes = isOs2 ? 3 : 4;
  const most = depth <= 8 && depth > 0 ? 1 << depth : 0;
  const stated = field(32) >>> 0 || most;
  // Some programs leave the offset of the pixels 0.
  const offset = statedOffset >= end ? statedOffset : end + stated * entryBytes;
  if (offset >= file.length) throw corrupt('truncated before its pixels');
  const colors = Math.min(stated, most, Math.floor((offset - end) / entryBytes));
  const palette = Array.from({ length: colors }, (_, i) => [2, 1, 0].map((at) => file[end + i * entryBytes + at]));

  return {
    width,
    height: Math.abs(signedHeight),
    isTopDown: signedHeight < 0,
    depth,
    compression,
    masks,
    palette,
    pixelsPerMetre: [field(24), field(28)],
    data: file.subarray(offset),
    withColorSpace: length >= LENGTH.v4 ? file.subarray(start) : undefined,
  };
}

/** OS/2 gives two of the numbers other meanings, which the depth and the data tell apart. */
function compressionOf(method: number, depth: number, data: Uint8Array): Compression {
  if (method === METHOD.png) return 'png';
  if (method === METHOD.jpeg)
    return depth === 24 && !(data[0] === 0xff && data[1] === 0xd8 && data[2] === 0xff) ? 'run-lengths' : 'jpeg';
  if (method === METHOD.bitFields && depth === 1) {
    throw new GrafportError('unsupported', "A BMP with OS/2's Huffman compression cannot be read");
  }
  if (method >= 11 && method <= 13) throw new GrafportError('unsupported', 'A BMP in CMYK cannot be read');
  if (!DEPTHS.includes(depth)) throw corrupt(`damaged: a pixel cannot have ${depth} bits`);
  if (method === METHOD.none || method === METHOD.bitFields || method === METHOD.alphaBitFields) return 'none';
  if ((method === METHOD.rle8 && depth === 8) || (method === METHOD.rle4 && depth === 4)) return 'run-lengths';
  throw corrupt(`damaged: there is no compression ${method >>> 0} for pixels of ${depth} bits`);
}

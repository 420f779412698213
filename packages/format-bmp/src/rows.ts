// Uncompressed pixels. Rows are padded to four bytes, and run from the bottom up unless the header says otherwise.
import { dataViewOf, stageOf, type Work } from '@grafport/core';
import { Color } from '@grafport/imaging';
import type { Header } from './header.js';

export interface Pixels {
  readonly format: string;
  readonly data: Uint8Array;
}

const MASKS_16 = [0x7c00, 0x3e0, 0x1f, 0];
/** Windows ignores the fourth byte, but programs keep alpha there. */
const MASKS_32 = [0xff0000, 0xff00, 0xff, 0xff000000];
/** 1 in the fixed-point numbers of 64-bit pixels. */
const FIXED_ONE = 8192;

const strideOf = ({ width, depth }: Header) => 4 * Math.ceil((width * depth) / 32);

/** How many pixels the file holds. */
export function storedPixels(header: Header): number {
  const { width, height, depth, data } = header;
  const stride = strideOf(header);
  const inLastRow = Math.min(Math.floor(((data.length % stride) * 8) / depth), width);
  return Math.min(Math.floor(data.length / stride) * width + inLastRow, width * height);
}

/** Visits each stored row with its first byte, the number of its first pixel in the image, and its count of pixels. */
function* forEachRow(header: Header, visit: (from: number, first: number, count: number) => void): Work {
  const { width, height, isTopDown } = header;
  const [stride, stored] = [strideOf(header), storedPixels(header)];
  for (let y = 0; y * width < stored; y++) {
    visit(y * stride, (isTopDown ? y : height - 1 - y) * width, Math.min(width, stored - y * width));
    yield y / height;
  }
}

export function readRows(header: Header): Work<Pixels> {
  if (header.depth <= 8) return readIndices(header);
  if (header.depth === 24) return readBytes(header);
  return header.depth === 64 ? readFixedPoint(header) : readBitFields(header);
}

function* readIndices(header: Header): Work<Pixels> {
  const { width, height, depth, data: input } = header;
  const data = new Uint8Array(width * height);
  const mask = (1 << depth) - 1;
  yield* forEachRow(header, (from, first, count) => {
    if (depth === 8) return data.set(input.subarray(from, from + count), first);
    for (let x = 0, bit = 0; x < count; x++, bit += depth) {
      data[first + x] = (input[from + (bit >>> 3)] >> (8 - depth - (bit & 7))) & mask;
    }
  });
  return { format: 'indexed8', data };
}

function* readBytes(header: Header): Work<Pixels> {
  const { width, height, data: input } = header;
  const data = new Uint8Array(3 * width * height);
  yield* forEachRow(header, (from, first, count) => {
    for (let at = from, to = 3 * first; at < from + 3 * count; at += 3, to += 3) {
      data[to] = input[at + 2];
      data[to + 1] = input[at + 1];
      data[to + 2] = input[at];
    }
  });
  return { format: 'rgb8', data };
}

function* readBitFields(header: Header): Work<Pixels> {
  const { width, height, depth } = header;
  const view = dataViewOf(header.data);
  const size = depth / 8;
  const pixelAt = (at: number) => (size === 2 ? view.getUint16(at, true) : view.getInt32(at, true));
  const stated = header.masks?.some((mask) => mask > 0) ? header.masks : undefined;
  const masks = stated ?? (depth === 16 ? MASKS_16 : MASKS_32);

  // An alpha that is 0 everywhere was never filled in.
  let bitsSet = 0;
  yield* stageOf(
    forEachRow(header, (from, _first, count) => {
      for (let x = 0; x < count && (bitsSet & masks[3]) === 0; x++) bitsSet |= pixelAt(from + x * size);
    }),
    0,
    0,
  );
  const fields = masks.slice(0, bitsSet & masks[3] ? 4 : 3).map((mask) => {
    const shift = mask === 0 ? 0 : 31 - Math.clz32(mask & -mask);
    return { mask, shift, largest: mask >>> shift || 1 };
  });
  const isDeep = fields.some(({ largest }) => largest > 255);
  const channels = isDeep ? 4 : fields.length;
  const length = width * height * channels;
  const samples = isDeep ? new Uint16Array(length).fill(fields.length === 3 ? 65535 : 0) : new Uint8Array(length);
  yield* forEachRow(header, (from, first, count) => {
    fields.forEach(({ mask, shift, largest }, channel) => {
      const scale = (isDeep ? 65535 : 255) / largest;
      for (let x = 0, to = first * channels + channel; x < count; x++, to += channels) {
        samples[to] = ((pixelAt(from + x * size) & mask) >>> shift) * scale + 0.5;
      }
    });
  });
  return { format: isDeep ? 'rgba16' : channels === 4 ? 'rgba8' : 'rgb8', data: new Uint8Array(samples.buffer) };
}

/** Blue, green, red and alpha in linear light. */
function* readFixedPoint(header: Header): Work<Pixels> {
  const view = dataViewOf(header.data);
  const samples = new Uint16Array(4 * header.width * header.height);
  const shareAt = (at: number) => Math.min(Math.max(view.getInt16(at, true) / FIXED_ONE, 0), 1);
  yield* forEachRow(header, (from, first, count) => {
    for (let at = from, to = 4 * first; at < from + 8 * count; at += 8, to += 4) {
      for (let c = 0; c < 3; c++) samples[to + c] = Math.round(65535 * Color.linearToSrgb(shareAt(at + 4 - 2 * c)));
      samples[to + 3] = Math.round(65535 * shareAt(at + 6));
    }
  });
  return { format: 'rgba16', data: new Uint8Array(samples.buffer) };
}

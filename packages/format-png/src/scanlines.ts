import { checkLimit } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import type { FormatContext } from '@grafport/formats';
import { corrupt } from './chunks.js';
import type { Header } from './header.js';
import { LAST_FILTER, RowFilters } from './row-filters.js';

/** Each pass's first column and row, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** No deflate stream expands more than this. */
const BEST_RATIO = 1032;
/** Spare data may be as long as the picture's own, and this much more. Past that it is a bomb, and no slip. */
const SPARE_BYTES = 1 << 18;

function passesOf({ width, height, depth, samples, interlaced }: Header) {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      const rows = Math.ceil((height - top) / down);
      return { left, top, across, down, columns, rows, length: Math.ceil((columns * samples * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

/** Sample `index` of a row of samples that have 8 bits or fewer. */
export function sampleAt(row: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  return (row[bit >>> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Spreads a pass's row over the image's row that starts at `start`. */
function scatter(row: Uint8Array, pass: Pass, bits: number, image: Uint8Array, start: number): void {
  const { left, across, columns } = pass;
  if (bits < 8) {
    for (let i = 0, bit = left * bits; i < columns; i++, bit += across * bits) {
      image[start + (bit >>> 3)] |= sampleAt(row, i, bits) << (8 - bits - (bit & 7));
    }
    return;
  }
  const size = bits / 8;
  for (let from = 0, to = start + left * size; from < row.length; to += across * size) {
    for (let i = 0; i < size; i++) image[to + i] = row[from++];
  }
}

type Pass = ReturnType<typeof passesOf>[number];

/** Inflates, unfilters and de-interlaces: the rows in order, packed to whole bytes, with samples as the file has them. */
export function readScanlines(compressed: Uint8Array, header: Header, { limits, warn }: FormatContext): Uint8Array {
  const { width, height } = header;
  const passes = passesOf(header);
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (length + 1), 0);
  if (size > compressed.length * BEST_RATIO) {
    throw corrupt(`truncated: ${compressed.length} bytes of image data cannot fill ${width} × ${height} pixels`);
  }
  checkLimit(limits, 'maxBytes', size, `An image of ${width} × ${height}`);
  const filtered = inflate(compressed, Math.min(limits.maxBytes, 2 * size + SPARE_BYTES));
  if (filtered.length > size) warn('The image data is longer than the picture; the rest is ignored');
  if (filtered.length < size) throw corrupt(`truncated: its image data has ${filtered.length} of ${size} bytes`);

  const bits = header.depth * header.samples;
  const stride = Math.ceil((width * bits) / 8);
  const image = new Uint8Array(stride * height);
  let at = 0;
  for (const pass of passes) {
    const filters = new RowFilters(pass.length, bits);
    for (let y = pass.top; y < height; y += pass.down) {
      const type = filtered[at++];
      if (type > LAST_FILTER) throw corrupt(`damaged: row ${y} has the unknown filter type ${type}`);
      const row = filters.unfilter(type, filtered.subarray(at, (at += pass.length)));
      if (pass.across === 1) image.set(row, y * stride);
      else scatter(row, pass, bits, image, y * stride);
    }
  }
  clearSpareBits(image, stride, stride * 8 - width * bits);
  return image;
}

/** The bits after a row's last pixel may hold anything in a file. */
function clearSpareBits(image: Uint8Array, stride: number, spare: number): void {
  if (spare > 0) for (let at = stride - 1; at < image.length; at += stride) image[at] &= 0xff << spare;
}

import { checkLimit } from '@grafport/core';
import { inflateInPieces } from '@grafport/deflate';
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
export async function readScanlines(
  compressed: Uint8Array,
  header: Header,
  context: FormatContext,
): Promise<Uint8Array> {
  const { limits, warn, signal, progress } = context;
  const { width, height } = header;
  const passes = passesOf(header);
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (length + 1), 0);
  if (size > compressed.length * BEST_RATIO) {
    throw corrupt(`truncated: ${compressed.length} bytes of image data cannot fill ${width} × ${height} pixels`);
  }
  checkLimit(limits, 'maxBytes', size, `An image of ${width} × ${height}`);

  const bits = header.depth * header.samples;
  const stride = Math.ceil((width * bits) / 8);
  const image = new Uint8Array(stride * height);
  const restorer = restoreRows(passes, bits, image, stride);
  restorer.next();
  let inflated = 0;
  // Another thread inflates the next piece while this one is restored.
  for await (const piece of inflateInPieces(compressed, Math.min(limits.maxBytes, 2 * size + SPARE_BYTES), {
    signal,
  })) {
    restorer.next(piece);
    inflated += piece.length;
    progress?.(inflated / size);
  }
  if (inflated > size) warn('The image data is longer than the picture; the rest is ignored');
  if (inflated < size) throw corrupt(`truncated: its image data has ${inflated} of ${size} bytes`);
  clearSpareBits(image, stride, stride * 8 - width * bits);
  return image;
}

/** Fills `image` from pieces of filtered rows, which may be cut anywhere. It yields to be given the next. */
function* restoreRows(
  passes: readonly Pass[],
  bits: number,
  image: Uint8Array,
  stride: number,
): Generator<void, void, Uint8Array> {
  let piece = yield;
  let at = 0;
  for (const pass of passes) {
    const size = pass.length + 1;
    let filters = new RowFilters(pass.length, bits);
    let row: Uint8Array | undefined;
    for (let i = 0, y = pass.top; i < pass.rows; i++, y += pass.down) {
      let filtered = piece.subarray(at, (at += size));
      if (filtered.length < size) {
        const [above, joined] = [row?.slice(), new Uint8Array(size)];
        joined.set(filtered);
        for (let filled = filtered.length; filled < size; filled += at) {
          piece = yield;
          at = Math.min(piece.length, size - filled);
          joined.set(piece.subarray(0, at), filled);
        }
        filtered = joined;
        filters = new RowFilters(pass.length, bits);
        if (above) filters.advance().set(above);
      }
      const type = filtered[0];
      if (type > LAST_FILTER) throw corrupt(`damaged: row ${y} has the unknown filter type ${type}`);
      row = filters.unfilter(type, filtered.subarray(1));
      if (pass.across === 1) image.set(row, y * stride);
      else scatter(row, pass, bits, image, y * stride);
    }
  }
}

/** The bits after a row's last pixel may hold anything in a file. */
function clearSpareBits(image: Uint8Array, stride: number, spare: number): void {
  if (spare > 0) for (let at = stride - 1; at < image.length; at += stride) image[at] &= 0xff << spare;
}

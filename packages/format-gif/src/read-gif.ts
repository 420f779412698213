import { checkLimit, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { attachColorProfile } from '@grafport/image-io';
import { Bitmap, Color } from '@grafport/imaging';
import { corrupt, readBlocks, type Frame } from './blocks.js';
import { decodeLzw } from './lzw.js';

type Warn = (message: string) => void;

/** The first row and the step of each pass. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];
const IN_ORDER = [[0, 1]];
const BLACK_AND_WHITE = [0, 0, 0, 255, 255, 255];
/** A frame may lack this many pixels, and nine for each that it has. So a few bytes cannot ask for a huge image. */
const MISSING_ALLOWED = 1_000_000;
const BATCH = 1 << 18;

export function* readGif(file: Uint8Array, { limits, warn }: FormatContext): Work<Bitmap> {
  const { screen, frame, profile } = readBlocks(file, warn);
  // As in browsers, a first frame that reaches past the screen enlarges it.
  const width = Math.max(screen.width, frame.left + frame.width);
  const height = Math.max(screen.height, frame.top + frame.height);
  if (width === 0 || height === 0) throw corrupt(`damaged: its size is ${width} × ${height}`);
  checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);

  const indices = yield* decodeFrame(frame, warn);
  const isUsed = new Uint8Array(256);
  for (let at = 0; at < indices.length; at += BATCH) {
    markUsed(indices.subarray(at, at + BATCH), isUsed);
    yield;
  }
  const colorTable = colorsOf(frame, isUsed, warn);
  const isCovered = indices.length === width * height;
  const blankIndex = isCovered ? 0 : (frame.transparentIndex ?? isUsed.lastIndexOf(1) + 1);

  let image: Bitmap;
  if (blankIndex < 256) {
    while (!isCovered && colorTable.length <= blankIndex) colorTable.push(new Color(0, 0, 0, 0));
    if (!isCovered) colorTable[blankIndex] = new Color(0, 0, 0, 0);
    const data = isCovered && !frame.isInterlaced ? indices : new Uint8Array(width * height).fill(blankIndex);
    if (data !== indices) yield* forEachRow(frame, indices, width, (row, at) => data.set(row, at));
    image = new Bitmap({ width, height, format: 'indexed8', data, colorTable });
  } else {
    // The palette has no room for a transparent colour.
    const bytes = colorTable.flatMap(({ r, g, b }) => [r, g, b, 1].map((channel) => Math.round(channel * 255)));
    const colors = new Uint32Array(Uint8Array.from(bytes).buffer);
    const data = new Uint32Array(width * height);
    yield* forEachRow(frame, indices, width, (row, at) => {
      for (let x = 0; x < row.length; x++) data[at + x] = colors[row[x]];
    });
    image = new Bitmap({ width, height, format: 'rgba8', data: new Uint8Array(data.buffer) });
  }
  attachColorProfile(image, profile, warn);
  return image;
}

function markUsed(indices: Uint8Array, isUsed: Uint8Array): void {
  for (let i = 0; i < indices.length; i++) isUsed[indices[i]] = 1;
}

/** The frame's indices in the order of the file, as far as it has them. */
function* decodeFrame({ width, height, indexBits, data }: Frame, warn: Warn): Work<Uint8Array> {
  const indices = new Uint8Array(width * height);
  if (indices.length === 0) {
    warn("The GIF's first frame has no pixels: the image is transparent");
    return indices;
  }
  if (data.length === 0) throw corrupt('truncated before its pixels');
  if (indexBits < 1 || indexBits > 11) throw corrupt(`damaged: its codes start at ${indexBits + 1} bits`);
  const count = yield* decodeLzw(data, indexBits, indices);
  if (count === 0 || indices.length > MISSING_ALLOWED + 10 * count) {
    throw corrupt(`truncated or damaged: it holds ${count} of its ${indices.length} pixels`);
  }
  if (count < indices.length) warn("The GIF's pixels are truncated or damaged: the missing ones are transparent");
  return indices.subarray(0, count);
}

/** The palette, made long enough for every index that is used. */
function colorsOf({ palette, transparentIndex }: Frame, isUsed: Uint8Array, warn: Warn): Color[] {
  if (!palette) warn('The GIF has no palette: it is read as black and white');
  const bytes = palette ?? BLACK_AND_WHITE;
  const count = Math.floor(bytes.length / 3);
  if (isUsed.some((used, index) => used && index >= count && index !== transparentIndex)) {
    warn("Pixels whose index is past the GIF's palette are black");
  }
  return Array.from({ length: Math.max(count, isUsed.lastIndexOf(1) + 1) }, (_, index) => {
    if (index === transparentIndex) return new Color(0, 0, 0, 0);
    if (index >= count) return new Color(0, 0, 0);
    return new Color(bytes[3 * index] / 255, bytes[3 * index + 1] / 255, bytes[3 * index + 2] / 255);
  });
}

/** Visits each row that has indices, with the number of its first pixel on the canvas. */
function* forEachRow(
  { left, top, width, height, isInterlaced }: Frame,
  indices: Uint8Array,
  canvasWidth: number,
  visit: (row: Uint8Array, at: number) => void,
): Work {
  let from = 0;
  for (const [first, step] of isInterlaced ? INTERLACED : IN_ORDER) {
    for (let y = first; y < height && from < indices.length; y += step, from += width) {
      visit(indices.subarray(from, from + width), (top + y) * canvasWidth + left);
      yield;
    }
  }
}

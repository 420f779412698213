// Operations that move pixels without changing them.
import { dataViewOf, type Work } from '@grafport/core';
import { Point, type Rect } from '@grafport/geometry-2d';
import { bitOf, blankRecord, fitTiles, wholeOf, type ImageRecord } from './image-record.js';
import { axesOf, turnPair, turnRect } from './orientation.js';
import { copyBits } from './pixel-formats/bits.js';
import { rowBytesOf } from './pixel-formats/layout.js';

/** A copy of `area`, all of it active. */
export function cropped(source: ImageRecord, area: Rect): ImageRecord {
  const { left, top, width, height } = area;
  const tileSize = fitTiles(source.tileSize, area);
  const target = blankRecord({ ...source, width, height, rasterBounds: wholeOf(area), tileSize });
  const bits = width * source.format.layout.bitsPerPixel;
  for (let y = 0; y < height && bits > 0; y++) {
    copyBits(source.data, bitOf(source, left, top + y), target.data, bitOf(target, 0, y), bits);
  }
  return target;
}

/** The image itself if all of it is active, or else a copy of the part that is. */
export function activePart(image: ImageRecord): ImageRecord {
  return image.rasterBounds.equals(wholeOf(image)) ? image : cropped(image, image.rasterBounds);
}

/** Sets every pixel to the one at the start of `pixel`. */
export function fillPixels({ data, format, width }: ImageRecord, pixel: Uint8Array): void {
  if (data.length === 0) return;
  const { bitsPerPixel } = format.layout;
  const rowBytes = rowBytesOf(format, width);
  // Eight pixels of any format make whole bytes.
  for (let x = 0; x < Math.min(width, 8); x++) copyBits(pixel, 0, data, x * bitsPerPixel, bitsPerPixel);
  repeatStart(data.subarray(0, rowBytes), bitsPerPixel);
  data[rowBytes - 1] &= 255 << (8 * rowBytes - width * bitsPerPixel);
  repeatStart(data, rowBytes);
}

function repeatStart(bytes: Uint8Array, period: number): void {
  // The part that is copied doubles until it is as large as stays in the cache.
  for (let filled = period, run = period; filled < bytes.length;) {
    bytes.copyWithin(filled, 0, run);
    filled += run;
    if (run < 32768) run = filled;
  }
}

/** A turned image is read down its columns, so it goes in squares that stay in the cache. */
const BLOCK = 64;

/** A copy whose orientation is `identity`, and that looks the same. */
export function* turnedUpright(source: ImageRecord): Work<ImageRecord> {
  const { orientation, resolution, tileSize } = source;
  if (orientation === 'identity') return { ...source, data: source.data.slice() };
  const size = new Point(source.width, source.height);
  const { x: width, y: height } = turnPair(size, orientation);
  const target = blankRecord({
    ...source,
    width,
    height,
    orientation: 'identity',
    resolution: resolution && turnPair(resolution, orientation),
    tileSize: tileSize && turnPair(tileSize, orientation),
    rasterBounds: turnRect(source.rasterBounds, size, orientation),
  });
  if (target.data.length === 0) return target;

  const { swapped, xBackwards, yBackwards } = axesOf(orientation);
  const first = bitOf(source, xBackwards ? size.x - 1 : 0, yBackwards ? size.y - 1 : 0);
  const xStep = bitOf(source, xBackwards ? -1 : 1, 0);
  const yStep = bitOf(source, 0, yBackwards ? -1 : 1);
  const [across, down] = swapped ? [yStep, xStep] : [xStep, yStep];
  const gather = createGatherer(source, target.data, across);
  const run = swapped ? BLOCK : width;
  for (let top = 0; top < height; top += BLOCK) {
    for (let x = 0; x < width; x += run) {
      for (let y = top; y < Math.min(top + BLOCK, height); y++) {
        gather(first + x * across + y * down, bitOf(target, x, y), Math.min(run, width - x));
      }
    }
    yield top / height;
  }
  return target;
}

/** Copies `count` pixels, which lie a fixed step apart from bit `from` on, side by side to bit `to`. */
type Gatherer = (from: number, to: number, count: number) => void;

function createGatherer({ data: source, format }: ImageRecord, target: Uint8Array, step: number): Gatherer {
  const bits = format.layout.bitsPerPixel;
  if (bits % 8 !== 0) {
    return (from, to, count) => {
      for (let i = 0; i < count; i++) copyBits(source, from + i * step, target, to + i * bits, bits);
    };
  }
  const size = bits / 8;
  const stride = step / 8;
  if (size % 4 !== 0) {
    return (from, to, count) => {
      for (let i = 0, read = from / 8, write = to / 8; i < count; i++, read += stride) {
        for (let byte = 0; byte < size; byte++) target[write++] = source[read + byte];
      }
    };
  }
  const [words, targetWords] = [dataViewOf(source), dataViewOf(target)];
  return (from, to, count) => {
    for (let i = 0, read = from / 8, write = to / 8; i < count; i++, read += stride, write += size) {
      for (let at = 0; at < size; at += 4) targetWords.setInt32(write + at, words.getInt32(read + at, true), true);
    }
  };
}

// From a file's samples to the nearest pixel format that loses nothing.
import { dataViewOf, type Work } from '@grafport/core';
import { Color } from '@grafport/imaging';
import { corrupt, type Warn } from './chunks.js';
import { GRAY, GRAY_ALPHA, PALETTE, RGB, RGBA, type Header } from './header.js';
import { sampleAt } from './scanlines.js';
import { swapPairs } from './swap-pairs.js';

export interface Pixels {
  readonly format: string;
  readonly data: Uint8Array;
  readonly colorTable?: Color[];
  readonly addedAlpha?: boolean;
}

/** The PLTE and tRNS chunks. */
export interface Colors {
  readonly palette: Uint8Array | undefined;
  readonly transparency: Uint8Array | undefined;
}

const BAND_BYTES = 1 << 18;

/** May reuse `rows`. */
export function* toPixels(rows: Uint8Array, header: Header, colors: Colors, warn: Warn): Work<Pixels> {
  const { colorType, depth } = header;
  if (colorType === PALETTE) return yield* toIndexed(rows, header, colors, warn);
  const key = readColorKey(colors.transparency, header, warn);
  if (depth === 16) {
    yield* inBands(rows, header, swapPairs);
    if (colorType === GRAY && !key) return { format: 'gray16', data: rows };
    const data =
      colorType === RGBA ? rows : yield* inBands(rows, header, (band) => widenToRgba16(band, header.samples, key));
    return { format: 'rgba16', data, addedAlpha: colorType === RGB && !key };
  }
  if (colorType === RGBA) return { format: 'rgba8', data: rows };
  if (colorType === GRAY_ALPHA) return { format: 'alpha-gray8', data: yield* inBands(rows, header, swapPairs) };
  if (colorType === RGB)
    return key
      ? { format: 'rgba8', data: yield* inBands(rows, header, (band) => keyRgb(band, key)) }
      : { format: 'rgb8', data: rows };
  if (key)
    return {
      format: 'alpha-gray8',
      data: yield* inBands(rows, header, (band, size) => keyGray(unpack(band, size), depth, key[0])),
    };
  return depth === 2
    ? { format: 'gray4', data: yield* inBands(rows, header, widenToGray4) }
    : { format: `gray${depth}`, data: rows };
}

/** Maps an image in bands of rows, with a pause after each. `change` may return its band, changed in place. */
function* inBands(
  rows: Uint8Array,
  header: Header,
  change: (band: Uint8Array, header: Header) => Uint8Array,
): Work<Uint8Array> {
  const stride = rows.length / header.height;
  const step = Math.ceil(BAND_BYTES / stride);
  if (step >= header.height) return change(rows, header);
  let result: Uint8Array | undefined;
  for (let top = 0; top < header.height; top += step) {
    const height = Math.min(step, header.height - top);
    const band = rows.subarray(top * stride, (top + height) * stride);
    const changed = change(band, { ...header, height });
    const newStride = changed.length / height;
    if (changed !== band) (result ??= new Uint8Array(newStride * header.height)).set(changed, top * newStride);
    yield;
  }
  return result ?? rows;
}

/** The samples of the one colour that is transparent. */
function readColorKey(chunk: Uint8Array | undefined, { samples, depth }: Header, warn: Warn): number[] | undefined {
  const hasAlpha = samples % 2 === 0;
  if (!chunk || hasAlpha) return undefined;
  if (chunk.length !== 2 * samples) {
    warn('The tRNS chunk has the wrong length and is ignored');
    return undefined;
  }
  return Array.from({ length: samples }, (_, i) => dataViewOf(chunk).getUint16(2 * i) & ((1 << depth) - 1));
}

/** One byte for each sample. */
function unpack(rows: Uint8Array, { width, height, depth }: Header): Uint8Array {
  if (depth === 8) return rows;
  const stride = rows.length / height;
  const samples = new Uint8Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const row = rows.subarray(y * stride, (y + 1) * stride);
    for (let x = 0; x < width; x++) samples[to++] = sampleAt(row, x, depth);
  }
  return samples;
}

function* toIndexed(rows: Uint8Array, header: Header, { palette, transparency }: Colors, warn: Warn): Work<Pixels> {
  if (!palette) throw corrupt('damaged: its palette (the PLTE chunk) is missing');
  const count = palette.length / 3;
  if (!Number.isInteger(count) || count < 1 || count > 256) {
    throw corrupt(`damaged: its palette (the PLTE chunk) has ${palette.length} bytes`);
  }
  if (transparency && transparency.length > count) warn('The tRNS chunk is longer than the palette');
  let highest = count - 1;
  const data = yield* inBands(rows, header, (band, size) => {
    const indices = unpack(band, size);
    if (count < 2 ** header.depth) highest = highestOf(indices, highest);
    return indices;
  });
  if (highest >= count) warn(`A pixel has index ${highest} in a palette of ${count} colours; such pixels are black`);
  const colorTable = Array.from({ length: highest + 1 }, (_, i) => {
    if (i >= count) return Color.BLACK;
    const [red, green, blue] = palette.subarray(3 * i, 3 * i + 3);
    return new Color(red / 255, green / 255, blue / 255, (transparency?.[i] ?? 255) / 255);
  });
  return { format: 'indexed8', data, colorTable };
}

function highestOf(indices: Uint8Array, least: number): number {
  let highest = least;
  for (let i = 0; i < indices.length; i++) if (indices[i] > highest) highest = indices[i];
  return highest;
}

function widenToGray4(rows: Uint8Array, { width, height }: Header): Uint8Array {
  const [stride, wideStride] = [rows.length / height, Math.ceil(width / 2)];
  const data = new Uint8Array(wideStride * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let i = 0; i < wideStride; i++) {
      const pair = rows[y * stride + (i >> 1)] >> (i & 1 ? 0 : 4);
      data[to++] = (((pair & 12) << 2) | (pair & 3)) * 5;
    }
  }
  return data;
}

function keyGray(samples: Uint8Array, depth: number, key: number): Uint8Array {
  const scale = 255 / (2 ** depth - 1);
  const data = new Uint8Array(2 * samples.length);
  for (let i = 0; i < samples.length; i++) {
    data[2 * i] = samples[i] === key ? 0 : 255;
    data[2 * i + 1] = samples[i] * scale;
  }
  return data;
}

function keyRgb(rows: Uint8Array, [keyRed, keyGreen, keyBlue]: number[]): Uint8Array {
  const data = new Uint8Array((rows.length / 3) * 4);
  for (let from = 0, to = 0; from < rows.length;) {
    const red = (data[to++] = rows[from++]);
    const green = (data[to++] = rows[from++]);
    const blue = (data[to++] = rows[from++]);
    data[to++] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : 255;
  }
  return data;
}

/** From grey, grey with alpha, or RGB. */
function widenToRgba16(rows: Uint8Array, samples: number, key = [-1, -1, -1]): Uint8Array {
  const source = new Uint16Array(rows.buffer, rows.byteOffset, rows.length / 2);
  const data = new Uint16Array((source.length / samples) * 4);
  const next = samples === 3 ? 1 : 0;
  const [keyRed, keyGreen, keyBlue] = [key[0], key[next], key[2 * next]];
  for (let from = 0, to = 0; from < source.length; from += samples) {
    const red = (data[to++] = source[from]);
    const green = (data[to++] = source[from + next]);
    const blue = (data[to++] = source[from + 2 * next]);
    if (samples === 2) data[to++] = source[from + 1];
    else data[to++] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : 0xffff;
  }
  return new Uint8Array(data.buffer);
}

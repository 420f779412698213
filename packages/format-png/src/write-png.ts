import { dataViewOf } from '@grafport/core';
import { deflate } from '@grafport/deflate';
import { runInTurns, type FormatContext, type Value } from '@grafport/formats';
import type { Point } from '@grafport/geometry-2d';
import { bandsOf, imageToStore, metadataToStore } from '@grafport/image-io';
import type { Color, PixelFormatId, RasterImage } from '@grafport/imaging';
import { joinChunks, type Chunk, type Warn } from './chunks.js';
import { RowCompressor } from './compress-rows.js';
import { GRAY, GRAY_ALPHA, LARGEST_NUMBER, PALETTE, RGB, RGBA } from './header.js';
import { METRES_PER_INCH, PER_METRE } from './metadata.js';
import type { Rows } from './rows.js';
import { swapPairs } from './swap-pairs.js';
import { xmpChunk } from './xmp.js';

/** A kind of PNG, and the pixel format that is laid out like it. */
interface Storage {
  readonly format: PixelFormatId;
  readonly colorType: number;
  readonly depth: number;
}

const CAPACITY = { name: 'PNG', colorProfiles: ['gray', 'rgb'] } as const;

export async function writePng(whole: Value, context: FormatContext): Promise<Uint8Array> {
  const { warn } = context;
  const chunks: Chunk[] = [];
  let storage!: Storage;
  let compressor: RowCompressor | undefined;
  for await (const { value, fullHeight } of bandsOf(whole, context)) {
    const formatFor = (source: RasterImage) => {
      if (storage) return storage.format;
      if (source.colorModel === 'cmyk') warn('PNG holds no CMYK: without a profile, ideal inks are converted to RGB');
      else if ((value as RasterImage).colorModel === 'cmyk') warn('PNG holds no CMYK: the inks are converted to RGB');
      return (storage = storageFor(source, warn)).format;
    };
    const { image, rgb } = await imageToStore(value, CAPACITY, formatFor, context);
    if (!compressor) {
      const height = fullHeight ?? image.height;
      chunks.push(...openingChunks(image, height, rgb ? { ...storage, colorType: RGB } : storage, context));
      compressor = new RowCompressor(height, context);
    }
    await compressor.add(rowsOf(image, rgb, storage));
  }
  return runInTurns(joinChunks(chunks, await (compressor as RowCompressor).finish()), context);
}

function openingChunks(image: RasterImage, height: number, storage: Storage, context: FormatContext): Chunk[] {
  const { exif, xmp } = metadataToStore(image, context);
  return [
    { type: 'IHDR', data: pairThenBytes(image.width, height, [storage.depth, storage.colorType, 0, 0, 0]) },
    ...profileChunks(image.colorProfile),
    ...(storage.colorType === PALETTE ? paletteChunks(image.colorTable ?? []) : []),
    ...(image.resolutionKnown ? densityChunks(image.resolution, context.warn) : []),
    ...(exif ? [{ type: 'eXIf', data: exif }] : []),
    ...(xmp ? [xmpChunk(xmp)] : []),
  ];
}

/** The smallest kind that holds all of the image's channels. */
function storageFor(image: RasterImage, warn: Warn): Storage {
  const { channels } = image.format.layout;
  const bits = Math.max(...channels.map((channel) => channel.bits));
  const isGray = image.colorModel === 'gray';
  if (bits <= 8 && channels[0].name === 'index') return { format: 'indexed8', colorType: PALETTE, depth: 8 };
  if (bits > 16) warn('PNG holds 16 bits a channel, from 0 to 1: deeper samples are rounded and clipped');
  if (isGray && !image.hasAlpha) {
    const depth = bits > 8 ? 16 : bits === 1 ? 1 : 4 % bits === 0 ? 4 : 8;
    return { format: `gray${depth}`, colorType: GRAY, depth };
  }
  if (bits > 8) return { format: 'rgba16', colorType: RGBA, depth: 16 };
  if (isGray) return { format: 'alpha-gray8', colorType: GRAY_ALPHA, depth: 8 };
  return image.hasAlpha ? { format: 'rgba8', colorType: RGBA, depth: 8 } : { format: 'rgb8', colorType: RGB, depth: 8 };
}

function rowsOf(image: RasterImage, rgb: Uint8Array | undefined, { colorType, depth }: Storage): Rows {
  const pixels = rgb ?? image.peekData();
  const length = pixels.length / image.height;
  const isSwapped = depth === 16 || colorType === GRAY_ALPHA;
  return {
    height: image.height,
    length,
    bitsPerPixel: rgb ? 3 * depth : image.format.layout.bitsPerPixel,
    copy(y, into) {
      into.set(pixels.subarray(y * length, (y + 1) * length));
      if (isSwapped) swapPairs(into);
    },
  };
}

function pairThenBytes(first: number, second: number, bytes: number[]): Uint8Array {
  const data = new Uint8Array(8 + bytes.length);
  dataViewOf(data).setUint32(0, first);
  dataViewOf(data).setUint32(4, second);
  data.set(bytes, 8);
  return data;
}

function profileChunks(profile: Uint8Array | undefined): Chunk[] {
  if (!profile) return [];
  const [nameAndMethod, compressed] = [new TextEncoder().encode('ICC profile\0\0'), deflate(profile)];
  const data = new Uint8Array(nameAndMethod.length + compressed.length);
  data.set(nameAndMethod);
  data.set(compressed, nameAndMethod.length);
  return [{ type: 'iCCP', data }];
}

function paletteChunks(colors: readonly Color[]): Chunk[] {
  const toBytes = (values: number[]) => Uint8Array.from(values, (value) => Math.round(value * 255));
  const palette = { type: 'PLTE', data: toBytes(colors.flatMap(({ r, g, b }) => [r, g, b])) };
  const alphas = toBytes(colors.map(({ a }) => a));
  const needed = alphas.findLastIndex((alpha) => alpha < 255) + 1;
  return needed === 0 ? [palette] : [palette, { type: 'tRNS', data: alphas.subarray(0, needed) }];
}

function densityChunks(resolution: Point, warn: Warn): Chunk[] {
  const [x, y] = [resolution.x, resolution.y].map((dpi) => Math.round(dpi / METRES_PER_INCH));
  if (Math.min(x, y) >= 1 && Math.max(x, y) <= LARGEST_NUMBER) {
    return [{ type: 'pHYs', data: pairThenBytes(x, y, [PER_METRE]) }];
  }
  warn('The resolution is left out: PNG holds only 1 to 2,147,483,647 pixels to the metre');
  return [];
}

import { checkLimit, type Limits } from '@grafport/core';
import type { TiffDirectory } from '@grafport/image-io';
import { corrupt, unsupported } from './errors.js';
import { COMPRESSION, PHOTOMETRIC, SAMPLE_FORMAT, TAG } from './tags.js';

/** How a page's samples are stored. A strip or a tile is a "chunk". */
export interface Layout {
  readonly directory: TiffDirectory;
  readonly width: number;
  readonly height: number;
  readonly compression: number;
  readonly photometric: number;
  /** Samples in a pixel, and how many of them give its colour. */
  readonly samples: number;
  readonly colorSamples: number;
  readonly bits: number;
  readonly sampleFormat: number;
  /** 1, or one for each sample. */
  readonly planes: number;
  readonly tiled: boolean;
  readonly chunkWidth: number;
  /** As declared, so it may exceed the image's height. */
  readonly chunkHeight: number;
}

const COLOR_SAMPLES: Readonly<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3, 8: 3, 9: 3 };

const UNREAD_COLORS: Readonly<Record<number, string>> = {
  4: 'only a transparency mask',
  10: 'ITU Lab colour',
  32803: 'raw camera data',
  32844: 'LogL luminance',
  32845: 'LogLuv colour',
  34892: 'raw camera data',
};

export const isLab = (photometric: number): boolean =>
  photometric === PHOTOMETRIC.cieLab || photometric === PHOTOMETRIC.iccLab;

/** Bytes in a row of `width` pixels of one plane. */
export function rowBytes({ samples, planes, bits }: Layout, width: number): number {
  return Math.ceil((width * (samples / planes) * bits) / 8);
}

export function readLayout(directory: TiffDirectory, limits: Limits): Layout {
  const width = readCount(directory, TAG.width, 'width');
  const height = readCount(directory, TAG.height, 'height');
  checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  const compression = directory.number(TAG.compression) ?? COMPRESSION.none;
  const stated = directory.number(TAG.photometric);
  const samples = readCount(directory, TAG.samplesPerPixel, 'number of samples', COLOR_SAMPLES[stated ?? 0] ?? 1);
  if (samples > 0xffff) throw corrupt(`The TIFF claims ${samples} samples in a pixel`);
  const photometric = stated ?? guessPhotometric(directory, compression, samples);
  const tiled = directory.has(TAG.tileWidth);
  const layout: Layout = {
    directory,
    width,
    height,
    compression,
    photometric,
    samples,
    colorSamples: countColorSamples(directory, photometric, samples),
    ...readSampleType(directory, samples),
    planes: directory.number(TAG.planarConfiguration) === 2 ? samples : 1,
    tiled,
    chunkWidth: tiled ? readCount(directory, TAG.tileWidth, 'tile width') : width,
    chunkHeight: tiled ? readCount(directory, TAG.tileHeight, 'tile height') : readRowsPerStrip(directory, height),
  };
  const { chunkWidth, chunkHeight, planes, bits } = layout;
  if (tiled) checkLimit(limits, 'maxPixels', chunkWidth * chunkHeight, `A tile of ${chunkWidth} × ${chunkHeight}`);
  if (chunkWidth < width && (chunkWidth * (samples / planes) * bits) % 8 !== 0) {
    throw corrupt(`The TIFF's tile width is ${chunkWidth}, not a multiple of 16`);
  }
  const paddedRow = Math.ceil(width / chunkWidth) * rowBytes(layout, chunkWidth);
  checkLimit(limits, 'maxBytes', paddedRow * height * planes, `An image of ${width} × ${height}`);
  return layout;
}

function readCount(directory: TiffDirectory, tag: number, name: string, fallback?: number): number {
  const value = directory.number(tag) ?? fallback;
  if (value === undefined) throw corrupt(`The TIFF does not give its ${name}`);
  if (!Number.isSafeInteger(value) || value < 1) throw corrupt(`The TIFF's ${name} is ${value}`);
  return value;
}

function readRowsPerStrip(directory: TiffDirectory, height: number): number {
  const rows = Math.floor(directory.number(TAG.rowsPerStrip) ?? 0);
  // Writers say "one strip" with 0, −1 or the largest number that the field holds.
  return rows >= 1 && rows < Math.max(height, 0xffff) ? rows : height;
}

function guessPhotometric(directory: TiffDirectory, compression: number, samples: number): number {
  if (samples >= 3) return compression === COMPRESSION.jpeg ? PHOTOMETRIC.yCbCr : PHOTOMETRIC.rgb;
  if (directory.has(TAG.colorMap)) return PHOTOMETRIC.palette;
  const isFax = compression >= COMPRESSION.ccittRle && compression <= COMPRESSION.group4;
  return isFax ? PHOTOMETRIC.whiteIsZero : PHOTOMETRIC.blackIsZero;
}

function countColorSamples(directory: TiffDirectory, photometric: number, samples: number): number {
  const needed = COLOR_SAMPLES[photometric];
  if (!needed) throw unsupported(UNREAD_COLORS[photometric] ?? `photometric interpretation ${photometric}`);
  if (photometric === PHOTOMETRIC.cmyk && (samples < needed || directory.number(TAG.inkSet) === 2)) {
    throw unsupported('inks other than CMYK');
  }
  // Luma or lightness alone is grey.
  if (isLab(photometric) && samples < needed) return 1;
  if (photometric === PHOTOMETRIC.yCbCr && samples === 1) return 1;
  if (samples < needed) throw corrupt(`The TIFF's colours need ${needed} samples in a pixel, but it has ${samples}`);
  return needed;
}

function readSampleType(directory: TiffDirectory, samples: number): { bits: number; sampleFormat: number } {
  const depths = directory.numbers(TAG.bitsPerSample, samples) ?? [1];
  const bits = depths[0];
  if (!Number.isInteger(bits) || bits < 1) throw corrupt(`The TIFF has ${bits} bits in a sample`);
  if (depths.some((depth) => depth !== bits)) throw unsupported('samples of unequal depth');
  const sampleFormat = directory.number(TAG.sampleFormat) || SAMPLE_FORMAT.unsigned;
  if (sampleFormat > SAMPLE_FORMAT.untyped) throw unsupported('complex samples');
  if (sampleFormat === SAMPLE_FORMAT.float) {
    if (bits !== 16 && bits !== 32 && bits !== 64) throw unsupported(`${bits}-bit floating-point samples`);
  } else if (bits > 16 && bits !== 32) throw unsupported(`${bits}-bit samples`);
  return { bits, sampleFormat };
}

import { GrafportError } from '@grafport/core';
import { deflate } from '@grafport/deflate';
import type { FormatContext } from '@grafport/formats';
import {
  imageToStore,
  metadataToStore,
  withoutAddedAlpha,
  writeExif,
  type ImageMetadata,
  type TiffField,
} from '@grafport/image-io';
import type { Color, PixelFormatId, RasterImage } from '@grafport/imaging';
import { encodeGroup4 } from './fax/encode.js';
import { applyPredictor } from './predictor.js';
import { COMPRESSION, EXTRA_SAMPLE, PHOTOMETRIC, PREDICTOR, SAMPLE_FORMAT, TAG } from './tags.js';

/** A pixel format whose bytes TIFF can hold, and how to describe them. */
interface Storage {
  readonly format: PixelFormatId;
  readonly photometric: number;
  readonly bits: number;
  readonly samples: number;
  readonly alpha?: 'first' | 'last' | undefined;
}

/** Large enough to compress well, and small enough for a reader to stream. */
const STRIP_BYTES = 1 << 18;
const MOST_BYTES = 2 ** 32 - 1;

export function writeTiff(value: unknown, context: FormatContext): Uint8Array {
  const given = imageToStore(
    value,
    { name: 'TIFF', colorProfiles: ['gray', 'rgb', 'cmyk'], orientation: true },
    context,
  );
  const chosen = chooseStorage(given, context.warn);
  const image = given.format.id === chosen.format ? given : given.convert(chosen.format);
  const rgb = withoutAddedAlpha(image);
  const storage: Storage = rgb ? { ...chosen, samples: 3, alpha: undefined } : chosen;
  const { width, height, colorProfile } = image;
  const { bits, samples, photometric } = storage;
  const pixels = rgb ?? image.peekData();
  const isFax = bits === 1;
  const predictor = choosePredictor(storage);
  // Fax software expects a page in one strip.
  const rowsPerStrip = isFax ? height : Math.min(height, Math.ceil(STRIP_BYTES / (pixels.length / height)));
  const strips = isFax
    ? [encodeGroup4(pixels, width, height)]
    : deflateStrips(pixels, height, storage, rowsPerStrip, context);

  const fields: TiffField[] = [
    { tag: TAG.width, type: 'long', values: [width] },
    { tag: TAG.height, type: 'long', values: [height] },
    { tag: TAG.rowsPerStrip, type: 'long', values: [rowsPerStrip] },
    shorts(TAG.bitsPerSample, Array<number>(samples).fill(bits)),
    shorts(TAG.compression, [isFax ? COMPRESSION.group4 : COMPRESSION.deflate]),
    shorts(TAG.photometric, [photometric]),
    shorts(TAG.samplesPerPixel, [samples]),
    shorts(TAG.planarConfiguration, [1]),
  ];
  if (predictor !== PREDICTOR.none) fields.push(shorts(TAG.predictor, [predictor]));
  if (storage.alpha) fields.push(shorts(TAG.extraSamples, [EXTRA_SAMPLE.straightAlpha]));
  if (bits === 32) fields.push(shorts(TAG.sampleFormat, Array<number>(samples).fill(SAMPLE_FORMAT.float)));
  if (photometric === PHOTOMETRIC.palette) fields.push(shorts(TAG.colorMap, colorMapOf(image.colorTable ?? [])));
  if (colorProfile) fields.push({ tag: TAG.iccProfile, type: 'bytes', values: colorProfile });
  return assemble(image, fields, metadataToStore(image, context), strips);
}

function shorts(tag: number, values: ArrayLike<number>): TiffField {
  return { tag, type: 'short', values };
}

/** The smallest storage that loses nothing, judged by the channels, so that it suits a third party's format too. */
function chooseStorage(image: RasterImage, warn: (message: string) => void): Storage {
  const { channels } = image.format.layout;
  const depth = Math.max(...channels.map(({ bits }) => bits));
  const model = image.colorModel;
  const alpha = image.hasAlpha;
  const { whiteIsZero, blackIsZero, rgb, palette, cmyk } = PHOTOMETRIC;
  if (model === 'cmyk') {
    if (depth > 8) warn('CMYK is written with 8 bits in a channel');
    if (alpha) warn('The transparency of a CMYK image is laid over white');
    return { format: 'cmyk8', photometric: cmyk, bits: 8, samples: 4 };
  }
  if (depth > 16) return { format: 'rgba-float', photometric: rgb, bits: 32, samples: 4, alpha: 'last' };
  if (model === 'gray' && !alpha) {
    const bits = depth === 1 ? 1 : depth === 2 || depth === 4 ? 4 : depth <= 8 ? 8 : 16;
    return { format: `gray${bits}`, photometric: bits === 1 ? whiteIsZero : blackIsZero, bits, samples: 1 };
  }
  if (depth > 8) return { format: 'rgba16', photometric: rgb, bits: 16, samples: 4, alpha: 'last' };
  if (model === 'gray') return { format: 'alpha-gray8', photometric: blackIsZero, bits: 8, samples: 2, alpha: 'first' };
  // A TIFF palette has no alpha.
  if (alpha) return { format: 'rgba8', photometric: rgb, bits: 8, samples: 4, alpha: 'last' };
  if (channels[0].name === 'index') return { format: 'indexed8', photometric: palette, bits: 8, samples: 1 };
  return { format: 'rgb8', photometric: rgb, bits: 8, samples: 3 };
}

function choosePredictor({ bits, photometric }: Storage): number {
  if (bits < 8 || photometric === PHOTOMETRIC.palette) return PREDICTOR.none;
  return bits === 32 ? PREDICTOR.float : PREDICTOR.horizontal;
}

function deflateStrips(
  pixels: Uint8Array,
  height: number,
  storage: Storage,
  rows: number,
  { signal }: FormatContext,
): Uint8Array[] {
  const rowBytes = pixels.length / height;
  const predictor = choosePredictor(storage);
  const scratch = new Uint8Array(rows * rowBytes);
  const strips: Uint8Array[] = [];
  for (let start = 0; start < pixels.length; start += scratch.length) {
    signal?.throwIfAborted();
    const strip = scratch.subarray(0, pixels.length - start);
    if (storage.alpha === 'first') for (let at = 0; at < strip.length; at++) strip[at] = pixels[start + (at ^ 1)];
    else strip.set(pixels.subarray(start, start + strip.length));
    if (predictor !== PREDICTOR.none) applyPredictor(strip, predictor, { ...storage, rowBytes });
    // Copied, so that a short result does not hold on to the compressor's whole buffer.
    strips.push(new Uint8Array(deflate(strip)));
  }
  return strips;
}

/** All the reds of 256 entries, then the greens, then the blues. */
function colorMapOf(table: readonly Color[]): Uint16Array {
  const map = new Uint16Array(3 * 256);
  table.forEach(({ r, g, b }, index) => {
    [r, g, b].forEach((value, channel) => (map[channel * 256 + index] = Math.round(value * 0xffff)));
  });
  return map;
}

/** The directory, then the strips. */
function assemble(
  image: RasterImage,
  fields: readonly TiffField[],
  metadata: ImageMetadata,
  strips: readonly Uint8Array[],
): Uint8Array {
  const sizes = strips.map(({ length }) => length);
  const directoryWith = (offsets: readonly number[]): Uint8Array =>
    writeExif(
      image,
      [
        ...fields,
        { tag: TAG.stripOffsets, type: 'long', values: offsets },
        { tag: TAG.stripByteCounts, type: 'long', values: sizes },
      ],
      metadata,
    );
  let end = directoryWith(sizes).length;
  const offsets = sizes.map((size) => (end += size) - size);
  if (end > MOST_BYTES) throw new GrafportError('unsupported', 'A TIFF file of over 4 GiB cannot be written');
  const bytes = new Uint8Array(end);
  bytes.set(directoryWith(offsets));
  strips.forEach((strip, index) => bytes.set(strip, offsets[index]));
  return bytes;
}

import { GrafportError, swapByteOrder, type Work } from '@grafport/core';
import { runInTurns, type FormatContext, type Value } from '@grafport/formats';
import {
  bandsOf,
  imageToStore,
  metadataToStore,
  writeExif,
  type ImageMetadata,
  type TiffField,
} from '@grafport/image-io';
import type { Color, PixelFormatId, RasterImage } from '@grafport/imaging';
import { applyPredictor } from './predictor.js';
import { deflateStrips, faxStrips, type StripWriter } from './strips.js';
import { COMPRESSION, EXTRA_SAMPLE, PHOTOMETRIC, PREDICTOR, SAMPLE_FORMAT, TAG } from './tags.js';

/** A pixel format whose bytes TIFF can hold, and how to describe them. */
interface Storage {
  readonly format: PixelFormatId;
  readonly photometric: number;
  readonly bits: number;
  readonly samples: number;
  readonly alpha?: 'first' | 'last' | undefined;
}

const CAPACITY = { name: 'TIFF', colorProfiles: ['gray', 'rgb', 'cmyk'], orientation: true } as const;
const MOST_BYTES = 2 ** 32 - 1;

/** What is known once the first rows have come. */
interface Page {
  /** Those rows. Only their attributes are used. */
  readonly image: RasterImage;
  readonly height: number;
  readonly storage: Storage;
  readonly strips: StripWriter;
}

export async function writeTiff(whole: Value, context: FormatContext): Promise<Uint8Array> {
  let chosen!: Storage;
  let page!: Page;
  const formatFor = (source: RasterImage) => (chosen ??= chooseStorage(source, context.warn)).format;
  for await (const { value, fullHeight } of bandsOf(whole, context)) {
    const { image, rgb } = await imageToStore(value, CAPACITY, formatFor, context);
    page ??= beginPage(
      image,
      fullHeight ?? image.height,
      rgb ? { ...chosen, samples: 3, alpha: undefined } : chosen,
      context,
    );
    await page.strips.add(rgb ?? image.peekData());
  }
  const metadata = metadataToStore(page.image, context);
  return runInTurns(assemble(page.image, fieldsOf(page), metadata, await page.strips.finish()), context);
}

function beginPage(image: RasterImage, height: number, storage: Storage, context: FormatContext): Page {
  const { bits, samples, alpha } = storage;
  const rowBytes = Math.ceil((image.width * samples * bits) / 8);
  const predictor = choosePredictor(storage);
  function prepare(strip: Uint8Array): void {
    if (alpha === 'first') swapByteOrder(strip, 2);
    if (predictor !== PREDICTOR.none) applyPredictor(strip, predictor, { ...storage, rowBytes });
  }
  const strips =
    bits === 1 ? faxStrips(image.width, height, context) : deflateStrips(rowBytes, height, prepare, context);
  return { image, height, storage, strips };
}

function fieldsOf({ image, height, storage, strips: { rowsPerStrip } }: Page): TiffField[] {
  const { width, colorProfile } = image;
  const { bits, samples, photometric } = storage;
  const isFax = bits === 1;
  const predictor = choosePredictor(storage);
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
  return fields;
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

/** All the reds of 256 entries, then the greens, then the blues. */
function colorMapOf(table: readonly Color[]): Uint16Array {
  const map = new Uint16Array(3 * 256);
  table.forEach(({ r, g, b }, index) => {
    [r, g, b].forEach((value, channel) => (map[channel * 256 + index] = Math.round(value * 0xffff)));
  });
  return map;
}

/** The directory, then the strips. */
function* assemble(
  image: RasterImage,
  fields: readonly TiffField[],
  metadata: ImageMetadata,
  strips: readonly Uint8Array[][],
): Work<Uint8Array> {
  const sizes = strips.map((parts) => parts.reduce((size, { length }) => size + length, 0));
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
  let at = offsets[0];
  for (const part of strips.flat()) {
    bytes.set(part, at);
    at += part.length;
    yield;
  }
  return bytes;
}

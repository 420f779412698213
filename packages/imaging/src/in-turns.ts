// An image's methods as work that can pause. An image that has its own, or is of another copy of Grafport, uses those.
import type { Work } from '@grafport/core';
import { converted, type ConvertOptions } from './convert.js';
import { ditherInto, goesDownward } from './dither/index.js';
import { blankRecord, RECORD, rowOf, type ImageRecord } from './image-record.js';
import { isIndexed, rowBytesOf } from './pixel-formats/layout.js';
import type { PixelFormat, PixelFormatLike } from './pixel-formats/pixel-format.js';
import { createRowConverter } from './pixel-formats/row-converter.js';
import { bitmapOf, RasterImage, snapshotOf, type Bitmap } from './raster-image.js';
import { turnedUpright } from './rearrange.js';
import { matchedToSrgb } from './recode.js';

export function* converting(image: RasterImage, format: PixelFormatLike, options: ConvertOptions = {}): Work<Bitmap> {
  if (image.convert !== RasterImage.prototype.convert) return image.convert(format, options);
  return bitmapOf(yield* converted(image[RECORD](), format, options, snapshotOf));
}

export function* matchingColors(image: RasterImage): Work<Bitmap> {
  if (image.matchColors !== RasterImage.prototype.matchColors) return image.matchColors();
  return bitmapOf(yield* matchedToSrgb(image[RECORD]()));
}

/** The image itself, if it is upright. */
export function* turningUpright(image: RasterImage): Work<RasterImage> {
  if (image.orientation === 'identity') return image;
  if (image.upright !== RasterImage.prototype.upright) return image.upright();
  return bitmapOf(yield* turnedUpright(image[RECORD]()));
}

/**
 * Converts an sRGB image of some `height` band by band, to the pixels that it would get as a whole. The bands come from
 * the top, and all but the last are equally high. Each result overwrites the one before.
 * Undefined if that takes all of the image at once.
 */
export function createBandConverter(
  format: PixelFormat,
  { dither = 'none', scanOrder }: ConvertOptions,
  height: number,
): ((band: Bitmap) => Work<Bitmap>) | undefined {
  if (isIndexed(format) || !goesDownward(dither, scanOrder)) return undefined;
  let target: ImageRecord | undefined;
  let window: { source: ImageRecord; rows: Work } | undefined;
  return function* (band) {
    if (format === band.format) return band;
    const record = band[RECORD]();
    target ??= blankRecord({ ...record, format });
    const data = target.data.subarray(0, rowBytesOf(format, band.width) * band.height).fill(0);
    if (dither !== 'none' && !window) {
      const source = blankRecord(record);
      window = { source, rows: ditherInto(snapshotOf(source), target, dither, scanOrder, height) };
    }
    window?.source.data.set(record.data);
    const convertRow = createRowConverter(record, target, band.width);
    for (let y = 0; y < band.height; y++) {
      if (window) window.rows.next();
      else convertRow(rowOf(record, y), rowOf(target, y));
      yield;
    }
    return bitmapOf({ ...record, format, data });
  };
}

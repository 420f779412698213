// An image's methods as work that can pause. An image that has its own, or is of another copy of Grafport, uses those.
import type { Work } from '@grafport/core';
import { converted, type ConvertOptions } from './convert.js';
import { ditherInto, goesDownward } from './dither/index.js';
import { blankRecord, RECORD, type ImageRecord } from './image-record.js';
import { isIndexed, rowBytesOf } from './pixel-formats/layout.js';
import type { PixelFormat, PixelFormatLike } from './pixel-formats/pixel-format.js';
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
 * the top, and all but the last are equally high. Undefined if that takes all of the image at once.
 */
export function createBandConverter(
  format: PixelFormat,
  { dither = 'none', scanOrder }: ConvertOptions,
  height: number,
): ((band: Bitmap) => Work<Bitmap>) | undefined {
  if (isIndexed(format) || !goesDownward(dither, scanOrder)) return undefined;
  let window: { source: ImageRecord; target: ImageRecord; rows: Work } | undefined;
  return function* (band) {
    if (dither === 'none' || format === band.format) return yield* converting(band, format);
    const record = band[RECORD]();
    if (!window) {
      const [source, target] = [blankRecord(record), blankRecord({ ...record, format })];
      window = { source, target, rows: ditherInto(snapshotOf(source), target, dither, scanOrder, height) };
    }
    window.source.data.set(record.data);
    const data = window.target.data.subarray(0, rowBytesOf(format, band.width) * band.height).fill(0);
    for (let y = 0; y < band.height; y++) {
      window.rows.next();
      yield;
    }
    return bitmapOf({ ...record, format, data });
  };
}

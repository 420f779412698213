import { stageOf, type Work } from '@grafport/core';
import { checkChoice, checkObject } from '@grafport/core/internal';
import type { BaseImage } from './base-image.js';
import type { ColorLike } from './color.js';
import { choosePalette, ditherInto } from './dither/index.js';
import { blankRecord, colorTableFor, type ImageRecord } from './image-record.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { colorModelOf, isIndexed } from './pixel-formats/layout.js';
import type { PixelFormatLike } from './pixel-formats/pixel-format.js';
import { matchedToSrgb, recoded } from './recode.js';
import { toScanOrder, type ScanOrderLike } from './scan-orders/index.js';

export const DITHERS = ['none', 'ordered', 'floyd-steinberg'] as const;

/**
 * How tones that a format lacks are made up from those that it has.
 *
 * @useDeclaredType
 */
export type Dither = (typeof DITHERS)[number];

/** How an image is converted to another pixel format. */
export interface ConvertOptions {
  /** By default `none`: each pixel becomes the nearest that the format has. */
  readonly dither?: Dither | undefined;
  /** The way that `floyd-steinberg` goes through the pixels: a scan order, or the id of a built-in one. */
  readonly scanOrder?: ScanOrderLike | undefined;
  /** The colours for an indexed format. By default they are chosen to suit the image. */
  readonly colorTable?: readonly ColorLike[] | undefined;
}

/** A copy in another format. `imageOf` wraps a record for dithering, which works on images. */
export function* converted(
  image: ImageRecord,
  formatLike: PixelFormatLike,
  options: ConvertOptions,
  imageOf: (record: ImageRecord) => BaseImage,
): Work<ImageRecord> {
  const format = toPixelFormat(formatLike);
  const dither = checkChoice('dither', checkObject('options', options).dither ?? 'none', DITHERS);
  const scanOrder = options.scanOrder === undefined ? undefined : toScanOrder(options.scanOrder);
  const givenTable = options.colorTable === undefined ? undefined : colorTableFor(format, options.colorTable);

  let source = image;
  let done = 0;
  if (image.profile && colorModelOf(format) !== colorModelOf(image.format)) {
    source = image.profile.transform
      ? yield* stageOf(matchedToSrgb(image), 0, (done = 0.5))
      : { ...image, profile: undefined };
  }
  if (format === source.format && !givenTable) return yield* recoded(source, source);

  const choosesTable = isIndexed(format) && !givenTable && source.data.length > 0;
  const colorTable =
    givenTable ??
    colorTableFor(
      format,
      choosesTable ? yield* stageOf(choosePalette(imageOf(source)), done, (done += (1 - done) / 3)) : undefined,
    );
  if (dither === 'none' || source.data.length === 0)
    return yield* stageOf(recoded(source, { format, colorTable }), done, 1);
  const target = blankRecord({ ...source, format, colorTable });
  yield* stageOf(ditherInto(imageOf(source), target, dither, scanOrder), done, 1);
  return target;
}

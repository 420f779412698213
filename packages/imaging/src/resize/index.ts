import { checkLimit, GrafportError, resolveLimits, runAtOnce, type Limits, type Work } from '@grafport/core';
import { checkChoice, checkInteger, checkObject, invalidArgument } from '@grafport/core/internal';
import { Point } from '@grafport/geometry-2d';
import { CHANGE } from '../base-image.js';
import { activeArea, bitmapLike } from '../derive.js';
import { copyOf, RECORD, wholeOf, type ImageRecord } from '../image-record.js';
import { toPixelFormat } from '../pixel-formats/built-in.js';
import { colorModelOf, hasAlpha, isIndexed } from '../pixel-formats/layout.js';
import type { PixelFormat } from '../pixel-formats/pixel-format.js';
import { Bitmap, RasterImage, snapshotOf, WRITABLE } from '../raster-image.js';
import { CONTENTS, type Content } from './content.js';
import { FILTER_NAMES, type ResizeFilter } from './filters.js';
import { pickNearest } from './nearest.js';
import { curveStages, numberStages } from './other-stages.js';
import { resample, type Size } from './resample.js';
import { isBuiltIn, rowsBetween } from './row-stages.js';
import { withKernel } from './simd-kernel.js';
import { toneCurvesOf } from './tone-curve.js';
import { withUnitNormals } from './unit-normals.js';

/** How an image is resized. One of `width`, `height` and `into` is needed. */
export interface ResizeOptions {
  /** In pixels, along the stored axes. Given alone, it scales the height alike. */
  readonly width?: number | undefined;
  /** In pixels, along the stored axes. Given alone, it scales the width alike. */
  readonly height?: number | undefined;
  /** `lanczos3` by default. */
  readonly filter?: ResizeFilter | undefined;
  /** `color` by default. `data` filters each channel alone, as stored; `normal` also gives vectors the length 1. */
  readonly content?: 'color' | 'data' | 'normal' | undefined;
  /** A bitmap to fill and return. It keeps its size, format and colour table. */
  readonly into?: Bitmap | undefined;
  /** `maxPixels` bounds a new result. */
  readonly limits?: Partial<Limits> | undefined;
}

/**
 * The image's active area with another number of pixels, filtered in linear light with premultiplied alpha. Linear
 * light is by the curve of the image's profile.
 *
 * ```ts
 * const thumbnail = resize(photo.upright(), { width: 320 });
 * ```
 *
 * The resolution changes so that the physical size stays; orientation and profile are kept. So is the pixel format,
 * unless blending needs more tones: then `gray1` and `gray4` become `gray8`, and `indexed8` becomes `rgb8` or `rgba8`.
 *
 * @throws `empty` for an image without pixels, and `limit` for a result past `limits.maxPixels`.
 */
export function resize(image: RasterImage, options: ResizeOptions): Bitmap {
  return runAtOnce(resizing(image, options));
}

/** `resize` as work that can pause. */
export function* resizing(image: RasterImage, options: ResizeOptions): Work<Bitmap> {
  if (!(image instanceof RasterImage)) throw invalidArgument('image', 'a RasterImage', image);
  const { into } = checkObject('options', options);
  const filter = checkChoice('filter', options.filter ?? 'lanczos3', FILTER_NAMES);
  const content = checkChoice('content', options.content ?? 'color', CONTENTS);
  const limits = resolveLimits(options.limits);
  checkNotEmpty('The image to resize', image.rasterBounds);
  if (into !== undefined)
    return yield* resizeInto(yield* sourceOf(image, content), checkInto(into, options), filter, content);
  const size = sizeFor(image.rasterBounds, options);
  checkLimit(limits, 'maxPixels', size.width * size.height, `A resized image of ${size.width} × ${size.height}`);
  return yield* resized(yield* sourceOf(image, content), size, filter, content);
}

/** The active area. Normals get three channels and the length 1, so that none weighs more than another. */
function* sourceOf(image: RasterImage, content: Content): Work<RasterImage> {
  const area = activeArea(image);
  if (content !== 'normal') return area;
  if (area.colorModel === 'rgb' && !isIndexed(area.format)) return snapshotOf(yield* withUnitNormals(area[RECORD]()));
  const isDeep = area.format.layout.channels.some(({ bits }) => bits > 8);
  const numbers = snapshotOf({ ...area[RECORD](), profile: undefined });
  return yield* sourceOf(numbers.convert(isDeep ? 'rgba16' : hasAlpha(area) ? 'rgba8' : 'rgb8'), content);
}

function checkNotEmpty(subject: string, { width, height }: Size): void {
  if (width * height === 0) throw new GrafportError('empty', `${subject} has no pixels: it is ${width} × ${height}`);
}

function checkInto(into: Bitmap, options: ResizeOptions): Bitmap {
  if (!(into instanceof Bitmap)) throw invalidArgument('into', 'a Bitmap', into);
  checkNotEmpty('into', into);
  for (const side of ['width', 'height'] as const) {
    if ((options[side] ?? into[side]) !== into[side])
      throw invalidArgument(side, `that of into, ${into[side]}`, options[side]);
  }
  return into;
}

function sizeFor(source: Size, options: ResizeOptions): Size {
  const width = options.width === undefined ? undefined : checkInteger('width', options.width, 1);
  const height = options.height === undefined ? undefined : checkInteger('height', options.height, 1);
  const whole = (length: number): number => Math.max(1, Math.round(length));
  if (width) return { width, height: height ?? whole((source.height * width) / source.width) };
  if (height) return { width: whole((source.width * height) / source.height), height };
  throw new GrafportError('invalid-argument', 'resize needs a width, a height or a bitmap to fill (into)');
}

const haveSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

function resolutionFor({ resolution, width, height }: RasterImage, size: Size): Point {
  return new Point((resolution.x * size.width) / width, (resolution.y * size.height) / height);
}

/** The nearest format that can hold blends of the image's pixels. */
function blendableFormat(image: RasterImage): PixelFormat {
  const { format } = image;
  if (!isBuiltIn(format)) return format;
  if (isIndexed(format)) return toPixelFormat(hasAlpha(image) ? 'rgba8' : 'rgb8');
  return format.layout.bitsPerPixel < 8 ? toPixelFormat('gray8') : format;
}

/** Whole samples come back from linear light as they were, but a float may lose its last bit. */
function isFlatFloat({ format, data }: ImageRecord): boolean {
  return format === toPixelFormat('rgba-float') && data.every((byte, i) => byte === data[i % 16]);
}

function* blend(
  source: ImageRecord,
  target: ImageRecord,
  filter: Exclude<ResizeFilter, 'nearest'>,
  content: Content,
): Work {
  const storedAlike = source.format === target.format && source.colorTable === target.colorTable;
  if (storedAlike && haveSameSize(source, target)) return void (yield* copyOf(source.data, target.data));
  if (storedAlike && isFlatFloat(source)) return yield* pickNearest(source, target);
  const curves = content === 'color' ? toneCurvesOf(source.profile, colorModelOf(source.format)) : undefined;
  yield* withKernel((kernel) => {
    const stages =
      content === 'color'
        ? curves && curveStages(kernel, source, target, curves)
        : numberStages(kernel, source, target, content);
    return resample(kernel, ...rowsBetween(kernel, source, target, stages), filter);
  });
}

function* resized(image: RasterImage, { width, height }: Size, filter: ResizeFilter, content: Content): Work<Bitmap> {
  const size = { width, height };
  const result = bitmapLike(image, {
    ...size,
    format: filter === 'nearest' ? image.format : blendableFormat(image),
    resolution: haveSameSize(image, size) ? image[RECORD]().resolution : resolutionFor(image, size),
    sourceOrigin: image.sourceOrigin,
  });
  if (filter === 'nearest') yield* pickNearest(image[RECORD](), result[WRITABLE]());
  else yield* blend(image[RECORD](), result[WRITABLE](), filter, content);
  return result;
}

function* resizeInto(image: RasterImage, into: Bitmap, filter: ResizeFilter, content: Content): Work<Bitmap> {
  const source = image[RECORD]();
  const target = into[WRITABLE]();
  const { format, colorTable } = target;
  const keepsModel = colorModelOf(format) === colorModelOf(source.format);
  const needsMatching = content === 'color' && !keepsModel && source.profile !== undefined;
  if (filter === 'nearest' || needsMatching || source.data.buffer === target.data.buffer) {
    const result = yield* resized(image, into, filter, content);
    const fits = format === result.format && colorTable === result.colorTable;
    target.data.set((fits ? result : result.convert(format, { colorTable }))[RECORD]().data);
  } else {
    yield* blend(source, target, filter, content);
  }

  if (image.resolutionKnown || into.resolutionKnown || !haveSameSize(image, into))
    into.setResolution(resolutionFor(image, into));
  into.setOrientation(source.orientation);
  into[CHANGE]({ metadata: source.metadata });
  into.setRasterBounds(wholeOf(into));
  into.setColorProfile(keepsModel ? source.profile?.bytes : undefined);
  // What has been loaded for the source's profile serves its copy.
  const { profile } = into[RECORD]();
  if (profile) Object.assign(profile, source.profile);
  return into;
}

import { GrafportError, type Work } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Point } from '@grafport/geometry-2d';
import { RasterImage, type PixelFormat } from '@grafport/imaging';
import {
  activeArea,
  converting,
  copyOf,
  matchingColors,
  RECORD,
  snapshotOf,
  toPixelFormat,
  turningUpright,
  turnPair,
  type ImageRecord,
  type Size,
} from '@grafport/imaging/internal';
import { sharedHalver, toArgb } from './build/halving.js';
import type { TextureContent } from './options.js';

export function halve({ width, height }: Size): Size {
  return { width: Math.max(1, width >> 1), height: Math.max(1, height >> 1) };
}

/** Returns `image` if it is one, and has pixels. */
export function checkImage(name: string, image: unknown): RasterImage {
  if (!(image instanceof RasterImage)) throw invalidArgument(name, 'a RasterImage', image);
  const { width, height } = image.rasterBounds;
  if (width * height > 0) return image;
  throw new GrafportError('empty', `A texture needs pixels, but ${name} is empty: it is ${width} × ${height}`);
}

/** The format of levels that keeps the depth of all the images. */
export function levelFormatFor(images: readonly RasterImage[]): PixelFormat {
  const bits = Math.max(...images.flatMap(({ format }) => format.layout.channels.map((channel) => channel.bits)));
  return toPixelFormat(bits <= 8 ? 'argb8' : bits <= 16 ? 'rgba16' : 'rgba-float');
}

/** The upright active area in `format`. Only colours are matched: a profile says nothing of heights or normals. */
export function* toLevel(image: RasterImage, format: PixelFormat, content: TextureContent): Work<ImageRecord> {
  let result = activeArea(image);
  const profile = content === 'color' ? result[RECORD]().profile : undefined;
  result = snapshotOf({ ...result[RECORD](), profile, metadata: undefined, addedAlpha: false });
  result = yield* turningUpright(result);
  if (result[RECORD]().profile?.transform) result = yield* matchingColors(result);
  const halver = result.format === toPixelFormat('rgba8') && format === toPixelFormat('argb8') && sharedHalver();
  if (halver) return { ...result[RECORD](), format, data: yield* toArgb(halver, result[RECORD]().data) };
  if (result.format !== format) result = yield* converting(result, format);
  const record = result[RECORD]();
  // A bitmap's pixels may change later, and a user's array may not be aligned for wider samples.
  const isBorrowed = record.data.buffer === image[RECORD]().data.buffer;
  return isBorrowed ? { ...record, data: yield* copyOf(record.data) } : record;
}

/** The size in pixels of the image's active area, as it is shown. */
export function uprightSize({ rasterBounds, orientation }: RasterImage): Point {
  return turnPair(new Point(rasterBounds.width, rasterBounds.height), orientation);
}

/** The size of the largest level. */
export function fitted({ width, height }: Size, maxSize: number): Size {
  const scale = Math.min(1, maxSize / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

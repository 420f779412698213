// How Grafport's own packages make one image from another.
import { CHANGE } from './base-image.js';
import { checkData, blankRecord, RECORD, toAttributes, wholeOf, type Attributes } from './image-record.js';
import { toMetadata, type Metadata } from './metadata.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { colorModelOf, isIndexed } from './pixel-formats/layout.js';
import { Bitmap, WRITABLE, bitmapOf, snapshotOf, type BitmapInit, type RasterImage } from './raster-image.js';

/** The image itself if all of it is active, or else a copy of the part that is. */
export function activeArea(image: RasterImage): RasterImage {
  return image.rasterBounds.equals(wholeOf(image)) ? image : image.crop(image.rasterBounds);
}

/**
 * A new bitmap that has the size, format, table, resolution and orientation of `image` where `init` does not name them,
 * and its prepared profile while the colour model stays. It takes `init.data` as its own.
 */
export function bitmapLike(image: RasterImage, init: Partial<BitmapInit> = {}): Bitmap {
  const source = image[RECORD]();
  const { width, height, resolution, orientation, addedAlpha, metadata } = source;
  const format = toPixelFormat(init.format ?? source.format);
  const colorTable = isIndexed(format) ? source.colorTable : undefined;
  let attributes: Attributes = {
    ...toAttributes({ width, height, resolution, orientation, colorTable, addedAlpha, ...init, format }),
    metadata,
  };
  if (!('colorProfile' in init) && colorModelOf(format) === colorModelOf(source.format)) {
    attributes = { ...attributes, profile: source.profile };
  }
  return bitmapOf(init.data ? { ...attributes, data: checkData(init.data, attributes) } : blankRecord(attributes));
}

/** A bitmap's pixels, to be written now and not kept: unlike `data`, this leaves later snapshots free of copying. */
export function writablePixelsOf(bitmap: Bitmap): Uint8Array {
  return bitmap[WRITABLE]().data;
}

/** An image of the same kind with other attributes. It shares the pixels where a clone or a snapshot would. */
export function changedImage(image: RasterImage, changes: Partial<Attributes>): RasterImage {
  if (!(image instanceof Bitmap)) return snapshotOf({ ...image[RECORD](), ...changes });
  const twin = image.clone();
  twin[CHANGE](changes);
  return twin;
}

/** Gives a bitmap a copy of the metadata. */
export function setMetadata(bitmap: Bitmap, metadata: Metadata | undefined): void {
  bitmap[CHANGE]({ metadata: toMetadata(metadata) });
}

/** Leaves a bitmap with no resolution of its own. */
export function forgetResolution(bitmap: Bitmap): void {
  bitmap[CHANGE]({ resolution: undefined });
}

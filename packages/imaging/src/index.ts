/**
 * Colour, and images that know their resolution, orientation and profile.
 *
 * @module @grafport/imaging
 */
export { colorMatchers, profileColorModel, type ColorMatcher, type ColorTransform } from './color-profile.js';
export type { ConvertOptions, Dither } from './convert.js';
export type { ImageDataLike } from './image-data.js';
export type { RasterImageInit } from './image-record.js';
export type { Orientation } from './orientation.js';
export type { ColorModel } from './pixel-formats/layout.js';
export {
  pixelFormats,
  type PixelChannel,
  type PixelFormat,
  type PixelFormatId,
  type PixelFormatLike,
  type PixelLayout,
} from './pixel-formats/pixel-format.js';
export type { Pixel, PixelReader, PixelReaderOptions } from './pixel-reader.js';
export { Bitmap, RasterImage, type BitmapInit, type Channel } from './raster-image.js';
export { Color, type ColorLike } from './color.js';
export { imagingPlugin } from './plugin.js';
export type { ResolutionLike } from './resolution.js';
export { Region, ScanOrder, scanOrders, toScanOrder } from './scan-orders/index.js';
export type {
  Cell,
  CellLike,
  Grid,
  GridLike,
  ScanOrderEntry,
  ScanOrderLike,
  ScanOrderOptions,
} from './scan-orders/index.js';
export type { ResizeFilter } from './resize/filters.js';
export { resize, type ResizeOptions } from './resize/index.js';
export type { FilterInput, FilterPrimitive } from './filter-primitives.js';
export type { OriginalData } from './original.js';
export { withOriginalData } from './with-original.js';

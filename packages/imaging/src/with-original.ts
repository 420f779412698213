import { checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import { RECORD } from './image-record.js';
import { Original, type OriginalData } from './original.js';
import { bitmapOf, WRITABLE, type Bitmap, type RasterImage } from './raster-image.js';

/**
 * For readers: a bitmap like `decoded` that remembers the data that it came from, so that a writer can embed that as it is.
 * It takes over the pixels without a copy, so use neither `decoded` nor its array afterwards.
 */
export function withOriginalData(decoded: Bitmap, original: OriginalData): Bitmap {
  const { mediaType, bytes } = checkObject('original', original);
  if (!(bytes instanceof Uint8Array)) throw invalidArgument('bytes', 'a Uint8Array', bytes);
  const data = Object.freeze({ mediaType: checkString('mediaType', mediaType), bytes });
  const record = decoded[WRITABLE]();
  return bitmapOf({ ...record, original: new Original(data, record) });
}

/**
 * The compressed data that an image was read from, for as long as its stored pixels are unchanged. Clones and snapshots
 * have it too. It is no part of the image's state, so it is neither compared nor streamed.
 */
export function originalDataOf(image: RasterImage): OriginalData | undefined {
  const record = image[RECORD]();
  return record.original?.describes(record) ? record.original.data : undefined;
}

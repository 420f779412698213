import { GrafportError, runAtOnce } from '@grafport/core';
import { checkObject } from '@grafport/core/internal';
import { checkData, toAttributes, type ImageRecord, type RasterImageInit } from './image-record.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { activePart, turnedUpright } from './rearrange.js';
import { matchedToSrgb, recoded } from './recode.js';

/** A canvas's `ImageData`, or the plain object that stands for one where there is no such class. */
export interface ImageDataLike {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Red, green, blue and straight alpha for each pixel, row by row. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  /** Only `srgb` is supported. */
  readonly colorSpace: 'srgb' | 'display-p3';
}

type ImageDataClass = new (data: Uint8ClampedArray, width: number, height: number) => ImageDataLike;

export function imageDataOf(image: ImageRecord): ImageDataLike {
  let shown = activePart(image);
  if (shown.profile?.transform) shown = runAtOnce(matchedToSrgb(shown));
  if (shown.orientation !== 'identity') shown = runAtOnce(turnedUpright(shown));
  const { width, height, data: bytes } = runAtOnce(recoded(shown, { format: toPixelFormat('rgba8') }));
  const data = new Uint8ClampedArray(bytes.buffer as ArrayBuffer);
  const { ImageData } = globalThis as { ImageData?: ImageDataClass };
  return ImageData && data.length > 0
    ? new ImageData(data, width, height)
    : { width, height, data, colorSpace: 'srgb' };
}

export function recordFromImageData(
  imageData: Omit<ImageDataLike, 'colorSpace'> & { readonly colorSpace?: string },
  options: Pick<RasterImageInit, 'resolution'> = {},
): ImageRecord {
  const { width, height, data, colorSpace = 'srgb' } = checkObject('imageData', imageData);
  if (colorSpace !== 'srgb') {
    throw new GrafportError('unsupported', `ImageData in ${colorSpace} is not supported; ask the canvas for srgb`);
  }
  const attributes = toAttributes({ width, height, resolution: checkObject('options', options).resolution });
  return { ...attributes, data: checkData(data, attributes).slice() };
}

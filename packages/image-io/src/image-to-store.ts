import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { FormatContext } from '@grafport/formats';
import { RasterImage, type PixelFormat } from '@grafport/imaging';
import { activeArea, bitmapLike, colorModelOf, pixelsOf, profileModel } from '@grafport/imaging/internal';

/** What a file format can hold. */
export interface Capacity {
  readonly name: string;
  readonly models: readonly ReturnType<typeof colorModelOf>[];
  readonly keepsOrientation: boolean;
}

/** The image's active area, with what the format cannot keep applied to the pixels. */
export function imageToStore(value: unknown, capacity: Capacity, { warn }: FormatContext): RasterImage {
  if (!(value instanceof RasterImage)) throw invalidArgument(`What a ${capacity.name} holds`, 'an image', value);
  let image = activeArea(value);
  if (image.width === 0 || image.height === 0)
    throw new GrafportError('empty', `A ${capacity.name} needs at least one pixel`);
  const profile = image.colorProfile;
  if (profile && !soundProfile(profile, image.format, warn)) {
    image = bitmapLike(image, { ...sizeOf(image), data: pixelsOf(image), colorProfile: undefined });
  } else if (profile && !capacity.models.includes(colorModelOf(image.format))) {
    image = image.matchColors();
  }
  return capacity.keepsOrientation || image.orientation === 'identity' ? image : image.upright();
}

const sizeOf = ({ width, height }: RasterImage) => ({ width, height });

/** The profile, if its header is sound and it describes pixels of this format. */
export function soundProfile(
  profile: Uint8Array,
  format: PixelFormat,
  warn: (message: string) => void,
): Uint8Array | undefined {
  const model = profileModel(profile);
  if (model === colorModelOf(format)) return profile;
  warn(`The colour profile is left out: it ${model ? `is for ${model} pixels, which these are not` : 'is damaged'}`);
  return undefined;
}

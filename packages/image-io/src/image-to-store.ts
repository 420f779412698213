import { checkArgument, GrafportError, type Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import type { ColorModel, PixelFormatId, RasterImage } from '@grafport/imaging';
import { activeArea, bitmapLike, converting, matchingColors, RECORD, turningUpright } from '@grafport/imaging/internal';
import { droppingAddedAlpha } from './added-alpha.js';
import { profileFits } from './color-profile.js';

/** What a file format can hold besides pixels. */
export interface ImageCapacity {
  /** The format, as messages call it. */
  readonly name: string;
  /** The colour models whose ICC profiles it holds. By default none. */
  readonly colorProfiles?: readonly ColorModel[] | undefined;
  /** Whether it can say that the pixels are stored turned or flipped. By default it cannot. */
  readonly orientation?: boolean | undefined;
}

/** What {@link imageToStore} gives. */
export interface StoredImage {
  /** In the pixel format that was chosen. */
  readonly image: RasterImage;
  /** The same in its own pixel format. */
  readonly source: RasterImage;
  /** The red, green and blue samples of `image`, if it is `rgba16` or `rgba-float`, has `addedAlpha` and is still opaque. */
  readonly rgb: Uint8Array | undefined;
}

/**
 * A writer's first step: the image's active area, with a profile or an orientation that the format cannot hold applied
 * to the pixels, in the pixel format that `formatFor` chooses. Where there is nothing to do, that is the image itself. A
 * profile that does not fit the pixels is left out, with a warning. It does not block the event loop.
 *
 * ```ts
 * const { image } = await imageToStore(value, { name: 'PPM' }, () => 'rgb8', context);
 * ```
 *
 * @throws `invalid-argument` if the value is no image, and `empty` if it has no pixels.
 */
export async function imageToStore(
  value: unknown,
  capacity: ImageCapacity,
  formatFor: (source: RasterImage) => PixelFormatId,
  context: FormatContext,
): Promise<StoredImage> {
  // The progress is left to the writer, which has most of the work.
  const turns = { signal: context.signal };
  const source = await runInTurns(storing(value, capacity, context), turns);
  const format = formatFor(source);
  const image = source.format.id === format ? source : await runInTurns(converting(source, format), turns);
  return { source, image, rgb: await runInTurns(droppingAddedAlpha(image), turns) };
}

function* storing(value: unknown, capacity: ImageCapacity, context: FormatContext): Work<RasterImage> {
  const { name, colorProfiles, orientation } = checkCapacity(capacity);
  if (!isImage(value)) throw GrafportError.invalidArgument(`What a ${name} holds`, 'an image', value);
  let image = activeArea(value);
  if (image.width === 0 || image.height === 0) throw new GrafportError('empty', `A ${name} needs at least one pixel`);
  const profile = image.colorProfile;
  if (profile && !profileFits(profile, image.colorModel, context.warn)) {
    image = bitmapLike(image, { data: image.peekData(), colorProfile: undefined });
  } else if (profile && !colorProfiles.includes(image.colorModel)) {
    image = yield* matchingColors(image);
  }
  return orientation ? image : yield* turningUpright(image);
}

/** Not `instanceof`: a plugin may have its own copy of Grafport, and is given the program's images. */
function isImage(value: unknown): value is RasterImage {
  return typeof value === 'object' && value !== null && RECORD in value;
}

function checkCapacity(capacity: ImageCapacity) {
  const { name, colorProfiles = [], orientation = false } = checkArgument.object('capacity', capacity);
  return {
    name: checkArgument.string('capacity.name', name),
    colorProfiles: checkArgument
      .array('capacity.colorProfiles', colorProfiles)
      .map((model) => checkArgument.choice('A colour model', model, ['gray', 'rgb', 'cmyk'])),
    orientation: checkArgument.boolean('capacity.orientation', orientation),
  };
}

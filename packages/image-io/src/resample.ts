import type { Work } from '@grafport/core';
import { checkChoice } from '@grafport/core/internal';
import type { StepContext } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import type { RasterImage, ResizeFilter, ResizeOptions } from '@grafport/imaging';
import {
  CONTENTS,
  converting,
  forgetResolution,
  RECORD,
  resizing,
  wantedSizeOf,
  type WantedSize,
} from '@grafport/imaging/internal';

/** How much a `size` in pixels is scaled in print to fit what is wanted, and the pixels that it then has. */
export function fitOf(
  size: Point,
  resolution: Point,
  { width, height, dpi }: WantedSize,
): { factor: number; pixels: Point } {
  const natural = size.divide(resolution).multiply(dpi ?? 1);
  const hasSide = width !== undefined || height !== undefined;
  const factor = hasSide ? Math.min((width ?? Infinity) / natural.x, (height ?? Infinity) / natural.y) : 1;
  const [across, down] = [natural.x, natural.y].map((side) => Math.max(1, Math.round(side * factor)));
  return { factor, pixels: new Point(across, down) };
}

/** The image at the size that the options `dpi`, `width` and `height` ask for. It keeps its proportions in print. */
export function* resample(image: RasterImage, context: StepContext): Work<RasterImage> {
  const { options, limits, format, warn } = context;
  const filter = options.filter as ResizeFilter | undefined;
  const wanted = wantedSizeOf(options);
  const { width, height, isInInches, dpi } = wanted;
  const hasSide = width !== undefined || height !== undefined;
  if (!dpi && !hasSide) {
    // A texture's levels are resampled.
    if (format?.holds !== 'texture') warn('The option filter (--filter) has no effect, because no image is resampled');
    return image;
  }
  if (!hasSide && !image.resolutionKnown) warn('The image states no resolution, so 72 dpi is assumed');
  const { factor, pixels } = fitOf(new Point(image.width, image.height), image.resolution, wanted);
  if (isInInches) {
    const relabelled = yield* converting(image, image.format);
    relabelled.setResolution(image.resolution.divide(factor));
    return relabelled;
  }
  const { x: across, y: down } = pixels;
  const same = across === image.width && down === image.height;
  const content = contentOf(image, context);
  const result =
    same && content !== 'normal'
      ? yield* converting(image, image.format)
      : yield* resizing(image, { width: across, height: down, filter, content, limits });
  if (dpi) result.setResolution(dpi);
  else if (!image.resolutionKnown) forgetResolution(result);
  return result;
}

/** The option is that of textures. It is read here without being declared, so that it is unused where nothing is resized. */
function contentOf(image: RasterImage, { options, format }: StepContext): ResizeOptions['content'] {
  const given = format?.options?.content ? undefined : options.content;
  if (given === undefined || given === null) return image[RECORD]().content;
  return checkChoice('content', typeof given === 'string' ? given.toLowerCase() : given, CONTENTS);
}

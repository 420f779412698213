import type { FormatContext } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import { resize, type RasterImage, type ResizeFilter } from '@grafport/imaging';
import { forgetResolution, wantedSizeOf } from '@grafport/imaging/internal';

/** The image at the size that the options `dpi`, `width` and `height` ask for. It keeps its proportions in print. */
export function resample(image: RasterImage, { options, limits, warn }: FormatContext): RasterImage {
  const filter = options.filter as ResizeFilter | undefined;
  const { width, height, isInInches, dpi } = wantedSizeOf(options);
  const hasSide = width !== undefined || height !== undefined;
  if (!dpi && !hasSide) {
    warn('The option filter (--filter) has no effect, because no image is resampled');
    return image;
  }
  if (!hasSide && !image.resolutionKnown) warn('The image states no resolution, so 72 dpi is assumed');
  const natural = new Point(image.width, image.height).divide(image.resolution).multiply(dpi ?? 1);
  const factor = hasSide ? Math.min((width ?? Infinity) / natural.x, (height ?? Infinity) / natural.y) : 1;
  if (isInInches) {
    const relabelled = image.convert(image.format);
    relabelled.setResolution(image.resolution.divide(factor));
    return relabelled;
  }
  const [across, down] = [natural.x, natural.y].map((side) => Math.max(1, Math.round(side * factor)));
  const same = across === image.width && down === image.height;
  const result = same ? image.convert(image.format) : resize(image, { width: across, height: down, filter, limits });
  if (dpi) result.setResolution(dpi);
  else if (!image.resolutionKnown) forgetResolution(result);
  return result;
}

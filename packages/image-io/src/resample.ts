import { GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import { resize, type RasterImage, type ResizeFilter } from '@grafport/imaging';
import { parseResolution } from '@grafport/imaging/internal';

/** The image at the size that the options `dpi`, `width` and `height` ask for. It keeps its physical size. */
export function resample(image: RasterImage, { options, limits, warn }: FormatContext): RasterImage {
  const { width, height, filter } = options as { width?: number; height?: number; filter?: ResizeFilter };
  const dpi = options.dpi === undefined ? undefined : parseResolution(options.dpi);
  if (!dpi && !width && !height) {
    warn('The option filter (--filter) has no effect, because no image is resampled');
    return image;
  }
  if (dpi && (width || height))
    throw new GrafportError('invalid-argument', 'Give dpi, or width and height, but not both: each sets the scale');
  if (dpi && !image.resolutionKnown) warn('The image states no resolution, so 72 dpi is assumed');
  const inches = new Point(image.width, image.height).divide(image.resolution);
  const size = inches.multiply(dpi ?? Math.min((width ?? Infinity) / inches.x, (height ?? Infinity) / inches.y));
  const [across, down] = [size.x, size.y].map((pixels) => Math.max(1, Math.round(pixels)));
  const same = across === image.width && down === image.height;
  const result = same ? image.convert(image.format) : resize(image, { width: across, height: down, filter, limits });
  if (dpi) result.setResolution(dpi);
  return result;
}

import type { Drawing } from '@grafport/graphics';
import { LONG_SIDE } from '@grafport/graphics/internal';
import type { Bitmap } from '@grafport/imaging';
import type { WantedSize } from '@grafport/imaging/internal';
import { paintDrawing, type RenderOptions } from './paint-drawing.js';

/** Renders a drawing as `width`, `height` and `dpi` ask. Where they give a size in print, the image has that size. */
export function renderAtSize(drawing: Drawing, size: WantedSize, options: RenderOptions): Bitmap {
  const { width, height, isInInches, dpi } = size;
  if (isInInches) {
    if (width && height) {
      const perInch = LONG_SIDE / Math.max(width, height);
      const [across, down] = [width, height].map((inches) => Math.max(1, Math.round(inches * perInch)));
      const boxed = paintDrawing(drawing, { ...options, width: across, height: down });
      boxed.setResolution(perInch);
      return boxed;
    }
    const image = paintDrawing(drawing, options);
    image.setResolution(width ? image.width / width : image.height / (height as number));
    return image;
  }
  if (!dpi || !(width || height)) return paintDrawing(drawing, { ...options, dpi, width, height });
  const image = paintDrawing(drawing, { ...options, width, height }, dpi.y / dpi.x);
  image.setResolution(dpi);
  return image;
}

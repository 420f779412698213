import type { Drawing } from '@grafport/graphics';
import { LONG_SIDE } from '@grafport/graphics/internal';
import { toResolution, type WantedSize } from '@grafport/imaging/internal';
import { sceneOf, type RenderOptions, type Scene } from './paint-drawing.js';

/** Frames a drawing as `width`, `height` and `dpi` ask. Where they give a size in print, the image has that size. */
export function sceneAtSize(drawing: Drawing, size: WantedSize, options: RenderOptions): Scene {
  const { width, height, isInInches, dpi } = size;
  if (isInInches) {
    if (width && height) {
      const perInch = LONG_SIDE / Math.max(width, height);
      const [across, down] = [width, height].map((inches) => Math.max(1, Math.round(inches * perInch)));
      return { ...sceneOf(drawing, { ...options, width: across, height: down }), resolution: toResolution(perInch) };
    }
    const scene = sceneOf(drawing, options);
    return { ...scene, resolution: toResolution(width ? scene.width / width : scene.height / (height as number)) };
  }
  if (!dpi || !(width || height)) return sceneOf(drawing, { ...options, dpi, width, height });
  return { ...sceneOf(drawing, { ...options, width, height }, dpi.y / dpi.x), resolution: dpi };
}

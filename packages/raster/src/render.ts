import { FilterPlan } from '@grafport/filters/internal';
import type { Drawing } from '@grafport/graphics';
import { provideFilterCode } from '@grafport/graphics/internal';
import type { Bitmap } from '@grafport/imaging';
import { paintDrawing, type RenderOptions } from './paint-drawing.js';

/**
 * Paints a drawing into a bitmap whose resolution keeps it true to scale.
 *
 * ```ts
 * const bitmap = render(drawing, { dpi: 254 }); // 10 pixels to the millimetre
 * ```
 *
 * With a `page`, the image is that page, to the nearest pixel.
 * A pen that does not scale, such as a DXF lineweight, is at least half a pixel wide with `dpi` and one pixel without.
 *
 * @throws `limit`, before any memory is taken, if the image or the drawing is past `limits`.
 */
export function render(drawing: Drawing, options: RenderOptions = {}): Bitmap {
  provideFilterCode(FilterPlan);
  return paintDrawing(drawing, options);
}

import { checkLimit, GrafportError, resolveLimits, type Limits } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Drawing } from '@grafport/graphics';
import { Bitmap, Color, type ColorLike } from '@grafport/imaging';
import { frameDrawing, type FramingOptions } from './framing.js';
import { ImagePort } from './image-port.js';

/** How {@link render} makes its image. */
export interface RenderOptions extends FramingOptions {
  /** By default the drawing's own, and transparent if it has none. */
  readonly background?: ColorLike | undefined;
  /** A bitmap to use again. It is cleared, and the drawing is centred in it. */
  readonly into?: Bitmap | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

// In pixels. The 0.25 mm pen of a site plan would otherwise vanish; at a stated scale it stays true for longer.
const THINNEST_IN_PREVIEW = 1;
const THINNEST_AT_SCALE = 0.5;

/**
 * Paints a drawing into a bitmap whose resolution keeps it true to scale.
 *
 * ```ts
 * const bitmap = render(drawing, { dpi: 254 }); // 10 pixels to the millimetre
 * ```
 *
 * A pen that does not scale, such as a DXF lineweight, is at least half a pixel wide with `dpi` and one pixel without.
 *
 * @throws `limit`, before any memory is taken, if the image or the drawing is past `limits`.
 */
export function render(drawing: Drawing, options: RenderOptions = {}): Bitmap {
  if (!(drawing instanceof Drawing)) throw invalidArgument('drawing', 'a Drawing', drawing);
  const { dpi, into } = checkObject('options', options);
  checkSizeOptions(options);
  const limits = resolveLimits(options.limits);
  checkLimit(limits, 'maxItems', drawing.root.itemCount, 'The drawing');
  const background = Color.from(options.background ?? drawing.background ?? Color.TRANSPARENT);

  const framing = into ? { ...options, width: into.width, height: into.height } : options;
  const { width, height, resolution, transform } = frameDrawing(drawing, framing);
  if (!into) checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  const bitmap = into ?? new Bitmap({ width, height });
  bitmap.setResolution(resolution);
  if (into || background.a > 0) bitmap.fill(background);

  const minLineWeight = dpi === undefined ? THINNEST_IN_PREVIEW : THINNEST_AT_SCALE;
  drawing.draw(new ImagePort(bitmap, { transform, background: overWhite(background), minLineWeight }));
  return bitmap;
}

function checkSizeOptions({ dpi, width, height, into }: RenderOptions): void {
  if (into !== undefined && !(into instanceof Bitmap)) throw invalidArgument('into', 'a Bitmap', into);
  if (dpi !== undefined && (width !== undefined || height !== undefined)) {
    throw new GrafportError('invalid-argument', 'Give dpi, or width and height, but not both: each sets the scale');
  }
  if (into && ((width ?? into.width) !== into.width || (height ?? into.height) !== into.height)) {
    throw new GrafportError(
      'invalid-argument',
      `width and height must match into, which is ${into.width} × ${into.height}`,
    );
  }
}

/** What a translucent background looks like on paper. */
function overWhite({ r, g, b, a }: Color): Color {
  return new Color(1 - a * (1 - r), 1 - a * (1 - g), 1 - a * (1 - b));
}

import { checkLimit, GrafportError, resolveLimits, type Limits } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Transform, type Rect } from '@grafport/geometry-2d';
import { Camera, contrastWith, cutEndlessLines, Drawing, stretchOf, type Port } from '@grafport/graphics';
import { withMasksIn } from '@grafport/graphics/internal';
import { Bitmap, Color, type ColorLike, type PixelFormatLike } from '@grafport/imaging';
import { toPixelFormat, turnPair, uprightToStored } from '@grafport/imaging/internal';
import { frameDrawing, type FramingOptions } from './framing.js';
import { Painter } from './painter.js';
import { blankBitmaps } from './rasterizer.js';

/** How {@link render} makes its image. */
export interface RenderOptions extends FramingOptions {
  /** By default the drawing's own, and transparent if it has none. */
  readonly background?: ColorLike | undefined;
  /** `rgba8` by default. Without alpha the picture lies over white, and an indexed format gets colours to suit it. */
  readonly format?: PixelFormatLike | undefined;
  /** A bitmap to use again. It is cleared, and the drawing is centred in its active area, the right way up. */
  readonly into?: Bitmap | undefined;
  /** Overrides some of the default limits. */
  readonly limits?: Partial<Limits> | undefined;
  /**
   * Puts a port in front of the bitmap's, given the size of a pixel.
   *
   * @internal
   */
  readonly through?: ((port: Port, pixel: number) => Port) | undefined;
}

// In pixels. The 0.25 mm pen of a site plan would otherwise vanish; at a stated scale it stays true for longer.
const THINNEST_IN_PREVIEW = 1;
const THINNEST_AT_SCALE = 0.5;

/** As `render`, but a drawing with a filter must be prepared. `stretch` pixels down are as long as one across. */
export function paintDrawing(drawing: Drawing, options: RenderOptions, stretch = 1): Bitmap {
  if (!(drawing instanceof Drawing)) throw invalidArgument('drawing', 'a Drawing', drawing);
  const { dpi, into, camera } = checkObject('options', options);
  if (camera !== undefined && !(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
  const box = into === undefined ? undefined : boxOf(into);
  checkSizeOptions(options, box);
  const format = options.format === undefined ? undefined : toPixelFormat(options.format);
  if (into && format && format !== into.format) {
    throw new GrafportError(
      'invalid-argument',
      `format must match into, which is ${into.format.id}, but is ${format.id}`,
    );
  }
  const limits = resolveLimits(options.limits);
  checkLimit(limits, 'maxItems', drawing.root.itemCount, 'The drawing');
  const background = Color.from(options.background ?? drawing.background ?? Color.TRANSPARENT);

  const {
    width,
    height,
    resolution,
    window,
    transform: toUpright,
  } = frameDrawing(drawing, { ...options, ...box }, stretch);
  if (!into) checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  const bitmap = into ?? new Bitmap({ width, height });
  bitmap.setResolution(turnPair(resolution, bitmap.orientation));
  if (into || background.a > 0) bitmap.fill(background);
  else blankBitmaps.add(bitmap);

  const transform = uprightToStored(bitmap.rasterBounds, bitmap.orientation).multiply(toUpright);
  const minLineWeight = dpi === undefined ? THINNEST_IN_PREVIEW : THINNEST_AT_SCALE;
  const foreground = contrastWith(overWhite(background));
  const { through } = options;
  const painter = Painter.on(bitmap, { transform, foreground, camera, minLineWeight, limits, through, simd: true });
  const port = through?.(painter, 1 / stretchOf(transform.toAffine()).minor) ?? painter;
  const area = window ?? transform.invert().transformRect(bitmap.rasterBounds);
  const shown = withMasksIn(camera ? drawing : cutEndlessLines(drawing, area), background);
  if (window) drawWithin(window, shown, port);
  else shown.draw(port);
  return format && format !== bitmap.format ? bitmap.convert(format) : bitmap;
}

function drawWithin(window: Rect, drawing: Drawing, port: Port): void {
  const clip = [{ geometry: window, transform: Transform.IDENTITY, within: [] }];
  port.beginGroup?.({ opacity: 1, transferMode: 'normal', clip });
  drawing.draw(port);
  port.endGroup?.();
  port.flush?.();
}

interface Box {
  readonly width: number;
  readonly height: number;
}

/** The upright size of the active area. */
function boxOf(into: Bitmap): Box {
  if (!(into instanceof Bitmap)) throw invalidArgument('into', 'a Bitmap', into);
  const { x: width, y: height } = turnPair(into.rasterBounds.size, into.orientation);
  return { width, height };
}

function checkSizeOptions({ dpi, width, height }: RenderOptions, into: Box | undefined): void {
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

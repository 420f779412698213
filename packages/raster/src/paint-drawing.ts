import { checkLimit, GrafportError, resolveLimits, runAtOnce, type Limits, type Work } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Camera, contrastWith, cutEndlessLines, Drawing, stretchOf, type Port } from '@grafport/graphics';
import { drawInTurns, withMasksIn, type PartChooser } from '@grafport/graphics/internal';
import { Bitmap, Color, type ColorLike, type PixelFormatLike } from '@grafport/imaging';
import { toPixelFormat, turnPair, uprightToStored, writablePixelsOf } from '@grafport/imaging/internal';
import { frameDrawing, type Frame, type FramingOptions } from './framing.js';
import { Painter, type PainterSettings } from './painter.js';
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
const FILLED_AT_ONCE = 1 << 20;

/** A drawing in its frame: all that is settled before there are pixels. */
export interface Scene extends Frame {
  readonly drawing: Drawing;
  readonly background: Color;
  readonly settings: Omit<PainterSettings, 'transform'>;
}

/** As `render`, but a drawing with a filter must be prepared. */
export function paintDrawing(drawing: Drawing, options: RenderOptions): Bitmap {
  if (!(drawing instanceof Drawing)) throw invalidArgument('drawing', 'a Drawing', drawing);
  const { into } = checkObject('options', options);
  const format = options.format === undefined ? undefined : toPixelFormat(options.format);
  if (into instanceof Bitmap && format && format !== into.format) {
    throw new GrafportError(
      'invalid-argument',
      `format must match into, which is ${into.format.id}, but is ${format.id}`,
    );
  }
  const bitmap = runAtOnce(paintScene(sceneOf(drawing, options), into));
  return format && format !== bitmap.format ? bitmap.convert(format) : bitmap;
}

/** `stretch` pixels down are as long as one across. */
export function sceneOf(drawing: Drawing, options: RenderOptions, stretch = 1): Scene {
  const { dpi, into, camera, through } = options;
  if (camera !== undefined && !(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
  const box = into === undefined ? undefined : boxOf(into);
  checkSizeOptions(options, box);
  const limits = resolveLimits(options.limits);
  checkLimit(limits, 'maxItems', drawing.root.itemCount, 'The drawing');
  const background = Color.from(options.background ?? drawing.background ?? Color.TRANSPARENT);

  const frame = frameDrawing(drawing, { ...options, ...box }, stretch);
  const { width, height } = frame;
  if (!into) checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  const area = frame.window ?? frame.transform.invert().transformRect(new Rect(0, 0, width, height));
  const minLineWeight = dpi === undefined ? THINNEST_IN_PREVIEW : THINNEST_AT_SCALE;
  return {
    ...frame,
    drawing: withMasksIn(camera ? drawing : cutEndlessLines(drawing, area), background),
    background,
    settings: { foreground: contrastWith(overWhite(background)), camera, minLineWeight, limits, through, simd: true },
  };
}

/** Paints all of a scene, on a new bitmap unless one is given. */
export function* paintScene(scene: Scene, into?: Bitmap): Work<Bitmap> {
  const { width, height, resolution, background } = scene;
  const bitmap = into ?? new Bitmap({ width, height });
  bitmap.setResolution(turnPair(resolution, bitmap.orientation));
  if (into) bitmap.fill(background);
  else if (background.a > 0) yield* fillWith(background, bitmap);
  else blankBitmaps.add(bitmap);
  const transform = uprightToStored(bitmap.rasterBounds, bitmap.orientation).multiply(scene.transform);
  yield* drawScene(scene, Painter.on(bitmap, { ...scene.settings, transform }));
  return bitmap;
}

/** `fill` for a new `rgba8` bitmap, as work that can pause. */
function* fillWith(color: Color, bitmap: Bitmap): Work {
  const sample = new Bitmap({ width: 1, height: 1 });
  sample.fill(color);
  const [pixel] = new Int32Array(sample.peekData().buffer);
  const pixels = new Int32Array(writablePixelsOf(bitmap).buffer);
  for (let at = 0; at < pixels.length; at += FILLED_AT_ONCE) {
    pixels.fill(pixel, at, at + FILLED_AT_ONCE);
    yield;
  }
}

/** Draws a scene on a port, within its window, and flushes the port. */
export function* drawScene({ drawing, window, transform, settings }: Scene, device: Port, chooser?: PartChooser): Work {
  const port = settings.through?.(device, 1 / stretchOf(transform.toAffine()).minor) ?? device;
  const clip = window && [{ geometry: window, transform: Transform.IDENTITY, within: [] }];
  function* draw(): Work {
    if (clip) port.beginGroup?.({ opacity: 1, transferMode: 'normal', clip });
    yield* drawInTurns(drawing, port, port, chooser);
    if (clip) port.endGroup?.();
  }
  yield* device instanceof Painter ? device.paintInTurns(draw()) : draw();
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

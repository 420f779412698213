// The images of a drawing as grids of tones that lie square to the machine's axes, one for each layer. They are painted
// as they are seen, with their transforms, clips and opacity, over white; then the image steps resample and dither them.
import { checkLimit } from '@grafport/core';
import { applySteps, type Options, type StepOptions, type WriteContext } from '@grafport/formats';
import { Transform, type Rect } from '@grafport/geometry-2d';
import { ImageGraphic, mapShapes, TexturePaint, walkGraphics } from '@grafport/graphics';
import type { Drawing, Geometry, Style } from '@grafport/graphics';
import { Bitmap } from '@grafport/imaging';
import { ImagePort } from '@grafport/raster';
import { isGiven } from './options.js';

/** What one layer has to engrave. */
export interface Picture {
  readonly layer: string | undefined;
  /** In `gray8`, with its first row at the greatest y. */
  readonly tones: Bitmap;
  /** What the pixels cover, in the machine's coordinates. */
  readonly area: Rect;
}

/** In mm: no beam is finer, and lines that lie closer would only burn the same place again. */
const FINEST_PITCH = 0.02;

const MM_PER_INCH = 25.4;

export async function* picturesOf(
  drawing: Drawing,
  toMachine: Transform,
  context: WriteContext,
): AsyncGenerator<Picture> {
  const images = mapShapes(drawing, (graphic, { visible }) =>
    visible && graphic instanceof ImageGraphic ? graphic : undefined,
  );
  const layers = new Set<string | undefined>();
  for (const [graphic, { layer }] of walkGraphics(images)) {
    if (!(graphic instanceof ImageGraphic)) continue;
    layers.add(layer);
    if (hasGuessedSize(graphic, drawing)) {
      context.warn('The image states no resolution, so 72 dpi is assumed; give its size with --width, such as 100mm');
    }
  }
  for (const layer of layers) {
    const own = mapShapes(images, (graphic, place) => (place.layer === layer ? graphic : undefined));
    const area = toMachine.transformRect(own.geometricBounds());
    if (area.isEmpty()) continue;
    const tones = await adjust(paint(own, toMachine, area, context), context);
    yield { layer, tones, area };
  }
}

/** An image that is written by itself arrives in points, and as large as its resolution says. */
function hasGuessedSize(graphic: ImageGraphic, drawing: Drawing): boolean {
  const isAlone = drawing.unit === 'pt' && drawing.itemCount === 1;
  return isAlone && !graphic.image.resolutionKnown && graphic.transform.equals(Transform.IDENTITY);
}

/** The grid is as fine as the finest image, so one that lies square to the axes keeps its very pixels. */
function paint(images: Drawing, toMachine: Transform, area: Rect, { limits }: WriteContext): Bitmap {
  const pitch = { x: Infinity, y: Infinity };
  images.draw({
    drawShape(geometry, style, transform) {
      const { x, y } = pixelSizeOf(geometry, style, toMachine.multiply(transform));
      if (x > 0 && y > 0) [pitch.x, pitch.y] = [Math.min(pitch.x, x), Math.min(pitch.y, y)];
    },
  });
  const count = (length: number, step: number) => Math.max(1, Math.round(length / Math.max(step, FINEST_PITCH)));
  const [width, height] = [count(area.width, pitch.x), count(area.height, pitch.y)];
  checkLimit(limits, 'maxPixels', width * height, `An engraving of ${width} × ${height}`);
  const [across, down] = [width / area.width, height / area.height];
  const bitmap = new Bitmap({ width, height, resolution: [across * MM_PER_INCH, down * MM_PER_INCH] });
  bitmap.fill('white');
  const toPixels = Transform.fromAffine([across, 0, 0, -down, -area.left * across, area.bottom * down]);
  const sampled = mapShapes(images, (graphic) => graphic.withBundle({ ...graphic.bundle, sampling: 'nearest' }));
  const keepsPixels = Math.min(pitch.x, pitch.y) >= FINEST_PITCH;
  (keepsPixels ? sampled : images).draw(new ImagePort(bitmap, { transform: toPixels.multiply(toMachine) }));
  return bitmap;
}

/** On the machine, along x and y. A pixel that lies askew counts with its shorter side for both. */
function pixelSizeOf(geometry: Geometry, { fill }: Style, toMachine: Transform): { x: number; y: number } {
  if (!(fill instanceof TexturePaint) || !fill.texture.size) return { x: 0, y: 0 };
  const place = toMachine.multiply(fill.transformOn(geometry));
  const { x: width, y: height } = fill.texture.size;
  const corner = place.transformPoint([0, 0]);
  const u = place.transformPoint([1 / width, 0]).subtract(corner);
  const v = place.transformPoint([0, 1 / height]).subtract(corner);
  const shorter = Math.min(u.length(), v.length());
  const isSquare = Math.min(Math.abs(u.y) + Math.abs(v.x), Math.abs(u.x) + Math.abs(v.y)) < 1e-6 * shorter;
  return isSquare ? { x: Math.abs(u.x + v.x), y: Math.abs(u.y + v.y) } : { x: shorter, y: shorter };
}

/** An image that is written by itself has been through these steps already, and a second time changes nothing. */
async function adjust(bitmap: Bitmap, { options, registry, limits, signal, warn }: WriteContext): Promise<Bitmap> {
  const resampling = isGiven(options.dpi) ? ['dpi', 'filter'] : [];
  const order = String(options.dither).toLowerCase() === 'floyd-steinberg' ? ['scanOrder'] : [];
  const wanted = pick(options, [...resampling, 'pixelFormat', 'dither', ...order]);
  const { value, warnings } = await applySteps(bitmap, [wanted], { registry, limits, ...(signal && { signal }) });
  for (const { message, count } of warnings) warn(message, count);
  return value.convert('gray8');
}

const pick = (options: Options, names: string[]): StepOptions =>
  Object.fromEntries(names.map((name) => [name, options[name]]));

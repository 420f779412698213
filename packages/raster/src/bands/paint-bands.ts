// A large picture is painted in bands of whole rows, one after the other in the same memory. One walk first finds the rows
// that each part of the drawing can touch, so that a band passes over the parts that lie outside it.
import type { Work } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Bitmap } from '@grafport/imaging';
import { drawScene, type Scene } from '../paint-drawing.js';
import { Painter } from '../painter.js';
import { blankBitmaps } from '../rasterizer.js';
import { RowSpans } from './row-spans.js';

const BAND_PIXELS = 2 ** 22;
/** A band's height is a multiple of this, so that it starts where one of the rasterizer's own strips would. */
const ROW_STEP = 16;

/** Returns a function that paints the band which starts at a row. Each band overwrites the one before. */
export function bandPainterOf(scene: Scene, bandPixels = BAND_PIXELS): (top: number) => Work<Bitmap> {
  const { width, height, resolution, background, settings } = scene;
  const rows = ROW_STEP * Math.max(1, Math.floor(bandPixels / width / ROW_STEP));
  let spans: RowSpans | undefined;
  let memory: Uint8Array | undefined;
  return function* (top) {
    if (!spans) {
      spans = new RowSpans(scene.transform, height);
      yield* drawScene(scene, spans, spans);
    }
    memory ??= new Uint8Array(4 * width * rows);
    const count = Math.min(rows, height - top);
    const band = new Bitmap({ width, height: count, resolution, data: memory.subarray(0, 4 * width * count) });
    if (background.a > 0) band.fill(background);
    else {
      memory.fill(0);
      blankBitmaps.add(band);
    }
    const transform = Transform.fromAffine([1, 0, 0, 1, 0, -top]).multiply(scene.transform);
    const painter = Painter.on(band, { ...settings, transform, picture: scene });
    yield* drawScene(scene, painter, spans.within(top, top + count));
    return band;
  };
}

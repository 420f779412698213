import type { Work } from '@grafport/core';
import { assumeUnit, runInTurns, type FormatContext, type Value } from '@grafport/formats';
import { Bands, isForBands } from '@grafport/formats/internal';
import type { Drawing } from '@grafport/graphics';
import { drawInTurns, hasFilter, loadFilterCode } from '@grafport/graphics/internal';
import { pixelFormats, type Bitmap } from '@grafport/imaging';
import { parseBackground, wantedSizeOf } from '@grafport/imaging/internal';
import { paintScene, type RenderOptions } from './paint-drawing.js';
import { sceneAtSize } from './scene-at-size.js';
import { tonedStrokes } from './toned-strokes.js';

/** A picture of more pixels than this, 128 MB, is painted in bands if its format can be written so. */
const MOST_AT_ONCE = 2 ** 25;

/** Renders a drawing as the options of `write` ask. */
export async function drawingToImage(given: Drawing, context: FormatContext): Promise<Value> {
  const { options, limits, warn } = context;
  if (hasFilter(given)) await loadFilterCode();
  const { drawing, through } = isForOneBit(context)
    ? (await import('./one-bit.js')).forOneBit(given, context)
    : { drawing: given, through: undefined };
  const { margin } = options as RenderOptions;
  const background = options.background === undefined ? undefined : parseBackground(options.background);
  // Framing would measure the drawing without a pause.
  if (!drawing.page && drawing.itemCount <= limits.maxItems) {
    await runInTurns(drawing.measureInTurns(margin === undefined), { signal: context.signal });
  }
  const scene = sceneAtSize(drawing, wantedSizeOf(options), { margin, background, limits, through });
  assumeUnit(drawing, warn);
  if (showsNothing(drawing)) warn('The drawing has nothing visible, so the image is blank');

  let mostToned = 0;
  function* withWarning(painting: Work<Bitmap>): Work<Bitmap> {
    const image = yield* painting;
    // A stroke may cross many bands, so the count is that of the band with the most.
    const more = (tonedStrokes.get(image) ?? 0) - mostToned;
    if (more > 0) warn('Dashes too fine or too many for this image are drawn as their mean tone', more);
    mostToned += Math.max(more, 0);
    return image;
  }
  const whole = () => withWarning(paintScene(scene));
  if (scene.width * scene.height <= MOST_AT_ONCE || !isForBands(context)) return runInTurns(whole(), context);
  const paintBand = (await import('./bands/paint-bands.js')).bandPainterOf(scene);
  return new Bands(scene.height, (top) => withWarning(paintBand(top)), whole) as unknown as Value;
}

function isForOneBit({ options, registry }: FormatContext): boolean {
  return registry.find(pixelFormats, String(options.pixelFormat))?.layout.bitsPerPixel === 1;
}

/** It looks no further than the first shapes that show. */
function showsNothing(drawing: Drawing): boolean {
  // A filter can draw without any shape.
  let isBlank = !hasFilter(drawing);
  const walk = drawInTurns(drawing, { drawShape: () => (isBlank = false) });
  while (isBlank) if (walk.next().done) return true;
  return false;
}

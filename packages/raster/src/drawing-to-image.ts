import { assumeUnit, runInTurns, type FormatContext } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';
import { drawInTurns, hasFilter, loadFilterCode } from '@grafport/graphics/internal';
import { pixelFormats, type Bitmap } from '@grafport/imaging';
import { parseBackground, wantedSizeOf } from '@grafport/imaging/internal';
import { paintScene, type RenderOptions } from './paint-drawing.js';
import { sceneAtSize } from './scene-at-size.js';
import { tonedStrokes } from './toned-strokes.js';

/** Renders a drawing as the options of `write` ask. */
export async function drawingToImage(given: Drawing, context: FormatContext): Promise<Bitmap> {
  const { options, limits, warn } = context;
  if (hasFilter(given)) await loadFilterCode();
  const { drawing, through } = isForOneBit(context)
    ? (await import('./one-bit.js')).forOneBit(given, context)
    : { drawing: given, through: undefined };
  const { margin } = options as RenderOptions;
  const background = options.background === undefined ? undefined : parseBackground(options.background);
  const scene = sceneAtSize(drawing, wantedSizeOf(options), { margin, background, limits, through });
  assumeUnit(drawing, warn);
  if (showsNothing(drawing)) warn('The drawing has nothing visible, so the image is blank');
  const image = await runInTurns(paintScene(scene), context);
  const toned = tonedStrokes.get(image);
  if (toned) warn('Dashes too fine or too many for this image are drawn as their mean tone', toned);
  return image;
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

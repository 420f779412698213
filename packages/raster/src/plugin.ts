import { assumeUnit, converters, type Converter, type FormatContext } from '@grafport/formats';
import { DRAWING_OPTIONS, graphicsPlugin, type Drawing } from '@grafport/graphics';
import { hasFilter, loadFilterCode } from '@grafport/graphics/internal';
import { pixelFormats } from '@grafport/imaging';
import { parseBackground, sizeOptions, wantedSizeOf } from '@grafport/imaging/internal';
import type { Plugin } from '@grafport/registry';
import type { RenderOptions } from './paint-drawing.js';
import { tonedStrokes } from './toned-strokes.js';

const drawingToImage: Converter = {
  id: 'drawing-to-image',
  from: 'drawing',
  to: 'image',
  options: { ...sizeOptions, margin: DRAWING_OPTIONS.margin, background: DRAWING_OPTIONS.background },
  async convert(value, context) {
    const { options, limits, warn } = context;
    const { renderAtSize } = await import('./render-at-size.js');
    if (hasFilter(value as Drawing)) await loadFilterCode();
    const { drawing, through } = isForOneBit(context)
      ? (await import('./one-bit.js')).forOneBit(value as Drawing, context)
      : { drawing: value as Drawing, through: undefined };
    const { margin } = options as RenderOptions;
    const background = options.background === undefined ? undefined : parseBackground(options.background);
    const image = renderAtSize(drawing, wantedSizeOf(options), { margin, background, limits, through });
    assumeUnit(drawing, warn);
    if (showsNothing(drawing)) warn('The drawing has nothing visible, so the image is blank');
    const toned = tonedStrokes.get(image);
    if (toned) warn('Dashes too fine or too many for this image are drawn as their mean tone', toned);
    return image;
  },
};

function isForOneBit({ options, registry }: FormatContext): boolean {
  return registry.find(pixelFormats, String(options.pixelFormat))?.layout.bitsPerPixel === 1;
}

function showsNothing(drawing: Drawing): boolean {
  let shapes = 0;
  drawing.draw({ drawShape: () => shapes++ });
  // A filter can draw without any shape.
  return shapes === 0 && !hasFilter(drawing);
}

/** Adds the converter that lets `write` put a drawing into an image format. */
export const rasterPlugin: Plugin = {
  name: '@grafport/raster',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    host.add(converters, drawingToImage);
  },
};

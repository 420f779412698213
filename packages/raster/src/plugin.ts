import { checkInteger, checkNonNegative } from '@grafport/core/internal';
import { converters, type Converter } from '@grafport/formats';
import { graphicsPlugin, type Drawing } from '@grafport/graphics';
import { parseBackground, parseResolution } from '@grafport/imaging/internal';
import type { Plugin } from '@grafport/registry';
import type { RenderOptions } from './render.js';
import { tonedStrokes } from './toned-strokes.js';

const drawingToImage: Converter = {
  id: 'drawing-to-image',
  from: 'drawing',
  to: 'image',
  options: {
    dpi: { type: 'string', description: 'pixels to the inch, such as 300 or 204x98', check: parseResolution },
    width: { type: 'number', description: 'width in pixels', check: (value) => checkInteger('width', value, 1) },
    height: { type: 'number', description: 'height in pixels', check: (value) => checkInteger('height', value, 1) },
    margin: {
      type: 'number',
      description: 'space around a drawing, in its units (default: enough to hold the pen)',
      check: (value) => checkNonNegative('margin', value),
    },
    background: {
      type: 'string',
      description: 'a CSS colour, or "none" (default: the input’s own)',
      check: parseBackground,
    },
  },
  async convert(value, { options, limits, warn }) {
    const { render } = await import('./render.js');
    const drawing = value as Drawing;
    const { width, height, margin } = options as RenderOptions;
    const dpi = options.dpi === undefined ? undefined : parseResolution(options.dpi);
    const background = options.background === undefined ? undefined : parseBackground(options.background);
    const image = render(drawing, { dpi, width, height, margin, background, limits });
    if (!drawing.unit) warn('The drawing states no unit, so millimetres are assumed; name its unit with --unit');
    if (showsNothing(drawing)) warn('The drawing has nothing visible, so the image is blank');
    const toned = tonedStrokes.get(image);
    if (toned) warn('Dashes too fine or too many for this image are drawn as their mean tone', toned);
    return image;
  },
};

function showsNothing(drawing: Drawing): boolean {
  let shapes = 0;
  drawing.draw({ drawShape: () => shapes++ });
  return shapes === 0;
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

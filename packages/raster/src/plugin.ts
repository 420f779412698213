import { converters, type Converter } from '@grafport/formats';
import { takesBands } from '@grafport/formats/internal';
import { DRAWING_OPTIONS, graphicsPlugin, type Drawing } from '@grafport/graphics';
import { sizeOptions } from '@grafport/imaging/internal';
import type { Plugin } from '@grafport/registry';

const converter: Converter = {
  id: 'drawing-to-image',
  from: 'drawing',
  to: 'image',
  options: { ...sizeOptions, margin: DRAWING_OPTIONS.margin, background: DRAWING_OPTIONS.background },
  convert: /* @__PURE__ */ takesBands<Converter['convert']>(async (value, context) => {
    const { drawingToImage } = await import('./drawing-to-image.js');
    return drawingToImage(value as Drawing, context);
  }),
};

/** Adds the converter that lets `write` put a drawing into an image format. */
export const rasterPlugin: Plugin = {
  name: '@grafport/raster',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    host.add(converters, converter);
  },
};

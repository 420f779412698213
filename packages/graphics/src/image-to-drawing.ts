import { GrafportError } from '@grafport/core';
import type { Converter } from '@grafport/formats';
import type { RasterImage } from '@grafport/imaging';
import { warnOfIdealInks } from '@grafport/imaging/internal';
import { Drawing } from './model/drawing.js';
import { ImageGraphic } from './model/image-graphic.js';

/** Puts an image on a page of its physical size. */
export const imageToDrawing: Converter = {
  id: 'image-to-drawing',
  from: 'image',
  to: 'drawing',
  convert(value, { warn }) {
    const root = new ImageGraphic(value as RasterImage);
    const page = root.image.worldBounds();
    if (page.isEmpty()) throw new GrafportError('empty', 'An image with no pixels cannot be put on a page');
    warnOfIdealInks(root.image, warn);
    return new Drawing({ root, unit: 'pt', page });
  },
};

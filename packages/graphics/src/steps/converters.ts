import { GrafportError } from '@grafport/core';
import { checkChoice, checkString } from '@grafport/core/internal';
import type { Converter } from '@grafport/formats';
import { Transform3 } from '@grafport/geometry-3d';
import type { RasterImage } from '@grafport/imaging';
import { Camera, VIEWS } from '../space/camera.js';
import { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { ImageGraphic } from '../model/image-graphic.js';
import { lensOf } from '../space/lens.js';
import { selectLayers } from './select-layers.js';

/** Applies the options that choose what of a drawing is written, and how it is seen. */
export const adjustDrawing: Converter = {
  id: 'adjust-drawing',
  from: 'drawing',
  to: 'drawing',
  options: {
    layers: {
      type: 'string',
      description: 'keep only these layers of a drawing, with commas between their names',
      check: (value) => checkString('layers', value),
    },
    view: {
      type: 'string',
      description: 'how a drawing is seen: top (the default), front, right or iso',
      check: toCamera,
    },
  },
  convert(value, { options: { layers, view } }) {
    let drawing = value as Drawing;
    if (layers !== undefined) drawing = selectLayers(drawing, checkString('layers', layers));
    return view === undefined ? drawing : project(drawing, toCamera(view));
  },
};

/** Puts an image on a page of its physical size. */
export const imageToDrawing: Converter = {
  id: 'image-to-drawing',
  from: 'image',
  to: 'drawing',
  convert(value) {
    const root = new ImageGraphic(value as RasterImage);
    const page = root.image.worldBounds();
    if (page.isEmpty()) throw new GrafportError('empty', 'An image with no pixels cannot be put on a page');
    return new Drawing({ root, unit: 'pt', page });
  },
};

function toCamera(view: unknown): Camera {
  return Camera.view(checkChoice('view', typeof view === 'string' ? view.toLowerCase() : view, VIEWS));
}

/** The flat picture that a parallel camera takes. A page frames only the view from above. */
function project(drawing: Drawing, camera: Camera): Drawing {
  const lens = lensOf(camera, drawing.yAxis);
  if (!lens) return drawing;
  const transform = Transform3.scaling([1, 1, 0]).multiply(lens.transform);
  return drawing.with({ root: new Group([drawing.root], { transform }), page: undefined });
}

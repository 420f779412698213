import { checkChoice, checkString } from '@grafport/core/internal';
import { Transform3 } from '@grafport/geometry-3d';
import type { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { Camera, VIEWS, type View } from '../space/camera.js';
import { lensOf } from '../space/lens.js';
import { drawingStep } from './drawing-step.js';
import { selectLayers } from './select-layers.js';

export const layersStep = /* @__PURE__ */ drawingStep(
  'layers',
  'select',
  {
    layers: {
      type: 'string',
      description: 'keep only these layers of a drawing, with commas between their names',
      check: (value) => checkString('layers', value),
    },
  },
  (drawing, { options }) => selectLayers(drawing, options.layers as string),
);

export const viewStep = /* @__PURE__ */ drawingStep(
  'view',
  'select',
  {
    view: {
      type: 'string',
      description: 'how a drawing is seen',
      choices: VIEWS,
      default: 'top',
      check: (value) => checkChoice('view', String(value).toLowerCase(), VIEWS),
    },
  },
  (drawing, { options }) => project(drawing, Camera.view(options.view as View)),
);

/** The flat picture that a parallel camera takes. A page frames only the view from above. */
function project(drawing: Drawing, camera: Camera): Drawing {
  const lens = lensOf(camera, drawing.yAxis);
  if (!lens) return drawing;
  const transform = Transform3.scaling([1, 1, 0]).multiply(lens.transform);
  return drawing.with({ root: new Group([drawing.root], { transform }), page: undefined });
}

import { checkChoice, checkString } from '@grafport/core/internal';
import { runInTurns, type Step } from '@grafport/formats';
import { pausable } from '@grafport/formats/internal';
import { Transform3 } from '@grafport/geometry-3d';
import type { Drawing } from '../../model/drawing.js';
import { Group } from '../../model/group.js';
import { isBook } from '../../model/layout.js';
import { Camera, VIEWS, type View } from '../../space/camera.js';
import { lensOf } from '../../space/lens.js';
import { drawingStep, wholeDrawingStep } from '../drawing-step.js';
import { selectLayers } from './layers.js';
import { parseColors, parseRegion } from './option-values.js';

/** Without its option, it names the layouts that a format will not show. */
export const layoutStep: Step = {
  .../* @__PURE__ */ wholeDrawingStep(
    'layout',
    'select',
    {
      layout: {
        type: 'string',
        description: 'draw this sheet of a CAD drawing in place of its model, or "all" for a PDF with a page each',
        yields: true,
        check: (value) => checkString('layout', value),
      },
    },
    async (drawing, context) => {
      const { layout } = context.options;
      if (layout !== undefined)
        return runInTurns((await import('./layouts.js')).selectLayout(drawing, layout as string, context), context);
      if (drawing.layouts.length > 0 && !isBook(drawing)) (await import('./layouts.js')).noteLayouts(drawing, context);
      return drawing;
    },
  ),
  runsFor: ({ holds, keepsLayouts }) => holds !== 'any' && !keepsLayouts,
};

/** It stays synchronous for programs that call the converter `adjust-drawing`. */
export const layersStep: Step = {
  id: 'layers',
  kind: 'drawing',
  phase: 'select',
  yields: true,
  options: {
    layers: {
      type: 'string',
      description: 'keep only these layers of a drawing, with commas between their names',
      check: (value) => checkString('layers', value),
    },
  },
  run: /* @__PURE__ */ pausable((drawing, { options }) => selectLayers(drawing as Drawing, options.layers as string)),
};

export const colorsStep = /* @__PURE__ */ wholeDrawingStep(
  'colors',
  'select',
  {
    colors: {
      type: 'string',
      description: 'keep only the pens and fills in these CSS colours, with commas between them',
      label: 'Colours',
      yields: true,
      check: parseColors,
    },
  },
  async (drawing, context) =>
    runInTurns(
      (await import('./colors.js')).selectColors(drawing, parseColors(context.options.colors), context),
      context,
    ),
);

export const colorLayersStep = /* @__PURE__ */ drawingStep(
  'color-layers',
  'select',
  {
    colorLayers: {
      type: 'boolean',
      description: 'put each shape on a layer that is named after its colour',
      label: 'A layer for each colour',
      yields: true,
    },
  },
  async (drawing, context) => runInTurns((await import('./color-layers.js')).layersByColor(drawing, context), context),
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

export const regionStep = /* @__PURE__ */ drawingStep(
  'region',
  'select',
  {
    region: {
      type: 'string',
      description: 'crop to x1,y1,x2,y2 in the input’s coordinates, or to its "page"',
      yields: true,
      check: parseRegion,
    },
  },
  async (drawing, context) =>
    runInTurns(
      (await import('./region.js')).cropDrawing(drawing, parseRegion(context.options.region), context),
      context,
    ),
);

/** It only warns. It runs before the drawing is moved, so that the region it names is in the input's coordinates. */
export const straysStep: Step = {
  .../* @__PURE__ */ drawingStep('strays', 'select', {}, async (drawing, context) => {
    if (!drawing.page) await runInTurns((await import('./strays.js')).warnOfStrays(drawing, context), context);
    return drawing;
  }),
  runsFor: ({ holds, options }) => holds === 'image' || holds === 'texture' || options?.margin?.type === 'length',
};

/** The flat picture that a parallel camera takes. A page frames only the view from above. */
function project(drawing: Drawing, camera: Camera): Drawing {
  const lens = lensOf(camera, drawing.yAxis);
  if (!lens) return drawing;
  const transform = Transform3.scaling([1, 1, 0]).multiply(lens.transform);
  return drawing.with({ root: new Group([drawing.root], { transform }), page: undefined });
}

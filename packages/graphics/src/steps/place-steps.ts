import { drawingStep } from './drawing-step.js';
import { parseScale } from './scale-factor.js';

export const scaleStep = /* @__PURE__ */ drawingStep(
  'scale',
  'place',
  {
    scale: {
      type: 'string',
      description: 'enlarge or reduce a drawing, such as 2, 1:50 or 150%; lineweights keep their width',
      alternatives: ['width', 'height'],
      yields: true,
      check: parseScale,
    },
  },
  async (drawing, { options }) => (await import('./place/rescale.js')).scaleDrawing(drawing, parseScale(options.scale)),
);

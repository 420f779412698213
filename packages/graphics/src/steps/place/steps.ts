import { UNITS, unitsPerInch, type Unit } from '@grafport/core';
import { checkFinite, unitSpellings } from '@grafport/core/internal';
import { assumeUnit, runInTurns } from '@grafport/formats';
import { drawingStep } from '../drawing-step.js';
import { parseScale } from './scale-factor.js';

const MIRRORS = ['horizontal', 'vertical'] as const;
const ORIGINS = ['bottom-left', 'top-left', 'center'] as const;

export const toUnitStep = /* @__PURE__ */ drawingStep(
  'to-unit',
  'place',
  {
    toUnit: {
      type: 'string',
      description: 'convert a drawing to this unit, and keep its real size',
      choices: UNITS,
      get aliases() {
        return unitSpellings();
      },
      yields: true,
    },
  },
  async (drawing, context) => {
    const unit = context.options.toUnit as Unit;
    // Fifteen digits, so that a foot is 12 inches and not 12.000000000000002.
    const factor = Number((unitsPerInch(unit) / unitsPerInch(assumeUnit(drawing, context.warn))).toPrecision(15));
    const { unitGuessed } = drawing;
    const { scaleDrawing } = await import('./rescale.js');
    return (await runInTurns(scaleDrawing(drawing, factor, factor), context)).with({ unit, unitGuessed });
  },
);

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
  async (drawing, context) =>
    runInTurns((await import('./rescale.js')).scaleDrawing(drawing, parseScale(context.options.scale)), context),
);

export const rotateStep = /* @__PURE__ */ drawingStep(
  'rotate',
  'place',
  {
    rotate: {
      type: 'number',
      description: 'turn a drawing about 0, 0 by so many degrees, anticlockwise on paper',
      yields: true,
      check: (value) => checkFinite('rotate', value),
    },
  },
  async (drawing, context) =>
    runInTurns((await import('./move.js')).rotateDrawing(drawing, context.options.rotate as number), context),
);

export const mirrorStep = /* @__PURE__ */ drawingStep(
  'mirror',
  'place',
  {
    mirror: {
      type: 'string',
      description: 'swap a drawing’s left and right, or its top and bottom',
      choices: MIRRORS,
      yields: true,
    },
  },
  async (drawing, { options }) =>
    (await import('./move.js')).mirrorDrawing(drawing, options.mirror as (typeof MIRRORS)[number]),
);

export const originStep = /* @__PURE__ */ drawingStep(
  'origin',
  'place',
  {
    origin: {
      type: 'string',
      description: 'move a drawing so that this point of its bounds is at 0, 0',
      choices: ORIGINS,
      aliases: { centre: 'center', 'lower-left': 'bottom-left', 'upper-left': 'top-left' },
      yields: true,
    },
  },
  async (drawing, context) =>
    (await import('./move.js')).moveToOrigin(drawing, context.options.origin as (typeof ORIGINS)[number], context),
);

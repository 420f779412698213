import { checkNonNegative } from '@grafport/core/internal';
import { runInTurns, type Step } from '@grafport/formats';
import { drawingStep } from '../drawing-step.js';
import { parsePaper } from './paper-size.js';

const ORIENTATIONS = ['portrait', 'landscape'] as const;

export const monochromeStep = /* @__PURE__ */ drawingStep(
  'monochrome',
  'page',
  { monochrome: { type: 'boolean', description: 'black pens and text on white, with fills in grey', yields: true } },
  async (drawing, context) => runInTurns((await import('./monochrome.js')).toMonochrome(drawing, context), context),
);

export const paperStep = /* @__PURE__ */ drawingStep(
  'paper',
  'page',
  {
    paper: {
      type: 'string',
      description: 'print on A0 to A6, Letter, Legal, Tabloid or a size such as 300x200mm, at --scale or else to fit',
      yields: true,
      check: parsePaper,
    },
    orientation: {
      type: 'string',
      description: 'how the paper lies; by default the way that suits the drawing',
      choices: ORIENTATIONS,
      needs: 'paper',
      yields: true,
    },
    margin: {
      type: 'length',
      description: 'with --paper, the border that stays blank',
      unit: 'mm',
      default: 10,
      needs: 'paper',
      check: (value) => checkNonNegative('margin', value),
    },
    tile: {
      type: 'boolean',
      description: 'spread a drawing over as many sheets of --paper as it needs, at 1:1 or --scale, in one PDF',
      needs: 'paper',
      yields: true,
    },
    overlap: {
      type: 'length',
      description: 'how much neighbouring tiles have in common',
      unit: 'mm',
      default: 10,
      needs: 'tile',
      yields: true,
      check: (value) => checkNonNegative('overlap', value),
    },
  },
  async (drawing, context) =>
    context.options.tile
      ? (await import('./tile.js')).tileDrawing(drawing, context)
      : runInTurns((await import('./paper.js')).putOnPaper(drawing, context), context),
);

/** It only gives a note. */
export const largePageStep: Step = {
  .../* @__PURE__ */ drawingStep('large-page', 'page', {}, async (drawing, context) => {
    if (context.options.paper === undefined)
      await runInTurns((await import('./large-page.js')).noteLargePage(drawing, context), context);
    return drawing;
  }),
  runsFor: ({ hasPages }) => hasPages === true,
};

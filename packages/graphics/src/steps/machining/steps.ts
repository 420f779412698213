import { checkLimit } from '@grafport/core';
import { checkPositive } from '@grafport/core/internal';
import { runInTurns } from '@grafport/formats';
import { drawingStep } from '../drawing-step.js';
import { noteFlattened } from '../flattened.js';

export const joinStep = /* @__PURE__ */ drawingStep(
  'join',
  'repair',
  {
    join: {
      type: 'length',
      description: 'chain each layer’s pieces whose ends are this near, and drop duplicates',
      label: 'Join gaps up to',
      group: 'Cutting',
      check: (value) => checkPositive('join', value),
    },
  },
  async (drawing, context) => {
    const { options, format, limits } = context;
    checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
    const file = (await format?.coordinatesFor?.(drawing)) ?? { unit: drawing.unit, scale: 1 };
    const { joinDrawing } = await import('./join-drawing.js');
    return runInTurns(joinDrawing(drawing, options.join as number, file, context), context);
  },
);

export const arcsStep = /* @__PURE__ */ drawingStep(
  'arcs',
  'fit',
  {
    arcs: {
      type: 'length',
      description: 'leave only lines and circular arcs, this near to the curves',
      label: 'Arcs within',
      check: (value) => checkPositive('arcs', value),
    },
  },
  async (drawing, context) => {
    const { options, limits } = context;
    checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
    const { drawingInArcs } = await import('./drawing-in-arcs.js');
    const inArcs = await runInTurns(drawingInArcs(drawing, options.arcs as number), context);
    noteFlattened(drawing.root, inArcs.root, 'by --arcs, for being scaled unevenly', context);
    return inArcs;
  },
);

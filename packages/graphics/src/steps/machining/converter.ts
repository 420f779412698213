import { checkLimit } from '@grafport/core';
import { checkPositive } from '@grafport/core/internal';
import type { Converter } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';

const checkJoin = (value: unknown) => checkPositive('join', value);
const checkArcs = (value: unknown) => checkPositive('arcs', value);

/** Applies the options that make line work fit for a machine. Their code loads on first use. */
export const prepareForCutting: Converter = {
  id: 'prepare-for-cutting',
  from: 'drawing',
  to: 'drawing',
  options: {
    join: {
      type: 'number',
      description: 'chain each layer’s pieces whose ends are this near, in the output’s unit, and drop duplicates',
      check: checkJoin,
    },
    arcs: {
      type: 'number',
      description: 'write only lines and circular arcs, this near to the curves, in the output’s unit',
      check: checkArcs,
    },
  },
  async convert(value, context) {
    const { options, format, limits } = context;
    const join = options.join === undefined ? undefined : checkJoin(options.join);
    const arcs = options.arcs === undefined ? undefined : checkArcs(options.arcs);
    if (join === undefined && arcs === undefined) return value;
    let drawing = value as Drawing;
    checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
    const file = (await format.coordinatesFor?.(drawing)) ?? { unit: drawing.unit, scale: 1 };
    if (join !== undefined) {
      const { joinDrawing } = await import('./join-drawing.js');
      drawing = joinDrawing(drawing, join / file.scale, file, context);
    }
    if (arcs !== undefined) {
      const { drawingInArcs } = await import('./drawing-in-arcs.js');
      drawing = drawingInArcs(drawing, arcs / file.scale);
    }
    return drawing;
  },
};

import { checkLimit, quoteValue, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import { isEmptyGeometry } from '../../model/geometry.js';
import { Group } from '../../model/group.js';
import type { PenStyle } from '../../model/style/pen.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { isShape } from '../machining/baking.js';
import { visitGraphics } from '../visit-graphics.js';
import { purposeOf, writesDxf, writesR12 } from './purpose.js';

const MOST_LISTED = 10;
const FILLED_TEXT = 'Filled text is not line work, so a cutter may skip it; --outline-text turns it into outlines';
const LABELS = 'Text in a stroke font is left out; --stroke-font or --outline-text has the machine follow it';
const DASHES = 'A cutter may ignore dashes and cut right through; --split-dashes makes each dash a line of its own';
const FITTED = 'Fitting the job to --paper scales its kerf and tabs too; give a --scale, such as 1:1';

/** Tells of what a machine will not make as the drawing shows it. */
export function* checkCuts(drawing: Drawing, context: StepContext): Work {
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const isCutting = purposeOf(drawing, context) === 'cutting';
  const isDxf = writesDxf(context);
  // R12 has fills as outlines, and its writer says so.
  const isR12 = writesR12(context);
  const fillsCount = !isCutting || isR12;
  let [hasWork, hasFilledText, hasLabels, hasDashes] = [false, false, false, false];
  const unplotted = new Set<string | undefined>(drawing.layers.filter(({ plot }) => !plot).map(({ name }) => name));
  const cutAnyway = new Set<string | undefined>();
  // The text of a dimension is nothing that anybody wants cut.
  const skip = ({ role }: Group) => role === 'annotation' && isCutting;
  yield* visitGraphics(
    drawing,
    (graphic, place) => {
      if (graphic instanceof Group) return;
      if (!isShape(graphic)) hasWork ||= !isDxf;
      else if (!isEmptyGeometry(graphic.geometry)) {
        const { role } = place;
        const { fill, pen } = place.style;
        const isLabel = !isDxf && graphic.source?.isToPlot === false;
        const isLines = role === undefined || (pen !== null && (isDxf || (role === 'text' && !isLabel)));
        hasLabels ||= isLabel;
        if (role === undefined && unplotted.has(place.layer)) cutAnyway.add(place.layer);
        hasWork ||= isLines || fillsCount;
        hasFilledText ||= role === 'text' && fill !== null && !isLines;
        hasDashes ||= role === undefined && pen !== null && hasGaps(pen) && !isLinetype(pen, drawing);
      }
    },
    skip,
  );

  hasFilledText &&= !isR12 && !context.optionsInForce?.has('outlineText');
  // Text that a DXF gets back as the entity that it was is just what the input had.
  const isKept = hasFilledText && isDxf && new BlockIndex(drawing.root).groups.some(isTextEntity);
  if (isKept) context.note({ topic: 'cutting', lines: [FILLED_TEXT] });
  const lines = [
    ...(hasFilledText && !isKept ? [FILLED_TEXT] : []),
    ...(hasLabels ? [LABELS] : []),
    ...(hasDashes && !context.optionsInForce?.has('splitDashes') ? [DASHES] : []),
  ];
  if (isCutting) for (const line of lines) context.warn(line);
  else if (lines.length > 0) context.note({ topic: 'cutting', lines });
  const isOn = (name: string) => context.optionsInForce?.has(name);
  if (isOn('paper') && !isOn('scale') && !isOn('tile') && (isOn('kerf') || isOn('tabs'))) context.warn(FITTED);
  if (isCutting && cutAnyway.size > 0 && !isOn('layers')) {
    const names = Array.from(cutAnyway, (name) => quoteValue(name))
      .slice(0, MOST_LISTED)
      .join(', ');
    context.note({
      topic: 'plot',
      lines: [`Layers that do not plot are cut too: ${names}; --layers chooses what is cut`],
    });
  }
  if (!hasWork) context.warn('There is nothing to cut: the output has no visible line work');
}

function isTextEntity({ source }: Group): boolean {
  return source?.type === 'text' && source.entity !== undefined;
}

function hasGaps({ dash }: PenStyle): boolean {
  return dash.some((length, at) => at % 2 === 1 && length > 0);
}

/** A DXF has y up, and its pens do not scale, but for those of wide polylines, which have a miter limit of their own. */
function isLinetype({ scales, miterLimit }: PenStyle, { yAxis }: Drawing): boolean {
  return yAxis === 'up' && (!scales || miterLimit !== 4);
}

import { unitsPerInch, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import { plottedPart } from '../../sheet/plotted.js';

/** In millimetres. */
const A0 = { short: 841, long: 1189 };

/** Points to `--paper` where the page would be larger than A0. */
export function* noteLargePage(drawing: Drawing, context: StepContext): Work {
  // Past the limit, the writer refuses the drawing.
  if (drawing.itemCount > context.limits.maxItems || !isLarge(yield* sidesOf(drawing))) return;
  const sides = yield* sidesOf(plottedPart(drawing, { ...context, note: () => undefined }));
  if (!isLarge(sides)) return;
  const line = `The page is about ${sides.join(' × ')} mm, larger than A0; to print it, add --paper, such as --paper A3`;
  context.note({ topic: 'paper', lines: [line] });
}

/** In whole millimetres. */
function* sidesOf(drawing: Drawing): Work<number[]> {
  const { width, height } = drawing.page ?? (yield* drawing.measureInTurns());
  return [width, height].map((side) => Math.round((side * 25.4) / unitsPerInch(drawing.unit ?? 'mm')));
}

function isLarge(sides: readonly number[]): boolean {
  return Math.min(...sides) > A0.short || Math.max(...sides) > A0.long;
}

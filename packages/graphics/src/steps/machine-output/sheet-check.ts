import { unitsPerInch, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import type { Group } from '../../model/group.js';
import { isShape } from '../machining/baking.js';
import { holds, reachOf } from '../select/reach.js';
import { visitGraphics } from '../visit-graphics.js';
import { purposeOf } from './purpose.js';

/** In millimetres. Programs round the size of a page that they have fitted to its content. */
const OVERHANG = 0.1;

/** Warns of a size that is a guess, and of line work off the page. */
export function* checkSheet(drawing: Drawing, context: StepContext): Work {
  const { page, unit = 'mm' } = drawing;
  const millimetre = unitsPerInch(unit) / 25.4;
  if (drawing.unitGuessed) {
    const { width, height } = page ?? (yield* drawing.measureInTurns(false));
    const size = [width, height].map((side) => Number((side / millimetre).toPrecision(4))).join(' × ');
    context.warn(
      `The file states no physical size, so ${size} mm for its page is a guess; give its pixels to the inch with --svg-dpi`,
    );
  }
  if (!page || context.optionsInForce?.has('region') || purposeOf(drawing, context) === 'drafting') return;
  const sheet = page.inset([-OVERHANG * millimetre, -OVERHANG * millimetre]);
  if (holds(sheet, yield* drawing.measureInTurns(false))) return;
  let count = 0;
  yield* visitGraphics(
    drawing,
    (graphic, place) => {
      if (isShape(graphic) && !holds(sheet, reachOf(graphic, place.outer ?? place, 'without pen'))) count++;
    },
    isNeverCut,
  );
  if (count > 0) context.warn('Line work lies off the page, and is written too; --region page leaves it out', count);

  function isNeverCut({ role }: Group): boolean {
    return role !== undefined && !(role === 'text' && context.optionsInForce?.has('outlineText'));
  }
}

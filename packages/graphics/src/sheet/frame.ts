import { checkLimit, unitsPerInch, type Work } from '@grafport/core';
import { checkPositive, invalidArgument } from '@grafport/core/internal';
import { assumeUnit, type FormatContext } from '@grafport/formats';
import { Color } from '@grafport/imaging';
import { parseBackground } from '@grafport/imaging/internal';
import { cutEndlessLines } from '../drafting/endless-lines.js';
import { withMasksIn } from '../drafting/masks.js';
import { Drawing } from '../model/drawing.js';
import { DRAWING_OPTIONS } from '../options.js';
import { checkMeasurable, framingInTurns, LONG_SIDE } from './framing.js';
import type { Sheet } from './sheet.js';

/** Checks what a writer was given, and finds its page. */
export function* frameInTurns(drawing: unknown, { options, limits, warn }: FormatContext): Work<Sheet.Frame> {
  if (!(drawing instanceof Drawing)) throw invalidArgument('The value to write', 'a Drawing', drawing);
  checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
  const perInch = unitsPerInch(drawing.unit ?? 'mm');
  const millimetre = perInch / 25.4;
  const tolerance = checkPositive('tolerance', options.tolerance ?? DRAWING_OPTIONS.tolerance.default) * millimetre;
  const background = parseBackground(options.background ?? drawing.background ?? Color.TRANSPARENT);
  assumeUnit(drawing, warn);

  const { area: framed, padding } = yield* framingInTurns(drawing, options.margin);
  const longSide = Math.max(framed.width, framed.height);
  checkMeasurable((4 * longSide) / millimetre);
  const pixel = longSide / (LONG_SIDE - 2 * padding) || millimetre / 2;
  // A side with no length gets one pixel.
  const insets = [framed.width, framed.height].map((side) => -(padding * pixel || (side > 0 ? 0 : pixel / 2)));
  const area = framed.inset([insets[0], insets[1]]);
  const shown = withMasksIn(cutEndlessLines(drawing, framed), background);
  return { drawing: shown, area, unitsPerInch: perInch, pixel, tolerance, background };
}

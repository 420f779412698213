import { checkLimit, GrafportError, unitsPerInch } from '@grafport/core';
import { checkNonNegative, checkPositive, invalidArgument } from '@grafport/core/internal';
import type { FormatContext } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { parseBackground } from '@grafport/imaging/internal';
import { Drawing } from '../model/drawing.js';
import { DRAWING_OPTIONS } from '../options.js';

/** The page for a drawing. Its lengths are in the drawing's unit. */
export interface SheetFrame {
  readonly drawing: Drawing;
  readonly area: Rect;
  readonly unitsPerInch: number;
  /** The size of a pixel in the drawing's default image. */
  readonly pixel: number;
  readonly tolerance: number;
  readonly background: Color;
}

// As `render` frames a drawing by default, in pixels.
const LONG_SIDE = 1600;
const PADDING = 1.5;

/** Checks what a writer was given, and finds the page: the drawing's own, or else one that fits. */
export function frameSheet(drawing: unknown, { options, limits, warn }: FormatContext): SheetFrame {
  if (!(drawing instanceof Drawing)) throw invalidArgument('The value to write', 'a Drawing', drawing);
  checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
  const perInch = unitsPerInch(drawing.unit ?? 'mm');
  const millimetre = perInch / 25.4;
  const tolerance = checkPositive('tolerance', options.tolerance ?? DRAWING_OPTIONS.tolerance.default) * millimetre;
  const margin = options.margin === undefined ? undefined : checkNonNegative('margin', options.margin);
  const background = parseBackground(options.background ?? drawing.background ?? Color.TRANSPARENT);
  if (!drawing.unit) warn('The drawing states no unit, so millimetres are assumed; name its unit with --unit');

  const bounds = drawing.page ?? (margin === undefined ? drawing.looseFitBounds() : drawing.geometricBounds());
  const longSide = Math.max(bounds.width, bounds.height) + 2 * (margin ?? 0);
  if (!Number.isFinite((4 * longSide) / millimetre)) {
    throw new GrafportError('out-of-range', 'The drawing is too large to measure: its size is not a finite number');
  }
  const padding = margin === undefined && !drawing.page ? PADDING : 0;
  const pixel = longSide / (LONG_SIDE - 2 * padding) || millimetre / 2;
  const outset = margin ?? padding * pixel;
  const insets = [bounds.width, bounds.height].map((side) => -(outset || (side > 0 ? 0 : pixel / 2)));
  const area = bounds.inset([insets[0], insets[1]]);
  return { drawing, area, unitsPerInch: perInch, pixel, tolerance, background };
}

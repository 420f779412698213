import type { FileCoordinates } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { unitsPerInch, type Drawing, type Unit } from '@grafport/graphics';
import { INSERTION_UNITS } from '../tables/header.js';

/**
 * A unit that DXF lacks becomes millimetres. Where y points down, the sheet is turned over in place, so that it covers
 * the same coordinates.
 */
export function coordinatesOf(drawing: Drawing, bounds?: Rect): FileCoordinates & { unit: Unit | undefined } {
  const given = drawing.unit;
  const unit = given && (INSERTION_UNITS.includes(given) ? given : 'mm');
  const scale = given && given !== unit ? unitsPerInch('mm') / unitsPerInch(given) : 1;
  if (drawing.yAxis === 'up') return { unit, scale };
  const { top, bottom } = drawing.page ?? bounds ?? drawing.geometricBounds();
  return { unit, scale, flipAt: scale * (top + bottom) };
}

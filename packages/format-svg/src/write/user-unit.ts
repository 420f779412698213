import { unitsPerInch, type Sheet, type Unit } from '@grafport/graphics';

const IN_INCHES: readonly (Unit | undefined)[] = ['in', 'ft', 'yd', 'mi', 'mil', 'uin', 'pt', 'pc'];
// librsvg and Inkscape take a length below about 1/256 of a user unit for none: a dash, a pen, or a side of the page.
const SHORTEST_SIDE = 1 / 64;
/** On a page of this many units, whatever is large enough to see is above that. */
const LONG_SIDE = 50;

export const isImperial = (unit: Unit | undefined): boolean => IN_INCHES.includes(unit);

/** The user units in one unit of the drawing: 1, unless its lengths would be too small a number for other programs. */
export function userUnitsOf({ drawing, area, unitsPerInch: own }: Sheet.Frame): number {
  const finer: Unit[] = isImperial(drawing.unit) ? ['ft', 'in', 'mil', 'uin'] : ['km', 'm', 'mm', 'um', 'nm'];
  const scales = [1, ...finer.map((unit) => unitsPerInch(unit) / own).filter((scale) => scale > 1)];
  const serves = (scale: number) =>
    Math.min(area.width, area.height) * scale >= SHORTEST_SIDE &&
    (own * scale > 0.999 || Math.max(area.width, area.height) * scale >= LONG_SIDE);
  return scales.find(serves) ?? scales[scales.length - 1];
}

import { checkChoice } from '@grafport/core/internal';
import { Point, Rect, Transform } from '@grafport/geometry-2d';

/** The orientations in the order of EXIF's 1 to 8. */
export const ORIENTATIONS = [
  'identity',
  'flip-horizontal',
  'rotate-180',
  'flip-vertical',
  'transpose',
  'rotate-90',
  'transverse',
  'rotate-270',
] as const;

/**
 * What must be done to the stored pixels to show them upright. Rotations are clockwise.
 *
 * @useDeclaredType
 */
export type Orientation = (typeof ORIENTATIONS)[number];

/** How the stored axes lie: whether x runs down the upright picture, and whether each runs backwards. */
export interface Axes {
  readonly swapped: boolean;
  readonly xBackwards: boolean;
  readonly yBackwards: boolean;
}

export function toOrientation(orientation: unknown): Orientation {
  return checkChoice('orientation', orientation, ORIENTATIONS);
}

export function axesOf(orientation: Orientation): Axes {
  const exif = ORIENTATIONS.indexOf(orientation) + 1;
  return { swapped: exif >= 5, xBackwards: [2, 3, 7, 8].includes(exif), yBackwards: [3, 4, 6, 7].includes(exif) };
}

/** A pair of figures along the stored axes as it is along the upright ones, or the other way. */
export function turnPair(pair: Point, orientation: Orientation): Point {
  return axesOf(orientation).swapped ? new Point(pair.y, pair.x) : pair;
}

/** From upright pixels, counted from the corner of `area` that is shown top left, to stored pixels. */
export function uprightToStored(area: Rect, orientation: Orientation): Transform {
  const { swapped, xBackwards, yBackwards } = axesOf(orientation);
  const [xStep, x] = xBackwards ? [-1, area.right] : [1, area.left];
  const [yStep, y] = yBackwards ? [-1, area.bottom] : [1, area.top];
  return Transform.fromAffine(swapped ? [0, yStep, xStep, 0, x, y] : [xStep, 0, 0, yStep, x, y]);
}

/** Where a part of the stored pixels lies once all `size` of them are upright. */
export function turnRect(rect: Rect, size: Point, orientation: Orientation): Rect {
  const { swapped, xBackwards, yBackwards } = axesOf(orientation);
  const [left, right] = xBackwards ? [size.x - rect.right, size.x - rect.left] : [rect.left, rect.right];
  const [top, bottom] = yBackwards ? [size.y - rect.bottom, size.y - rect.top] : [rect.top, rect.bottom];
  return swapped ? new Rect(top, left, bottom, right) : new Rect(left, top, right, bottom);
}

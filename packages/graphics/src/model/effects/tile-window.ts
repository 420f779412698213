// A tile that is too large to paint whole is painted only as far as it shows. Its copies lie on an endless grid of texels,
// with their sides on those of the texels, so that they meet without a seam. A window is cut from that grid.
import { Transform } from '@grafport/geometry-2d';
import type { Sides } from '../../hit/extent.js';
import type { Pattern } from './pattern.js';
import { extentUnder } from './projective.js';

/** The texels that a part of a device needs. They count from the window's corner. */
export interface TileWindow {
  readonly width: number;
  readonly height: number;
  readonly toUv: Transform;
  /** For each copy of the tile: its texels, and the way to them from the pattern's graphic. */
  readonly copies: readonly { readonly box: Sides; readonly toTexels: Transform }[];
}

/** In texels: room for those that are blended with the outermost. */
const MARGIN = 2;

/** For a tile of `columns` by `rows` texels. Undefined if more than `mostCopies` of it show in `box`. */
export function tileWindowOf(
  { tile }: Pattern,
  deviceToUv: Transform,
  box: Sides,
  [columns, rows]: readonly number[],
  mostCopies: number,
): TileWindow | undefined {
  const seen = extentUnder(deviceToUv, box);
  const [left, top] = [seen.left * columns, seen.top * rows].map((side) => Math.floor(side) - MARGIN);
  const [right, bottom] = [seen.right * columns, seen.bottom * rows].map((side) => Math.ceil(side) + MARGIN);
  if (![left, top, right, bottom].every(Number.isSafeInteger)) return undefined;
  const [firstU, firstV] = [Math.floor(left / columns), Math.floor(top / rows)];
  const [endU, endV] = [Math.ceil(right / columns), Math.ceil(bottom / rows)];
  if ((endU - firstU) * (endV - firstV) > mostCopies) return undefined;

  const [width, height] = [right - left, bottom - top];
  const [across, down] = [columns / tile.width, rows / tile.height];
  const copies = [];
  for (let v = firstV; v < endV; v++) {
    for (let u = firstU; u < endU; u++) {
      const [x, y] = [u * columns - left, v * rows - top];
      copies.push({
        box: {
          left: Math.max(x, 0),
          top: Math.max(y, 0),
          right: Math.min(x + columns, width),
          bottom: Math.min(y + rows, height),
        },
        toTexels: Transform.fromAffine([across, 0, 0, down, x - tile.left * across, y - tile.top * down]),
      });
    }
  }
  return {
    width,
    height,
    copies,
    toUv: Transform.fromAffine([1 / columns, 0, 0, 1 / rows, left / columns, top / rows]),
  };
}

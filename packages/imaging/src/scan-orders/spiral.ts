import { BuiltInOrder } from './built-in-order.js';
import type { Cell } from './grid.js';

/** Clockwise from the top left corner, ring after ring towards the middle. */
export class SpiralOrder extends BuiltInOrder {
  readonly id = 'spiral';

  cellOf(width: number, height: number, item: number): Cell {
    const ring = ringOf(width, height, item);
    const across = width - 1 - 2 * ring;
    const down = height - 1 - 2 * ring;
    const along = item - itemsOutside(width, height, ring);
    if (along <= across) return { x: ring + along, y: ring };
    if (along <= across + down) return { x: ring + across, y: ring + along - across };
    if (along <= 2 * across + down) return { x: ring + 2 * across + down - along, y: ring + down };
    return { x: ring, y: ring + 2 * (across + down) - along };
  }

  itemOf(width: number, height: number, x: number, y: number): number {
    const ring = Math.min(x, y, width - 1 - x, height - 1 - y);
    const fromCorner = x + y - 2 * ring;
    const isOutbound = y === ring || x === width - 1 - ring;
    const along = isOutbound ? fromCorner : 2 * (width + height - 2 - 4 * ring) - fromCorner;
    return itemsOutside(width, height, ring) + along;
  }
}

function itemsOutside(width: number, height: number, ring: number): number {
  return 2 * ring * (width + height - 2 * ring);
}

/** Solves `itemsOutside(ring) = item` in the form that does not cancel, then corrects its rounding. */
function ringOf(width: number, height: number, item: number): number {
  const innermost = Math.floor((Math.min(width, height) - 1) / 2);
  const root = Math.sqrt((width - height) ** 2 + 4 * (width * height - item));
  const ring = Math.min(innermost, Math.floor(item / (width + height + root)));
  if (itemsOutside(width, height, ring) > item) return ring - 1;
  return ring < innermost && itemsOutside(width, height, ring + 1) <= item ? ring + 1 : ring;
}

import { BuiltInOrder } from './built-in-order.js';
import type { Cell } from './grid.js';

/** From the top left corner to the bottom right, by diagonals that each run down to the left. */
export class DiagonalOrder extends BuiltInOrder {
  readonly id = 'diagonal';

  cellOf(width: number, height: number, item: number): Cell {
    // Half a turn maps the order onto itself backwards, so only the first half needs a formula.
    const fromEnd = width * height - 1 - item;
    if (fromEnd < item) {
      const { x, y } = this.cellOf(width, height, fromEnd);
      return { x: width - 1 - x, y: height - 1 - y };
    }
    const longest = Math.min(width, height);
    const inCorner = triangle(longest);
    let diagonal = item < inCorner ? triangleRoot(item) : longest + Math.floor((item - inCorner) / longest);
    if (itemsBefore(diagonal, longest) > item) diagonal--;
    const y = topRow(diagonal, width) + item - itemsBefore(diagonal, longest);
    return { x: diagonal - y, y };
  }

  itemOf(width: number, height: number, x: number, y: number): number {
    const diagonal = x + y;
    if (2 * diagonal > width + height - 2) {
      return width * height - 1 - this.itemOf(width, height, width - 1 - x, height - 1 - y);
    }
    return itemsBefore(diagonal, Math.min(width, height)) + y - topRow(diagonal, width);
  }
}

function triangle(side: number): number {
  return (side * (side + 1)) / 2;
}

/** The side of the largest triangle of at most `count` cells; rounding may make it one too large. */
function triangleRoot(count: number): number {
  return Math.floor((Math.sqrt(8 * count + 1) - 1) / 2);
}

function itemsBefore(diagonal: number, longest: number): number {
  return diagonal <= longest ? triangle(diagonal) : triangle(longest) + (diagonal - longest) * longest;
}

function topRow(diagonal: number, width: number): number {
  return Math.max(0, diagonal - width + 1);
}

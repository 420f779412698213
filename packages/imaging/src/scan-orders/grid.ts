import { GrafportError } from '@grafport/core';
import { checkInteger, checkObject } from '@grafport/core/internal';

/** A number of columns and rows. An image is one. */
export interface Grid {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
}

/** A {@link Grid}, or `[width, height]`. */
export type GridLike = Grid | readonly [number, number];

/** A place in a {@link Grid}: its column and its row, counted from 0. */
export interface Cell {
  /** The column, from 0. */
  readonly x: number;
  /** The row, from 0. */
  readonly y: number;
}

/** A {@link Cell}, or `[x, y]`. */
export type CellLike = Cell | readonly [number, number];

/** Leaves room for the sums in the orders' formulas to stay exact. */
const MOST_CELLS = 2 ** 50;

export function toGrid(given: GridLike): Grid {
  const grid = Array.isArray(given) ? { width: given[0], height: given[1] } : checkObject('The grid', given as Grid);
  const width = checkInteger('The grid’s width', grid.width, 0, MOST_CELLS);
  const height = checkInteger('The grid’s height', grid.height, 0, MOST_CELLS);
  if (width * height > MOST_CELLS) {
    throw new GrafportError('out-of-range', `A grid may have 2^50 cells, but this one has ${width} × ${height}`);
  }
  return { width, height };
}

export function toCell(cell: CellLike): Cell {
  const { x, y } = Array.isArray(cell) ? { x: cell[0], y: cell[1] } : checkObject('The cell', cell as Cell);
  return { x: checkInteger('The cell’s x', x, -Infinity), y: checkInteger('The cell’s y', y, -Infinity) };
}

/** The cell counted from the grid's corner, which lies at `left`, `top`. Throws if it is outside the grid. */
export function cellWithin({ width, height }: Grid, cell: CellLike, left = 0, top = 0): Cell {
  const { x, y } = toCell(cell);
  if (x < left || y < top || x - left >= width || y - top >= height) {
    const needed = `among the ${width} × ${height} cells from (${left}, ${top})`;
    throw new GrafportError('out-of-range', `The cell must be ${needed}, but is (${x}, ${y})`);
  }
  return { x: x - left + 0, y: y - top + 0 };
}

export function checkItem({ width, height }: Grid, item: number): number {
  if (width * height === 0) {
    throw new GrafportError('out-of-range', `A grid of ${width} × ${height} cells has no item ${item}`);
  }
  return checkInteger('The item', item, 0, width * height - 1) + 0;
}

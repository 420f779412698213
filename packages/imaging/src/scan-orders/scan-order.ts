import { CollectibleValue, type State } from '@grafport/core';
import { checkInteger, checkObject } from '@grafport/core/internal';
import type { Rect } from '@grafport/geometry-2d';
import { cellWithin, toGrid, type Cell, type CellLike, type GridLike } from './grid.js';
import { Region } from './region.js';

/** What tells one order from another of the same id, such as the `seed` of `random`. */
export type ScanOrderOptions = { readonly [name: string]: State };

/**
 * An order in which to visit the cells of any grid. The cell that comes nth, counting from 0, is *item* n.
 *
 * ```ts
 * class Backwards extends ScanOrder {
 *   readonly id = 'acme.backwards';
 *   itemToCoordinate({ width, height }: Grid, item: number) {
 *     return { x: width - 1 - (item % width), y: height - 1 - Math.floor(item / width) };
 *   }
 *   coordinateToItem({ width, height }: Grid, { x, y }: Cell) {
 *     return width * height - 1 - (y * width + x);
 *   }
 * }
 * ```
 *
 * A subclass needs no more than that: the other methods turn `[width, height]` into a `Grid` before they call these two.
 * It is read back from a stream by the entry of `scanOrders` that has its id.
 */
export abstract class ScanOrder extends CollectibleValue {
  /** The id of its entry in `scanOrders`. */
  abstract readonly id: string;

  /** Set by an order that has settings. They are compared and streamed, and come back through its entry's `create`. */
  declare readonly options?: ScanOrderOptions;

  /**
   * The cell that is visited as number `item`.
   *
   * @throws `out-of-range` if the grid has no such item.
   */
  abstract itemToCoordinate(grid: GridLike, item: number): Cell;

  /**
   * The number of cells that are visited before `cell`.
   *
   * @throws `out-of-range` if the cell is outside the grid.
   */
  abstract coordinateToItem(grid: GridLike, cell: Cell): number;

  get typeId(): string {
    return 'grafport.ScanOrder';
  }

  /** The cell after `cell`, or undefined after the last. A `Rect` is scanned as a grid of its own, where it lies. */
  next(bounds: GridLike | Rect, cell: CellLike): Cell | undefined {
    return step(this, bounds, cell, 1);
  }

  /** The cell before `cell`, or undefined before the first. `bounds` is as for {@link next}. */
  previous(bounds: GridLike | Rect, cell: CellLike): Cell | undefined {
    return step(this, bounds, cell, -1);
  }

  /** The items from `from` up to, but without, `to`. */
  orderedRegion(grid: GridLike, from: number, to: number): Region {
    return new Region(this, grid, from, to);
  }

  /** Every cell of the grid in turn, each computed when it is asked for. */
  cells(grid: GridLike): IterableIterator<Cell> {
    const { width, height } = toGrid(grid);
    return new Region(this, grid, 0, width * height)[Symbol.iterator]();
  }

  toState(): State {
    return this.options === undefined ? { id: this.id } : { id: this.id, options: { ...this.options } };
  }
}

function step(order: ScanOrder, bounds: GridLike | Rect, cell: CellLike, by: number): Cell | undefined {
  const { left = 0, top = 0 } = (Array.isArray(bounds) ? {} : checkObject('The bounds', bounds)) as Partial<Rect>;
  checkInteger('The bounds’ left', left, -Infinity);
  checkInteger('The bounds’ top', top, -Infinity);
  const grid = toGrid(bounds);
  const item = order.coordinateToItem(grid, cellWithin(grid, cell, left, top)) + by;
  if (item < 0 || item >= grid.width * grid.height) return undefined;
  const { x, y } = order.itemToCoordinate(grid, item);
  return { x: x + left, y: y + top };
}

import { CollectibleValue, type State } from '@grafport/core';
import { checkInteger } from '@grafport/core/internal';
import { checkScanOrder } from './check-order.js';
import { toCell, toGrid, type Cell, type CellLike, type Grid, type GridLike } from './grid.js';
import type { ScanOrder } from './scan-order.js';

/**
 * A stretch of a scan order on a grid. It stores no cells, so its size costs nothing.
 *
 * ```ts
 * for (const { x, y } of order.orderedRegion(image, 100, 200)) image.pixel(x, y);
 * ```
 */
export class Region extends CollectibleValue implements Iterable<Cell> {
  /** The order that numbers its items. */
  readonly order: ScanOrder;
  /** The whole grid that it is a part of. */
  readonly grid: Grid;
  /** Its first item. */
  readonly from: number;
  /** The item after its last. */
  readonly to: number;

  /** @throws `out-of-range` unless 0 ≤ `from` ≤ `to` ≤ the number of cells. */
  constructor(order: ScanOrder, grid: GridLike, from: number, to: number) {
    super();
    this.order = checkScanOrder(order);
    this.grid = Object.freeze(toGrid(grid));
    const count = this.grid.width * this.grid.height;
    this.from = checkInteger('The region’s first item', from, 0, count);
    this.to = checkInteger('The region’s end', to, from, count);
  }

  get typeId(): string {
    return 'grafport.Region';
  }

  /** The number of its cells. */
  get size(): number {
    return this.to - this.from;
  }

  /** Whether it has no cells. */
  isEmpty(): boolean {
    return this.to === this.from;
  }

  /** Whether `cell` is one of its cells. One outside the grid is not. */
  contains(cell: CellLike): boolean {
    const { x, y } = toCell(cell);
    if (x < 0 || y < 0 || x >= this.grid.width || y >= this.grid.height) return false;
    const item = this.order.coordinateToItem(this.grid, { x, y });
    return item >= this.from && item < this.to;
  }

  /** Its cells, in order. */
  *[Symbol.iterator](): IterableIterator<Cell> {
    for (let item = this.from; item < this.to; item++) yield this.order.itemToCoordinate(this.grid, item);
  }

  toState(): State {
    return { order: this.order, ...this.grid, from: this.from, to: this.to };
  }
}

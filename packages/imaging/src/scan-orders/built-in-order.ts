import { cellWithin, checkItem, toGrid, type Cell, type CellLike, type GridLike } from './grid.js';
import { ScanOrder } from './scan-order.js';

/** Checks the arguments of the two conversions, so that each built-in order is only its arithmetic. */
export abstract class BuiltInOrder extends ScanOrder {
  abstract cellOf(width: number, height: number, item: number): Cell;

  abstract itemOf(width: number, height: number, x: number, y: number): number;

  itemToCoordinate(grid: GridLike, item: number): Cell {
    const size = toGrid(grid);
    return this.cellOf(size.width, size.height, checkItem(size, item));
  }

  coordinateToItem(grid: GridLike, cell: CellLike): number {
    const size = toGrid(grid);
    const { x, y } = cellWithin(size, cell);
    return this.itemOf(size.width, size.height, x, y);
  }

  /** Fills `places` with `y * width + x` for every item. */
  listPlaces(width: number, height: number, places: Uint32Array): void {
    for (let item = 0; item < places.length; item++) {
      const { x, y } = this.cellOf(width, height, item);
      places[item] = y * width + x;
    }
  }
}

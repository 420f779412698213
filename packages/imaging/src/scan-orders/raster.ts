import { BuiltInOrder } from './built-in-order.js';
import type { Cell } from './grid.js';

/** How a raster order runs. With nothing set, it is the order of English text. */
export interface Sweep {
  /** Whether it finishes a column, not a row, before it starts the next. */
  readonly byColumns?: boolean;
  readonly leftward?: boolean;
  readonly upward?: boolean;
  /** Whether every second line runs the other way. */
  readonly alternates?: boolean;
}

/** Line after line: the eight raster orders, and `serpentine`. */
export class RasterOrder extends BuiltInOrder {
  readonly #sweep: Sweep;

  constructor(
    readonly id: string,
    sweep: Sweep,
  ) {
    super();
    this.#sweep = Object.freeze(sweep);
  }

  get sweep(): Sweep {
    return this.#sweep;
  }

  cellOf(width: number, height: number, item: number): Cell {
    const { byColumns, leftward, upward } = this.#sweep;
    const length = byColumns ? height : width;
    const line = Math.floor(item / length);
    const along = this.#turn(item - line * length, line, length);
    const x = byColumns ? line : along;
    const y = byColumns ? along : line;
    return { x: leftward ? width - 1 - x : x, y: upward ? height - 1 - y : y };
  }

  itemOf(width: number, height: number, x: number, y: number): number {
    const { byColumns, leftward, upward } = this.#sweep;
    const column = leftward ? width - 1 - x : x;
    const row = upward ? height - 1 - y : y;
    return byColumns ? column * height + this.#turn(row, column, height) : row * width + this.#turn(column, row, width);
  }

  #turn(along: number, line: number, length: number): number {
    return this.#sweep.alternates && line % 2 === 1 ? length - 1 - along : along;
  }
}

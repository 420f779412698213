import {
  GrafportError,
  ScanOrder,
  scanOrders,
  type Cell,
  type Grid,
  type Plugin,
  type ScanOrderOptions,
} from 'grafport';

const ID = 'example.bands';

/** The way of a print head with a column of pins: down each column of a band of rows, and then the next band. */
export class BandOrder extends ScanOrder {
  readonly id = ID;
  /** What is kept here is compared and streamed. */
  override readonly options: { readonly pins: number };

  constructor({ pins = 8 }: ScanOrderOptions = {}) {
    super();
    // Options may come from a file, so they are checked.
    if (typeof pins !== 'number' || !Number.isSafeInteger(pins) || pins < 1) {
      throw new GrafportError('invalid-argument', `pins must be a whole number from 1, but is ${JSON.stringify(pins)}`);
    }
    this.options = Object.freeze({ pins });
  }

  itemToCoordinate(grid: Grid, item: number): Cell {
    const { top, rows } = this.#bandAround(grid, Math.floor(item / grid.width));
    const inBand = item - top * grid.width;
    return { x: Math.floor(inBand / rows), y: top + (inBand % rows) };
  }

  coordinateToItem(grid: Grid, { x, y }: Cell): number {
    const { top, rows } = this.#bandAround(grid, y);
    return top * grid.width + x * rows + (y - top);
  }

  /** The last band may have fewer rows. */
  #bandAround({ height }: Grid, y: number): { top: number; rows: number } {
    const top = y - (y % this.options.pins);
    return { top, rows: Math.min(this.options.pins, height - top) };
  }
}

/** Adds the scan order `example.bands`. */
const bandOrderPlugin: Plugin = {
  name: 'grafport-plugin-scan-order',
  apiVersion: 1,
  setup(host) {
    host.add(scanOrders, { id: ID, create: (options) => new BandOrder(options) });
  },
};

export default bandOrderPlugin;

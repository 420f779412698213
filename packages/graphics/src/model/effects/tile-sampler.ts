// Samples a pattern without a rasterizer. A tiny footprint asks the shapes themselves. A larger one averages the cells of
// a grid whose cells are a few times smaller than it. Each cell is found once, when it is first needed: in a fine grid
// from one point, and in a coarse one from the four cells that make it up.
import { Point, type Rect } from '@grafport/geometry-2d';
import type { PointPort, Tint } from './point-port.js';

/** Grids are known by the power of two of their side. */
const COARSEST_SAMPLED = 6;
const FINEST = 10;
/** A footprint is at least this many cells wide. */
const CELLS_ACROSS = 3;
// Steps that never repeat, so that the points of the cells do not fall in line with a pattern's stripes.
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const SILVER = Math.SQRT2 - 1;

const fractionOf = (value: number) => value - Math.floor(value);

/** The mean colours of parts of a tile that repeats. */
export class TileSampler {
  /** By the grid's power of two; four numbers for each cell, which are NaN until it is found. */
  readonly #grids: (Float32Array | undefined)[] = [];

  constructor(
    private readonly port: PointPort,
    private readonly tile: Rect,
  ) {}

  /** The mean of a box about `u, v`. All four are in uv. */
  mean(u: number, v: number, width: number, height: number): Tint {
    const widest = Math.max(width, height);
    const power = Math.max(0, Math.ceil(Math.log2(CELLS_ACROSS / Math.min(1, widest))));
    if (!(power <= FINEST)) return this.#tintAt(u, v, widest);
    // A footprint that is long and thin still tells stripes apart that run along it.
    const fine = Math.min(Math.ceil(Math.log2(CELLS_ACROSS / Math.min(1, width, height))), COARSEST_SAMPLED);
    const grid = Math.max(power, fine);
    const [columns, rows] = [cellsOf(u, width, 2 ** grid), cellsOf(v, height, 2 ** grid)];
    const sum = [0, 0, 0, 0];
    for (const [row, down] of rows) {
      for (const [column, across] of columns) this.#addCell(sum, grid, column, row, across * down);
    }
    return sum;
  }

  #addCell(sum: number[], power: number, column: number, row: number, weight: number): void {
    const side = 2 ** power;
    const cells = (this.#grids[power] ??= new Float32Array(4 * side * side).fill(NaN));
    const at = 4 * (row * side + column);
    if (Number.isNaN(cells[at])) cells.set(this.#findCell(power, column, row), at);
    for (let i = 0; i < 4; i++) sum[i] += cells[at + i] * weight;
  }

  #findCell(power: number, column: number, row: number): Tint {
    if (power >= COARSEST_SAMPLED) {
      const [x, y] = [column + fractionOf(0.5 + row * GOLDEN), row + fractionOf(0.5 + column * SILVER)];
      return this.#tintAt(x / 2 ** power, y / 2 ** power, CELLS_ACROSS / 2 ** power);
    }
    const sum = [0, 0, 0, 0];
    for (let i = 0; i < 4; i++) this.#addCell(sum, power + 1, 2 * column + (i & 1), 2 * row + (i >> 1), 1 / 4);
    return sum;
  }

  #tintAt(u: number, v: number, footprint: number): Tint {
    const { left, top, width, height } = this.tile;
    const point = new Point(left + fractionOf(u) * width, top + fractionOf(v) * height);
    return this.port.tintAt(point, footprint * Math.min(width, height));
  }
}

/** The cells of a row of `count` that a stretch about `middle` meets, each with its share of the stretch. */
function cellsOf(middle: number, length: number, count: number): [cell: number, share: number][] {
  const span = Math.min(1, Math.max(length, 1e-9)) * count;
  const start = fractionOf(middle) * count - span / 2;
  const cells: [number, number][] = [];
  for (let cell = Math.floor(start); cell < start + span; cell++) {
    cells.push([(cell + count) % count, (Math.min(cell + 1, start + span) - Math.max(cell, start)) / span]);
  }
  return cells;
}

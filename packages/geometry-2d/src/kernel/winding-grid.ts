import { crossing } from './ring.js';

/** The cells may list each edge this often on average, up to a total beyond which they must be thriftier. */
const ENTRIES_PER_EDGE = 32;
const ENTRIES_PER_EDGE_WHEN_LARGE = 6;
const LARGE_ENTRIES = 2 ** 20;
const SAMPLES_PER_LINE = 4;
const GOLDEN_SECTION = 0.6180339887498949;

/** The ascending lines between columns, and those between rows. A point on a line lies in the cell after it. */
interface Lines {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

/** Takes the first and last cell that an edge may touch in one row, and what it adds to a ray along the row's end. */
type VisitRun = (edge: number, first: number, last: number, passes: number) => void;

/**
 * A ring's edges sorted into a grid, so that an exact winding number needs only the edges in one cell. Those that
 * pass to the right of a cell are summed beforehand. Its size is proportional to the ring's.
 */
export interface WindingGrid {
  readonly ring: readonly number[];
  readonly lines: Lines;
  /** The cell of each point. Cells are numbered row by row. */
  readonly cells: Int32Array;
  /** For each cell, what the edges to its right add to a ray along the end of its row. */
  readonly backdrops: Int32Array;
  /** Where each cell's run in `edges` begins, and at last where the final one ends. */
  readonly starts: Int32Array;
  /** For each edge of each cell, the index of its first point. */
  readonly edges: Int32Array;
}

/** Indexes a ring. The result is a literal: code optimised for a class is dropped with its last instance. */
export function windingGridOf(ring: readonly number[]): WindingGrid {
  const { lines, cells, starts, backdrops } = finestAffordableGrid(ring);
  // A counting sort: sum the counts into each cell's end, then fill the cell from there down to its start.
  accumulate(starts);
  const edges = new Int32Array(starts[starts.length - 1]);
  const list: VisitRun = (edge, first, last) => {
    for (let cell = first; cell <= last; cell++) edges[--starts[cell]] = edge;
  };
  for (let edge = 0; edge < cells.length; edge++) walkEdge(ring, lines, cells, edge, list);
  return { ring, lines, cells, backdrops, starts, edges };
}

/** The same as `windingNumber` of the whole ring. */
export function windingInGrid(
  { ring, lines, cells, backdrops, starts, edges }: WindingGrid,
  x: number,
  y: number,
): number {
  const { xs, ys } = lines;
  const rowStart = countUpTo(ys, y) * (xs.length + 1);
  const lastInRow = rowStart + xs.length;
  const cell = rowStart + countUpTo(xs, x);
  let winding = backdrops[cell];
  for (let i = starts[cell], limit = starts[cell + 1]; i < limit; i++) {
    const a = edges[i];
    const b = a + 1 < cells.length ? a + 1 : 0;
    const ay = ring[2 * a + 1];
    const by = ring[2 * b + 1];
    winding += crossing(ring[2 * a], ay, ring[2 * b], by, x, y);
    // The backdrop is off by one wherever the edges that it sums begin or end between the ray and the row's end.
    // Each such point is shared with an edge of this cell; a point between two edges of this cell cancels.
    if (cells[a] > cell && cells[a] <= lastInRow && ay > y) winding++;
    if (cells[b] > cell && cells[b] <= lastInRow && by > y) winding--;
  }
  return winding;
}

/** Counts the edges in each cell, of ever coarser grids until they are few enough. A single cell always is. */
function finestAffordableGrid(ring: readonly number[]) {
  const count = ring.length / 2;
  const budget = Math.min(ENTRIES_PER_EDGE * count, ENTRIES_PER_EDGE_WHEN_LARGE * count + LARGE_ENTRIES);
  let lineCount = Math.ceil(1.5 * Math.sqrt(count));
  for (;;) {
    const lines = { xs: quantiles(ring, 0, lineCount), ys: quantiles(ring, 1, lineCount) };
    const cells = cellsOf(ring, lines);
    const starts = new Int32Array((lines.xs.length + 1) * (lines.ys.length + 1) + 1);
    const backdrops = new Int32Array(starts.length);
    let entries = 0;
    const tally: VisitRun = (_, first, last, passes) => {
      for (let cell = first; cell <= last; cell++) starts[cell]++;
      backdrops[first] -= passes;
      entries += last - first + 1;
    };
    let walked = 0;
    while (walked < count && entries <= budget) walkEdge(ring, lines, cells, walked++, tally);
    if (entries > budget) {
      // Entries grow in step with the lines, though the edges that were walked may be the longest.
      lineCount = Math.floor(lineCount * Math.max((0.8 * walked) / count, 1 / 8));
      continue;
    }
    // The passes of a whole row cancel, so those to the right of a cell are minus all the others.
    accumulate(backdrops);
    return { lines, cells, starts, backdrops };
  }
}

function cellsOf(ring: readonly number[], { xs, ys }: Lines): Int32Array {
  const cells = new Int32Array(ring.length / 2);
  for (let i = 0; i < cells.length; i++) {
    cells[i] = countUpTo(ys, ring[2 * i + 1]) * (xs.length + 1) + countUpTo(xs, ring[2 * i]);
  }
  return cells;
}

function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/** Up to `count` distinct coordinates on one axis, with about as many points between each two. */
function quantiles(ring: readonly number[], axis: number, count: number): Float64Array {
  // Unlike equal steps, these do not fall in with a pattern in the ring.
  const sampleAt = (i: number) => ring[2 * Math.floor(((i * GOLDEN_SECTION) % 1) * (ring.length / 2)) + axis];
  const samples = new Float64Array(count * SAMPLES_PER_LINE).map((_, i) => sampleAt(i)).sort();
  return samples.filter((value, i) => i % SAMPLES_PER_LINE === 0 && value !== samples[i - SAMPLES_PER_LINE]);
}

/** Visits each row that an edge reaches. Rounding may add cells to a run, but never drops one. */
function walkEdge(ring: readonly number[], { xs, ys }: Lines, cells: Int32Array, edge: number, visit: VisitRun): void {
  const next = edge + 1 < cells.length ? edge + 1 : 0;
  const passes = ring[2 * edge + 1] < ring[2 * next + 1] ? 1 : -1;
  const top = passes > 0 ? edge : next;
  const bottom = passes > 0 ? next : edge;
  const columns = xs.length + 1;
  const firstColumn = cells[top] % columns;
  const lastColumn = cells[bottom] % columns;
  const leftmost = Math.min(firstColumn, lastColumn);
  const rightmost = Math.max(firstColumn, lastColumn);
  const topX = ring[2 * top];
  const topY = ring[2 * top + 1];
  const width = ring[2 * bottom] - topX;
  const height = ring[2 * bottom + 1] - topY;
  const slack = 8 * Number.EPSILON * (Math.abs(topX) + Math.abs(width)) + 2 * Number.MIN_VALUE;
  const overflows = !Number.isFinite(slack + height);

  // The columns in which the edge may enter the row.
  let low = firstColumn;
  let high = firstColumn;
  let row = (cells[top] - firstColumn) / columns;
  for (const lastRow = (cells[bottom] - lastColumn) / columns; row < lastRow; row++) {
    const x = topX + width * ((ys[row] - topY) / height);
    const nextLow = overflows ? leftmost : columnNear(xs, x - slack, low, leftmost, rightmost);
    const nextHigh = overflows ? rightmost : columnNear(xs, x + slack, nextLow, leftmost, rightmost);
    visit(edge, row * columns + Math.min(low, nextLow), row * columns + Math.max(high, nextHigh), passes);
    low = nextLow;
    high = nextHigh;
  }
  visit(edge, row * columns + Math.min(low, lastColumn), row * columns + Math.max(high, lastColumn), 0);
}

/** The column of `x`, kept from `least` to `most`, found by stepping from a column near it. */
function columnNear(xs: Float64Array, x: number, near: number, least: number, most: number): number {
  let column = near;
  while (column < most && xs[column] <= x) column++;
  while (column > least && xs[column - 1] > x) column--;
  return column;
}

/** How many of the ascending numbers are at most `value`. */
function countUpTo(ascending: Float64Array, value: number): number {
  let count = 0;
  for (let left = ascending.length; left > 0; left >>= 1) {
    // A product instead of a branch, which would be mispredicted half of the time.
    const step = (left + 1) >> 1;
    count += step * Number(ascending[count + step - 1] <= value);
  }
  return count;
}

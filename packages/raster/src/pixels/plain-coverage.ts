// Antialiasing by signed area. Each edge is cut into rows, and then into cells of one pixel. A piece adds the area to
// its right within the cell to that cell, and the rest of its height to the next one. A running sum along the row then
// gives each pixel's coverage, so the edges may come in any order.
import { BAND_ROWS, ONE, SHIFT, STEPS_PER_COMMAND } from './kernel.js';

/** For each row of a band, the columns from `starts` up to `ends` that are in use. */
export class RowExtents {
  readonly starts = new Int32Array(BAND_ROWS);
  readonly ends = new Int32Array(BAND_ROWS);

  include(row: number, start: number, end: number): void {
    if (this.ends[row] === 0 || start < this.starts[row]) this.starts[row] = start;
    if (end > this.ends[row]) this.ends[row] = end;
  }
}

/** The area of a shape in each pixel of a band. It is the twin of assembly/coverage.ts. */
export class Coverage {
  /** Each pixel's coverage less that of the pixel to its left. All zero between shapes. */
  cells = new Int32Array(0);
  readonly covered = new RowExtents();
  private stride = 0;

  /** Sets the cells from one row to the next. */
  setStride(stride: number): void {
    this.stride = stride;
    if (this.cells.length < stride * BAND_ROWS) this.cells = new Int32Array(stride * BAND_ROWS);
  }

  addEdge(x0: number, y0: number, x1: number, y1: number): void {
    if (y0 < y1) this.addFalling(x0, y0, x1, y1, 1);
    else this.addFalling(x1, y1, x0, y0, -1);
  }

  /** Takes the four words of a command of steps. */
  addSteps(place: number, ...pairs: number[]): void {
    const row = (place >> 16) & (BAND_ROWS - 1);
    const x = place & 0xffff;
    for (let i = 0; i < STEPS_PER_COMMAND; i++) {
      this.cells[row * this.stride + x + i] += (pairs[i >> 1] << (i & 1 ? 0 : 16)) >> 16;
    }
    this.covered.include(row, x, x + STEPS_PER_COMMAND);
  }

  private addFalling(topX: number, top: number, bottomX: number, bottom: number, sign: number): void {
    const slope = (bottomX - topX) / (bottom - top);
    const rise = ((bottom - top) * sign) / Math.abs(bottomX - topX);
    for (let x = topX, y = top; y < bottom;) {
      const nextY = Math.min((y | (ONE - 1)) + 1, bottom);
      const nextX = topX + ((slope * (nextY - top)) | 0);
      this.addRowPiece(y >> SHIFT, Math.min(x, nextX), Math.max(x, nextX), (nextY - y) * sign, rise);
      x = nextX;
      y = nextY;
    }
  }

  private addRowPiece(row: number, left: number, right: number, height: number, rise: number): void {
    const first = left >> SHIFT;
    const last = Math.max((right - 1) >> SHIFT, first);
    let entry = left & (ONE - 1);
    let done = 0;
    for (let column = first; column < last; column++) {
      const reached = (rise * (((column + 1) << SHIFT) - left)) | 0;
      this.addCellPiece(row * this.stride + column, reached - done, entry + ONE);
      done = reached;
      entry = 0;
    }
    this.addCellPiece(row * this.stride + last, height - done, entry + right - (last << SHIFT));
    this.covered.include(row, first, last + 2);
  }

  /** `sides` is the sum of the distances of the piece's ends from the cell's left side. */
  private addCellPiece(cell: number, height: number, sides: number): void {
    const spill = (height * sides) >> (SHIFT + 1);
    this.cells[cell] += height - spill;
    this.cells[cell + 1] += spill;
  }
}

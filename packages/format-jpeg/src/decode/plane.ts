import { gainAt, inversePass, ZIGZAG } from '../dct.js';

/** The samples of one component, padded to whole blocks. */
export class Plane {
  readonly samples: Uint8Array;
  /** The size in blocks. */
  readonly columns: number;
  readonly rows: number;
  private readonly scales = new Float64Array(64);
  private readonly block = new Float64Array(64);
  private readonly turned = new Float64Array(64);

  constructor(columns: number, rows: number) {
    this.columns = columns;
    this.rows = rows;
    this.samples = new Uint8Array(columns * rows * 64);
  }

  /** `steps` are in zigzag order. */
  setQuantization(steps: readonly number[]): void {
    steps.forEach((step, k) => (this.scales[k] = (step * gainAt(ZIGZAG[k])) / 8));
  }

  /** Fills a block from the coefficients at `start`, of which only the first `count` may differ from zero. */
  setBlock(column: number, row: number, coefficients: Int16Array, start: number, count: number): void {
    const { samples, scales, block, turned } = this;
    const stride = this.columns * 8;
    let at = (row * stride + column) * 8;
    // The half makes truncation round.
    const mean = coefficients[start] * scales[0] + 128.5;
    if (count <= 1) {
      const value = Math.max(0, Math.min(255, mean | 0));
      for (let y = 0; y < 8; y++, at += stride) for (let x = 0; x < 8; x++) samples[at + x] = value;
      return;
    }
    block[0] = mean;
    for (let k = 1; k < count; k++) block[ZIGZAG[k]] = coefficients[start + k] * scales[k];
    inversePass(block, turned);
    inversePass(turned, block);
    for (let i = 0; i < 64; at += stride) {
      for (let x = 0; x < 8; x++, i++) {
        const value = block[i] | 0;
        block[i] = 0;
        samples[at + x] = value < 0 ? 0 : value > 255 ? 255 : value;
      }
    }
  }

  /** Fills every block from a progressive frame's coefficients. */
  setBlocks(coefficients: Int16Array): void {
    for (let row = 0, start = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, start += 64) {
        let count = 64;
        while (count > 1 && coefficients[start + count - 1] === 0) count--;
        this.setBlock(column, row, coefficients, start, count);
      }
    }
  }
}

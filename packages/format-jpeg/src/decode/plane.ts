import { gainAt, inversePass, ZIGZAG } from '../dct.js';

/** The level shift, and a trifle that makes halves round up. */
const MIDDLE = 128 + 2 ** -14;

/** What takes coefficient number `k`, in zigzag order, from a count of steps to the transform's scale. */
export const scaleOf = (step: number, k: number): number => (step * gainAt(ZIGZAG[k])) / 8;

/** The samples of one component, padded to whole blocks. */
export class Plane {
  readonly samples: Uint8Array;
  /** All blocks in zigzag order if the frame is progressive; otherwise room for one. */
  readonly coefficients: Int16Array;
  /** The width in blocks. */
  readonly columns: number;
  /** The samples again, through a view that rounds and clamps. */
  private readonly clamped: Uint8ClampedArray;
  private readonly scales = new Float32Array(64);
  private readonly block = new Float32Array(64);
  private readonly turned = new Float32Array(64);

  constructor(columns: number, rows: number, progressive: boolean) {
    this.columns = columns;
    this.samples = new Uint8Array(columns * rows * 64);
    this.clamped = new Uint8ClampedArray(this.samples.buffer);
    this.coefficients = new Int16Array(progressive ? this.samples.length : 64);
  }

  /** `steps` are in zigzag order. */
  setQuantization(steps: readonly number[]): void {
    steps.forEach((step, k) => (this.scales[k] = scaleOf(step, k)));
  }

  /** Fills a block from the coefficients at `start`, of which only the first `count` may differ from zero. */
  setBlock(column: number, row: number, start: number, count: number): void {
    const { clamped, coefficients, scales, block, turned } = this;
    const stride = this.columns * 8;
    let at = (row * stride + column) * 8;
    const mean = Math.fround(Math.fround(coefficients[start] * scales[0]) + MIDDLE);
    if (count <= 1) {
      for (let y = 0; y < 8; y++, at += stride) for (let x = 0; x < 8; x++) clamped[at + x] = mean;
      return;
    }
    block[0] = mean;
    for (let k = 1; k < count; k++) block[ZIGZAG[k]] = coefficients[start + k] * scales[k];
    inversePass(block, turned);
    inversePass(turned, block);
    for (let i = 0; i < 64; at += stride) {
      for (let x = 0; x < 8; x++, i++) {
        clamped[at + x] = block[i];
        block[i] = 0;
      }
    }
  }

  /** Fills some rows of blocks from a progressive frame's coefficients. */
  setBlocks(firstRow: number, rows: number): void {
    const { coefficients } = this;
    for (let row = firstRow, start = 64 * firstRow * this.columns; row < firstRow + rows; row++) {
      for (let column = 0; column < this.columns; column++, start += 64) {
        let count = 64;
        while (count > 1 && coefficients[start + count - 1] === 0) count--;
        this.setBlock(column, row, start, count);
      }
    }
  }
}
